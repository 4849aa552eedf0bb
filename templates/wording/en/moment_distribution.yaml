moment_distribution:
  name: moment distribution
  joints: Joints and sway
  joints_why:
    one: Joint {nodes} is free to turn. It is first locked, and then released until its moments balance.
    other: Joints {nodes} are free to turn. They are first locked, and then released again and again until their moments
      balance.
  many_joints: There are {count} joints that are free to turn. They are first locked, and then released again and
    again until their moments balance.
  no_joints: No joint needs balancing.
  hinges: A hinged end turns by itself, so it is balanced as a joint of its own.
  pinned:
    one: The end moment at {nodes} is known beforehand, so that end is released once and left pinned.
    other: The end moments at {nodes} are known beforehand, so those ends are released once and left pinned.
  all_known: Statics gives every end moment, so there is nothing to distribute.
  factors: Stiffnesses and distribution factors
  stiffness_why: An end's stiffness $K$ is the moment that turns it through a unit angle.
  far_held: 'With the far end locked, $K = 4EI/L$, and half of the moment is carried over to that end: $COF = ½$.'
  far_pinned: With the far end pinned, $K = 3EI/L$, and nothing is carried over.
  spring_share: A rotational spring counts as one more member, of stiffness $k$.
  factors_why: The ends at a joint turn together, so each takes the share $DF = K/(ΣK)$ of a moment on it.
  released: Releasing a pinned end to its known moment carries half of the change over to the other end.
  moved: A forced chord rotation $ψ$, or a support's rotation $θ$, strains what is locked.
  adjusted: 'So these ends start from:'
  distribution: Distribution
  held: 'Case 0: the loads, with sway prevented'
  held_why:
    one: An imaginary prop holds the sway at zero.
    other: Imaginary props hold the {count} sways at zero.
  table_why: 'In each cycle every joint is balanced: the sum of its new moments is reversed and shared out by $DF$.
    Half of each share is then carried over to the far end, unless that end is pinned, and this upsets the joints
    again by less.'
  parts: The starting moments are sums of unlike terms, so each kind of term has its own table, and the tables add.
  multiples: Entries are multiples of {unit}.
  unit: Moments are in {unit}.
  rounded:
    one: Each entry is rounded to {step}, which keeps {digits} digits of the largest; nothing is left to balance after
      {count} cycle.
    other: Each entry is rounded to {step}, which keeps {digits} digits of the largest; nothing is left to balance
      after {count} cycles.
  broken_off: Symbols cannot be rounded, so the table would never end. These are its first cycles in letters, where
    $U$ is the sum of a joint's starting moments.
  couple_column: A couple on a joint is entered with its sign reversed, so that a balanced joint sums to zero.
  first_columns: These are the first of its {count} columns.
  row_joint: Joint
  row_end: End
  row_factor: $DF$
  row_start: $FEM$
  row_balance: Balance {number}
  row_carry: Carry-over
  row_sum: Sum
  row_limit: Exact limit
  spring: spring
  couple: couple
  balanced: 'Every joint is in balance already, so each balancing moment $S$ is zero and the starting moments are
    final:'
  nothing_to_distribute: 'With no joint to balance, the starting moments are final:'
  limit_why: '**The exact limit.** Without rounding, a joint''s balancing moments form a geometric series; call their
    sum $S$. It starts from the joint''s first unbalanced moment $U$:'
  limit_again: '**The exact limit.** The first unbalanced moments are:'
  one_balance: 'Nothing is carried over to a joint that turns, so the series stops at its first term:'
  totals: 'In the end, $S$ has undone $U$ and all that was carried over, which is half of a share of each neighbour''s
    own $S$:'
  totals_again: 'The total balancing moments satisfy:'
  limit_moments: 'Each end has its starting moment, its share of its own joint''s $S$, and half of the far end''s
    share. These are the values that the table approaches, and the ones used from here on:'
  limit_moments_again: 'So the end moments of this case are:'
  holding_storey: '**Holding force.** A prop supplies whatever sideways load the column shears do not carry. $F_ij$
    is the force that holds sway $i$ in case $j$, positive in the direction of that sway:'
  holding_work: '**Holding force.** $F_ij$ is the force that holds sway $i$ in case $j$, positive in the direction
    of that sway. Give the pin-jointed frame a unit of the sway: the work of $F$, of the end moments, and of any loads
    and springs adds up to zero.'
  holding_again:
    one: 'The force that holds this case is:'
    other: 'The forces that hold this case are:'
  sway_case: 'Case {number}: the sway {sway} alone'
  sway_why: Take the loads off, lock the joints, and impose a trial amount of {sway}.
  others_held: The other sways stay at zero.
  round_size: 'Any amount will do, so choose one that makes a round starting moment:'
  no_bending: 'It bends no member, so take a unit of it:'
  correction: Correction for sway
  correction_why:
    one: The real structure has no prop. So add $c$ times the sway case to case 0, with $c$ chosen to leave no holding
      force.
    other: The real structure has no props. So add a multiple $c$ of each sway case to case 0, chosen to leave no
      holding force.
  prop_free: 'Nothing holds {sway}:'
  superposition: End moments
  superposition_why: 'Adding the cases in those proportions:'
  sways:
    one: 'The real sway is the same multiple of the trial one:'
    other: 'The real sways are the same multiples of the trial ones:'
  rotations: Joint rotations
  rotations_why: 'Each release turns a joint by its balancing moment over $ΣK$, so in all:'
  at_end: member {member} at {node}
  at_spring: the spring at {node}
  in_case: '{meaning}, in case {number}'
  joint: Joint {node} ends in balance.
  K: the rotational stiffness of {place}
  DF: the distribution factor of {place}
  start: the moment on {place} before any joint is balanced, {turn}
  U: the first unbalanced moment at {place}, {turn}
  S: the sum of all the balancing moments at {place}, {turn}
  F: the force that holds the sway {sway}, in its direction
  c: the multiple of case {number} in the real structure
  trial: the trial sway of case {number}
