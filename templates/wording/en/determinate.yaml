determinate:
  in_case: '{what}, {case}'
  whole_x: Whole structure, $ΣF_x = 0$.
  whole_y: Whole structure, $ΣF_y = 0$.
  whole_moment: Whole structure, $ΣM = 0$ about {node}.
  part_hinge: Part {nodes}, $ΣM = 0$ about the hinge at {node}.
  part_cut: Part {nodes}, $ΣM = 0$ about a cut in {member} at {node}.
  released: At the release in {owner} the force is {size}.
  reactions_why: Take free bodies, each chosen so that as few unknowns as possible appear. $H$ acts to the right,
    $V$ upwards, and moments are anticlockwise.
  members: End moments and axial forces
  members_why: A cut at a member's end lays bare its moment there, and the joints give the axial forces. Between the
    ends, the moment is that of a simple beam plus a straight line.
  joints_why: 'By the method of joints: go from joint to joint, each time to one with at most two unknown bars. Tension
    pulls away from the joint.'
  shears: 'In a joint''s sums of forces, each member''s end shear is written out: its two end moments over its length,
    plus the share of its load that a simple beam would pass to that end.'
