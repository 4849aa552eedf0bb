frame:
  sways:
    one: With every joint imagined as a pin, the joints could move in just one way without stretching a member, so
      there is {count} sway.
    other: With every joint imagined as a pin, the joints could move in {count} independent ways without stretching
      a member, so there are {count} sways.
  no_sway: The supports and the members' fixed lengths hold every joint in place, so there is no sway.
  mode: '{sway} is {meaning}.'
  mode_chords: It turns the chords by {chords}.
  mode_no_chords: It turns no chord.
  mode_figure: The sway {sway}
  imposed: The joints are forced to move by {moves}, which turns the chords by {chords}.
  imposed_swaying: Apart from sway, the joints are forced to move by {moves}, which adds {chords}.
  overhangs: Overhangs
  overhangs_why:
    one: '{members} is an overhang, so statics gives its moment: each load times its arm. It hands that moment, and
      its loads, to the joint that it hangs from.'
    other: '{members} are overhangs, so statics gives their moments: each load times its arm. Each hands its moment,
      and its loads, to the joint that it hangs from.'
  pinned_moments: 'Where one member alone turns a joint, the joint''s equilibrium gives its end moment at once:'
  fixed: Fixed-end moments
  fixed_why: These are the end moments that a member's own loads would cause if both its ends were held fast.
  fixed_none: No span is bent by a load of its own, so every fixed-end moment is zero.
  fixed_others: The other members' fixed-end moments are zero.
  carries: '**{member}** carries {loads}.'
  load_uniform: a uniform load
  load_central: a point load at midspan
  load_point: a point load, $a$ from its start and $b$ from its end
  load_couple: a couple, $a$ from its start and $b$ from its end
  load_triangle: a load that varies linearly, taken as triangles of height $w$
  load_partial: a uniform load over a length $a$ from one end
  load_integral: a distributed load, taken as point loads $w dx$ and summed
  load_gradient: a temperature difference, which would curve it by $κ = α ΔT/h$
  slanting_point: Only the part across the member bends it, so $P$ is the force times {share}.
  slanting_length: Only the part across the member bends it, so $w$ is the load times {share}.
  slanting_projection: 'To get $w$, the load is multiplied by {share} twice: once to spread it along the member, and
    once for the part across it.'
