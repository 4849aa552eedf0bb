checks:
  equilibrium: Check of equilibrium
  equilibrium_why: 'The reactions must balance the loads. With moments anticlockwise about {node}:'
  numeric: Check against the numeric stiffness core
  numeric_why: The structure was solved again by an independent numeric stiffness method, and {count} results were
    compared.
  at_values: The symbols were given two sets of values; the table is for {values}.
  by_hand: This solution
  by_core: Numeric core
  agree: 'All agree: the largest relative difference is {error}.'
  agree_fully: All agree to the last digit.
  turn: Here moments and rotations are positive anticlockwise.
