opening:
  subtitle: Worked solution by {method}
  problem: The problem
  working: The working
  results: The results
  figure: The structure and its loads
  joint: Joint
  member: Member
  from_to: Joints
  pair: '{first} and {second}'
  rigid_ends: Rigid ends
  hinged_at: Hinged at
  bar: both ends (a bar)
  supports: '**Supports:** {supports}.'
  support: '{kind} at {nodes}'
  fixed: fixed
  pin:
    one: a pin
    other: pins
  roller:
    one: a roller
    other: rollers
  holds: a restraint against {axes}
  axis_x: horizontal movement
  axis_y: vertical movement
  axis_rz: rotation
  tilted: '{support} tilted {angle}'
  spring: a spring of {size} against {axis}
  hinges:
    one: There is a hinge at {nodes}.
    other: There are hinges at {nodes}.
  loads: '**Loads:**'
  no_loads: There are no loads.
  down: downwards
  up: upwards
  left: to the left
  right: to the right
  normal: at right angles to the member
  axial: along the member
  cw: clockwise
  ccw: anticlockwise
  at_angle: at {angle} (anticlockwise from the $x$ axis)
  at_node: at {node}
  on_member: on {member}, {at} from {start}
  whole: over {member}
  part: on {member}, between {first} and {last} from {start}
  projected: '{way}, per projected length,'
  force: A force of {size} {way} {place}.
  couple: A couple of {size} {way} {place}.
  uniform: A uniform load of {size} {way} {place}.
  linear: A load varying from {first} to {last} {way} {place}.
  polynomial: A load of {size}, with $x$ from {start}, {way} {place}.
  settlement: Support {node} moves {size} {way}.
  rotation: Support {node} turns {size} {way}.
  too_long: '{member} was made {size} too long.'
  too_short: '{member} was made {size} too short.'
  heat: The temperature of {member} changes by {rise}.
  gradient: The temperature of {member} changes by {top} on top and {bottom} underneath.
  find: '**Find** {asked}.'
  find_usual: '**Find** the reactions and the internal forces.'
  elastic: '**Assumptions.** The material is linearly elastic and movements are small.'
  bars_axial: Bars carry axial force only.
  no_stretch: Members that bend do not stretch under load.
  no_stretch_unless: Members with no $EA$ do not stretch under load.
  no_shear: Shear deformation is neglected.
  no_shear_unless: Shear deformation is neglected where there is no $GA_s$.
  steadied: Nothing holds the beam lengthwise, but no load acts along it; it is taken to stay in place at {node}.
  order: It is taken that {orders}.
  signs: '**Signs.** Forces and movements are positive to the right and upwards; end moments, moment reactions and
    rotations are positive {turn}. Look at each member with its first joint on the left: $x$ runs from that joint,
    $N$ is positive in tension, $M$ is positive when it stretches the underside (sagging), and $V = dM/dx$.'
  signs_truss: '**Signs.** Forces and movements are positive to the right and upwards. A bar''s force $N$ is positive
    in tension.'
  signs_figure: The positive directions
  shared:
    one: '**Member:** {member} has {sizes}.'
    other: '**Members:** each has {sizes}.'
  size_length: length {size}
  size_modulus: modulus {size}
  size_inertia: second moment {size}
  size_area: area {size}
  size_expansion: expansion coefficient {size}
  size_depth: depth {size}
  size_bending: bending rigidity {size}
  size_axial: axial rigidity {size}
  size_shear: shear rigidity {size}
  section: '**Section** of {members}: {shape} with {sizes}.'
  rectangle: a rectangle
  circle: a circle
  isection: an I
  tee: a T
  check_stress: Check the stresses against an allowable {limit}.
  check_deflection: Check the deflections against a limit of {limit}.
  check_deflection_span: Check the deflections against a limit of {limit} for a span of length $ℓ$.
  in_unit: '{what} in {unit}'
  symbol_units: With {rigidities}, movements come out in {length} and rotations in radians.
  resultant: '{total} on {member}'
  resultants: 'In sums of forces and moments, a distributed load counts as its resultant, at its centroid: {loads}.'
