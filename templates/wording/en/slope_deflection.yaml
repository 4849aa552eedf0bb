slope_deflection:
  name: the slope-deflection method
  unknowns: The unknowns
  rotations:
    one: The one unknown rotation is {names}.
    other: 'The unknown rotations are {names}: one wherever members are free to turn.'
  many_rotations: There are {count} unknown rotations, one wherever members are free to turn.
  no_rotations: No joint's rotation is needed as an unknown.
  held:
    one: The support sets {values}.
    other: The supports set {values}.
  pinned:
    one: The end moment at {nodes} is known beforehand, so the rotation there is not needed.
    other: The end moments at {nodes} are known beforehand, so the rotations there are not needed.
  members: Member equations
  members_why: 'The moment at a member''s near end $n$ follows from the rotations of that end, of the far end $f$,
    and of the chord:'
  modified_why: 'Where the moment at the far end $f$ is known, its rotation drops out. Releasing that end carries
    half of the change over to the near end $n$:'
  modified: the fixed-end moment of member {member} at {node} with its far end released, {turn}
  each_end: 'For each end:'
  equilibrium: Equilibrium equations
  equilibrium_why: Each unknown has one equation of equilibrium, into which the member equations are put.
  joint: '**Joint {node}.** The moments on the joint balance:'
  hinge: '**Hinge at {node}.** Member {member} takes no moment there:'
  storey: '**Sway {sway}.** The column shears carry the sideways load:'
  sway_work: '**Sway {sway}.** Give the pin-jointed frame a unit of this sway. The end moments work through the chord
    rotations, the loads through their own movements, and the sum is zero:'
  solution: Solution
  moments: End moments
  moments_why: 'Putting these back into the member equations:'
  end_rotations: End rotations
  pinned_rotations: 'The rotation of a pinned end follows from its member''s two equations:'
