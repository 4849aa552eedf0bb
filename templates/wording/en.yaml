# English. {gap} is filled in, $...$ is mathematics and **...** is strong.
# For another language, copy this file under its code and translate the phrases.

language:
  decimal_mark: "."
  and: and
  separator: ", "
  number_separator: ", "

page:
  figure: Figure
  step_by_step: Step by step
  next_step: Next step
  show_all: Show all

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

targets:
  ux: the horizontal movement of {node}
  uy: the vertical movement of {node}
  rz: the rotation of {node}
  fx: the horizontal reaction at {node}
  fy: the vertical reaction at {node}
  mz: the moment reaction at {node}
  end_fx: the force along {member} on its end at {node}
  end_fy: the force across {member} on its end at {node}
  end_mz: the end moment of {member} at {node}
  bar: the axial force in {member}
  at_end: '{member} at {node}'
  within: '{member} at {at} from {start}'
  N: the axial force in {place}
  V: the shear in {place}
  M: the bending moment in {place}
  slope: the slope of {place}
  deflection: the deflection of {place}

names:
  clockwise: clockwise
  anticlockwise: anticlockwise
  end_moment: the moment on member {member} at {node}, {turn}
  fixed_end_moment: the fixed-end moment of member {member} at {node}, {turn}
  released_fixed_end_moment: the fixed-end moment of member {member} at {node} with its far end released, {turn}
  end_shear: the shear in member {member} at {node}, positive when it turns the member clockwise
  axial_force: the axial force in member {member}, positive in tension
  rotation: the rotation of joint {node}, {turn}
  end_rotation: the rotation of member {member} at {node}, {turn}
  chord: the chord rotation of member {member}, {turn}
  ux: the movement of joint {node} to the right
  uy: the upward movement of joint {node}
  drift: the storey's drift, the movement of {node} to the right relative to {base}
  fx: the horizontal reaction at {node}, to the right
  fy: the vertical reaction at {node}, upwards
  mz: the moment reaction at {node}, {turn}
  normal: the reaction at {node}, in the direction that the support holds
  along: the reaction at {node} along the beam
  spring_x: the force of the horizontal spring at {node}, to the right
  spring_y: the force of the vertical spring at {node}, upwards

objection:
  bars: it counts bending alone, and member {member} is a bar, which stretches
  stretch: it takes members not to stretch, and member {member} has an axial rigidity
  shear: it leaves out shear deformation, and member {member} has a shear rigidity
  rigid_ends: its formulas are for prismatic members, and member {member} has rigid ends

choice:
  redundants_named: The force method is used, because redundants were named.
  beam_deflection: Integration is used, because a deflection or a slope of a short beam is asked for.
  movement: Virtual work is used, because a single movement is found most directly with a unit load.
  determinate: The structure is statically determinate, so statics alone solves it.
  fewer_freedoms: The stiffness method is used, because it has {freedoms} unknowns where the force method has {redundants}.
  not_bending_alone: The force method is used, because it takes in every kind of deformation that these members have.
  few_redundants:
    one: The force method is used, because there is only {count} redundant.
    other: The force method is used, because its {count} redundants are fewer than the unknown movements.
  few_movements: Slope-deflection is used, because it needs no primary structure, and has no more unknowns ({count})
    than the force method ({redundants}).

working:
  summarised: The structure is large, so each repeated step is shown by example and its results are tabulated.
  left_out:
    one: The other {count} follows in the same way.
    other: The other {count} follow in the same way.
  rows_left_out: The table stops here; the full working lists every row.
  omitted: '[{terms} terms]'
  omitted_why: >-
    A formula too long to be of use on a page is shown only by its number of terms, in square brackets, and later lines
    keep its name. Give some symbols values (--set) for shorter results. The JSON holds every result in full, and the
    full working (--detail full) prints every formula.
  solve_one: 'From ({tag}):'
  solve_two: 'Solving ({first}) and ({last}) together:'
  solve_many: 'Solving ({first}) to ({last}) together:'
  solve_all: 'Solving the {count} equations together:'
  quantity: Quantity
  value: Value
  limits: '{first} to {last}'
  values: Values

statics:
  shears: End shears
  shears_why: Take each member as a free body. Its end shear is $V_0$, the shear of a simple beam under the same loads
    (by moments about the other end), plus the shear that balances its two end moments.
  free_bodies: The members as free bodies
  joints: Axial forces and reactions
  joints_why: Each joint is in equilibrium under its loads, its reactions and the ends of its members. $H$ acts to
    the right, $V$ upwards and $M$ {turn}; $N$ is the tension at a member's start.
  springs: 'A spring pushes back against the movement of its joint:'
  components: 'An inclined support''s reaction has these components:'
  joint_x: Joint {node}, $ΣF_x = 0$.
  joint_y: Joint {node}, $ΣF_y = 0$.
  joint_rz: Joint {node}, $ΣM = 0$.
  common_stretch: Statics leaves the axial force in {members} open. With one common $EA$, however large, the changes
    of length must fit between the supports.
  zeros:
    one: 'By inspection {names} is zero: there is nothing for it to balance.'
    other: 'By inspection {names} are zero: there is nothing for them to balance.'
  many_zeros: 'By inspection {count} of the unknowns are zero: there is nothing for them to balance.'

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

work:
  origin: $x$ from
  spring: A spring of stiffness $k$ gives way under its force $R$.
  curvature: A section of depth $h$ whose underside is warmer by $ΔT$ curves by $κ$.
  strain: A temperature rise $T$ at the centroid strains a member by $ε$.
  misfit: A member made too long by $e$ acts as if stretched by that much.
  support: Where a support moves by $s$, its reaction $r$ does work too.
  diagrams: Each integral is an area of one diagram (in the first bracket) times the ordinate of the straight diagram
    under its centroid (in the second).
  cut: The moment at a cut is the moment at the origin of $x$, plus the shear there times $x$, plus the moment of
    each load in between. With no load in between, it is a straight line.
  built: '{moment}, load by load'

force:
  name: the force method
  load_case: in the primary structure under the loads
  redundant: the redundant {target}
  unit_bar: the force in bar {member} when {redundant} is 1, positive in tension
  load_term: the movement along {redundant} of the loaded primary structure
  flexibility: the movement along {at} when {due} is 1
  fits: '**Along {redundant}:**'
  workless: '**{redundant}** only pulls on {members}, which cannot stretch, so its equation would say nothing new.
    Give them one common $EA$, however large; it cancels, and leaves $Σ∫ n N dx = 0$:'
  indeterminacy: Degree of indeterminacy
  count_truss: 'The usual count, with bars $m$ = {m}, reactions $r$ = {r} and joints $j$ = {j}:'
  count_frame: 'The usual count, with members $m$ = {m}, reactions $r$ = {r} and joints $j$ = {j}:'
  count_hinged: 'The usual count, with members $m$ = {m}, reactions $r$ = {r}, joints $j$ = {j} and hinge conditions
    $c$ = {c}:'
  count_steadied: The count is one short, because it includes the equation along the beam, in which no force appears.
  count_external: 'Counting reactions alone ($r - 3$ = {spare}) would mislead, because the structure is not one rigid
    body: its hinges give further equations.'
  primary_number: Primary structure {number}
  primary: Redundants and the primary structure
  chosen:
    one: This redundant is chosen because it leaves few integrals to work out.
    other: These redundants are chosen because they leave few integrals to work out.
  named:
    one: The redundant is the one asked for.
    other: The redundants are those asked for.
  lengthwise_added: The beam is also held along its length more than statics needs, which adds {redundants}.
  primary_why: What is left after the release is stable and statically determinate.
  redundant_column: Redundant
  released_column: What is released
  positive_column: Positive
  positive_fx: to the right
  positive_fy: upwards
  positive_mz: anticlockwise
  positive_N: tension
  positive_V: turning clockwise
  positive_M: sagging
  primary_figure: The primary structure, with the loads and the redundants
  under_loads: The primary structure under the loads
  under_loads_why: With every redundant at zero, statics gives the forces, which carry the subscript 0.
  loads_figure: The loads alone
  diagram_figure: The diagram of {label}
  under_units: The primary structure under each unit redundant
  under_units_why: Take away the loads, and set each redundant in turn to 1. The internal forces of these cases are
    written in small letters.
  no_unit_reactions: 'Every reaction is zero: the members balance one another.'
  case_column: Case
  unit_figure: A unit of {redundant}
  tables: The forces in each case
  tables_why: A cut in each segment gives its forces, with $x$ measured from the end that gives shorter formulas.
  tables_truss: 'The bars'' forces in each case, from the equilibrium of the joints:'
  load_terms: Movements under the loads
  load_terms_why: $D_i$ is how far the loaded primary structure moves along $X_i$. Virtual work gives it, with that
    unit redundant as the virtual load.
  flexibilities: Flexibility coefficients
  flexibilities_why: $f_{ij}$ is the movement along $X_i$ that a unit of $X_j$ causes.
  reciprocity: By Maxwell's reciprocal theorem $f_{ji} = f_{ij}$, so each pair is worked out once.
  zeros:
    one: '{names} is zero, because no part is strained in both of its cases.'
    other: '{names} are zero, because no part is strained in both of their cases.'
  rest_zero: The rest are zero, because no part is strained in both of their cases.
  compatibility: Compatibility equations
  compatibility_why: The real structure has no gap at any release, so the movement from the loads and those from the
    redundants must cancel.
  compatibility_moved: Where the released support itself moves, they add up to that movement.
  multiplied:
    one: The equation is multiplied through by {rigidity}.
    other: Each equation is multiplied through by {rigidity}.
  superposition: Superposition
  superposition_why: Each force is its value under the loads, plus each unit case's value times that redundant.
  reactions: 'The reactions:'
  moments: 'The end moments, anticlockwise on the member:'
  axial: 'The axial forces:'
  bars: 'The bars'' forces:'
  compared: The primary structures compared
  compared_why: 'Every choice reaches exactly the same forces. They differ only in the work: the integrals that are
    not zero, and the reactions that must be found first.'
  primary_column: Primary structure
  bars_figure: The bar forces {label}
  diagonal: 'Those on the diagonal are:'
  determinate: The structure is stable, so it is **statically determinate**.
  degree_external: The structure is stable, so it is **statically indeterminate to degree {degree}**, externally.
  degree_internal: The structure is stable, so it is **statically indeterminate to degree {degree}**, internally.
  degree_both: 'The structure is stable, so it is **statically indeterminate to degree {degree}**: {external} external
    and {internal} internal.'
  first_unit: 'For {redundant} = 1, with the subscript 1:'
  other_units:
    one: The same free bodies give the other case.
    other: The same free bodies give the other cases.
  stretches_below: tension underneath
  stretches_above: tension on top
  stretches_right: tension on the right
  stretches_left: tension on the left
  rank: 'A count cannot see badly placed members or supports, but the rank of the equilibrium equations can: the joints
    give {rank} independent equations for {unknowns} unknown forces.'

redundants:
  title: Choices of redundants
  explained: Each choice below leaves a stable primary structure. Its effort is twice the integrals that are not zero,
    plus the reactions that must be found before the moments can be written.
  column: Redundants
  integrals: Integrals
  reactions: Reactions
  effort: Effort

virtual_work:
  name: virtual work
  unit_case: under the unit load for {target}
  deflection: the deflection of member {member} at {at} from its start, along its local y
  slope: the slope of member {member} at {at} from its start, anticlockwise
  plan: The real forces come first, by statics. A unit load then measures each movement.
  plan_indeterminate: The real forces come first, by the force method. A unit load then measures each movement.
  unit_load: The unit load for {name}
  not_asked: No movement was asked for, so the largest at a joint or midspan is derived.
  apply: To find {name}, {what}, take away the loads and put {load} there. Its reactions carry the subscript u, and
    its internal forces are in small letters.
  unit_ux: a unit force to the right
  unit_uy: a unit force upwards
  unit_rz: a unit couple, anticlockwise,
  unit_slope: a unit couple, anticlockwise,
  unit_deflection: a unit force across the member
  on_primary: Any forces that balance it will do, so it stands on the primary structure.
  unit_figure: The unit load
  sum: The work equation for {name}
  sum_why: The unit load's work through the real movement equals its internal forces' work through the real deformations.
  positive: 'The sum is positive, so the movement goes with the unit load: {what} is {amount}.'
  negative: 'The sum is negative, so the movement goes against the unit load: {what} is {amount}.'
  zero: 'The sum vanishes: {what} is {amount}.'
  either: 'A positive sum goes with the unit load, and a negative one against it: {what} is {amount}.'

beam:
  not_straight: it follows the elastic curve of one straight beam, and these members do not lie on one line
  not_one_line: it follows the elastic curve of one beam, and these members overlap or leave a gap
  reactions: Reactions
  axis: Measure $x$ from {first} towards {last}. The deflection $v$ is positive upwards, and the slope $θ = v'$ anticlockwise.
  sloping_axis: Measure $x$ along the beam from {first} towards {last}, and view it with {first} on the left. The
    deflection $v$ is across the beam, upwards in that view, and is written $δ$ at a named point. The slope $θ = v'$
    is anticlockwise.
  backwards:
    one: Member {members} is drawn against $x$, so its own moment and deflection have the opposite sign.
    other: Members {members} are drawn against $x$, so their own moments and deflections have the opposite sign.
  sloping_pin: A support that holds the beam both ways gives $R$ across it and $T$ along it.
  across: the reaction at {node} across the beam
  determinate: Statics alone gives the reactions that bend the beam.
  unknown_reactions: The reactions that bend the beam are {names}.
  indeterminate:
    one: Statics gives only {equations} equations, so one more must come from the shape of the beam. Until then the
      reactions are carried as unknowns.
    other: Statics gives only {equations} equations, so {count} more must come from the shape of the beam. Until then
      the reactions are carried as unknowns.
  hinge_left: 'The hinge at {node} passes no moment, so $ΣM = 0$ about it for the part to its left:'
  hinge_right: 'The hinge at {node} passes no moment, so $ΣM = 0$ about it for the part to its right:'
  moments: 'Moments on the whole beam about {node}, anticlockwise:'
  forces: 'Forces across the whole beam:'
  deflection_held: The support at {node} does not deflect, so $v = 0$ at $x =$ {x}.
  deflection_moved: The support at {node} moves, so $v =$ {value} at $x =$ {x}.
  deflection_spring: The spring at {node} gives way under its force, so $v =$ {value} at $x =$ {x}.
  deflection_sloping: 'The support at {node} acts at a slant, which ties the deflection to the movement along the
    beam: $v =$ {value} at $x =$ {x}.'
  slope_held: The support at {node} does not turn, so $θ = 0$ at $x =$ {x}.
  slope_moved: The support at {node} is turned, so $θ =$ {value} at $x =$ {x}.
  slope_spring: The rotational spring at {node} turns under its moment, so $θ =$ {value} at $x =$ {x}.
  agree: 'The restraints at {node} share one deflection:'
  deflection: the deflection across the beam at {point}, where $x =$ {x}
  slope: the slope of the beam at {point}, where $x =$ {x}, anticlockwise
  point: '{point} ($x =$ {x})'
  midspan: '{point} (midspan, $x =$ {x})'
  at: 'At {place}:'
  found: 'These have been found already:'
  lengthwise: Along the beam
  lengthwise_why: Forces along the beam do not bend it, and are found joint by joint. $N$ is the tension at a member's
    start.
  joint_along: 'Forces along the beam at {node}:'
  slide: the movement of {node} along the beam
  fits: 'The members'' changes of length must bring {node} to where its support holds it:'
  no_axial: The beam carries no axial force.
  no_thrust:
    one: So {names} is zero.
    other: So {names} are zero.
  components: The remaining components of the reactions
  others: The other values asked for
  other: 'For {what}:'

integration:
  name: double integration
  first_constant: the first constant of integration, $EI$ times the slope at $x = 0$
  second_constant: the second constant of integration, $EI$ times the deflection at $x = 0$
  kink: $EI$ times the jump in slope at the hinge {node}
  moment: The bending moment
  moment_why: Cut the beam at $x$, and take the sagging moment of everything to the left of the cut.
  brackets: A Macaulay bracket $⟨x - a⟩^n$ is zero before $x = a$ and $(x - a)^n$ after it, so one expression serves
    the whole beam.
  load_stops: A distributed load runs on to the end of the beam; where it should stop, an opposite load cancels it.
  integrate: Integrating twice
  curvature: The curvature of the beam is $v'' = M/EI$.
  heated: The curvature of the beam is $v'' = M/EI + κ$, where heat gives $κ = α ΔT/h$ for an underside warmer by
    $ΔT$.
  rigidity: Here {EI} $=$ {size}.
  stepped: The rigidity varies, so each part's moment is scaled by {EI} over its own rigidity. At each change of section
    the moment so far is written again in brackets that start there, times the change in that ratio.
  rigid: In a rigid end the ratio is zero.
  twice: One integration gives the slope and a second the deflection, each with a constant.
  whole_brackets: Each bracket is integrated whole, which keeps the curve continuous.
  hinge: The slope may jump at the hinge {node}, which brings in {constant}.
  conditions: Boundary conditions
  conditions_why: Each support sets a condition on the curve, and these fix the constants.
  conditions_with_reactions: Each support sets a condition on the curve. Together with statics, these fix the constants
    and the reactions.
  curves: The slope and the elastic curve
  curves_why: 'Put these values back:'
  segments_why: Put these values back, keeping in each segment only the brackets that have started.
  segment: 'For {start} $≤ x ≤$ {end}:'
  values: Slopes and deflections
  values_why: Each value comes from putting its $x$ into the integrated equations.
  largest: The largest deflection
  level: The deflection is largest where the curve is level. Setting $θ = 0$ gives {at}, and there {amount}.
  not_level: The deflection can be largest only at an end, at a hinge, or where $θ = 0$. Of these places it is largest
    at {at}, where {amount}.

areas:
  meaning: the area of part {number} of the $M/EI$ diagram
  step: The $M/EI$ diagram by parts
  none: Nothing bends the beam, so the diagram is empty and the beam stays straight.
  why: 'Draw the moment of each force by itself, divided by $EI$, so that every part is a standard shape: a couple
    gives a rectangle, a force a triangle, and a uniform load a parabolic spandrel.'
  from_right: Next to the right-hand end, it is simplest to take the forces to the right of the cut.
  stretches: At each support, hinge or change of section the parts start afresh, from the moment and shear there.
  heat: Heat adds a rectangle of height $α ΔT/h$, for a section of depth $h$ whose underside is warmer by $ΔT$.
  rigid: A rigid end has no area.
  formulas: A shape of degree $n$, base $b$ and height $y$ has the area $by/(n + 1)$, and its centroid lies $b/(n
    + 2)$ from its tall end.
  figure: The $M/EI$ diagram by parts
  figure_later: The $M/EI$ diagram by parts, drawn to the reactions found below
  part: Part
  shape: Shape
  height: Height $y$
  area: Area
  centroid: Centroid $x̄$
  rectangle: rectangle
  thermal: rectangle (heat)
  triangle: triangle
  parabola: parabolic spandrel
  cubic: cubic spandrel
  spandrel: spandrel of degree {degree}
  settled: 'With the reactions known, these can be worked out:'
  cut_short: 'The diagram is cut at that point, which leaves these parts:'

moment_area:
  name: the moment-area method
  deviation: the height of {far} above the tangent at {near}
  theorems: The reference tangent
  theorems_why: 'Take two points $i$ and $j$ with no hinge between them. **First theorem:** from left to right, the
    slope grows by the area of $M/EI$ between them. **Second theorem:** the deviation $t_{j/i}$, the height of $j$
    above the tangent at $i$, is the first moment of that area about $j$. So, with $j$ on the right:'
  tangent: 'Draw the tangent at {near}. The deviation of {far} from it is each area times its centroid''s distance
    from {far}:'
  conditions: Applying the theorems
  conditions_why: 'The supports fix where the tangent lies:'
  conditions_with_reactions: 'The supports fix where the tangent lies, and give the equations that statics lacks:'
  first: 'First theorem, from {near} to {far}:'
  second: 'Second theorem, for {far} from the tangent at {near}:'
  values: Slopes and deflections
  read_slope: The slope at {place} differs from that at {near} by the area between them.
  read_deflection: For the deflection at {place}, follow the tangent at {near} and add the deviation from it.

conjugate_beam:
  name: the conjugate-beam method
  slope: the conjugate beam's shear at {point}
  deflection: the conjugate beam's moment at {point}, sagging
  reaction: the conjugate beam's reaction at {node}, upwards
  supports: The conjugate beam
  supports_why: Load a beam of the same length with $M/EI$, upwards where it is positive. Its shear $V'$ then obeys
    the same equation as the real slope, and its moment $M'$ the same as the real deflection. Each support is replaced
    by one that treats $V'$ and $M'$ as the real one treats $θ$ and $v$.
  real: Real beam
  conjugate: Conjugate beam
  demands: Known there
  list: '{items}'
  fixed_end: fixed end
  free_end: free end
  simple_end: simple support
  guided_end: guided end
  support: inner support
  hinge: hinge
  hinged_support: hinge on a support
  clamp: inner fixed support
  gap: cut right through
  guide: inner guide
  slide: shear release
  figure: The conjugate beam under $M/EI$
  figure_later: The conjugate beam under $M/EI$, drawn to the reactions found below
  equilibrium: Equilibrium of the conjugate beam
  equilibrium_why: Each area acts as a force at its centroid. Areas and reactions $R'$ are positive upwards, and moments
    are taken positive where they sag the beam.
  pieces: The beam is taken apart at the real supports, where $V'$ and $M'$ pass from one piece to the next.
  unstable: The conjugate of an indeterminate beam has too few supports, so its load has to balance itself. That gives
    the equations that the real beam's statics lacks.
  moments: 'Conjugate beam from {first} to {last}, moments about {about}:'
  forces: 'Conjugate beam from {first} to {last}, forces:'
  values: Slopes and deflections
  values_why: The conjugate beam's shear is the real slope, and its moment is the real deflection.
  left_side: '{place} on its left side'
  right_side: '{place} on its right side'
  known_slope: 'The shear at {place}:'
  known_deflection: 'The moment at {place}:'
  cut_slope: For the shear at {place}, add up the forces between it and {near}.
  cut_deflection: For the moment at {place}, take the moments about it of the forces between it and {near}.
  elastic: '{support}, elastic'
  yielding: Where a real support gives way or is moved, $M'$ or $V'$ equals that movement, and acts on the conjugate
    beam like an applied couple or force.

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

three_moment:
  name: the three-moment equation
  not_straight: it is for a single straight beam, and these members do not follow one another in a line
  hinge: it needs the beam to be continuous between its supports, and there is a hinge at {node}
  spring: it needs supports whose movement is known, and {node} is on a spring
  moves: it needs supports whose movement is known, and the one at {node} lets the beam deflect
  moments: Support moments
  sagging: The method works with the bending moments over the supports, positive when sagging.
  sloping: The beam is viewed as if it were level, with {first} on the left.
  primes: The moment jumps at {nodes}, so $M'$ is its value just to the left and $M''$ just to the right.
  fixed_prime:
    one: At the fixed end {nodes} it is written $M'$, to tell it from the reaction.
    other: At the fixed ends {nodes} it is written $M'$, to tell it from the reaction.
  known: 'Statics gives the moment at a simple end, at a hinge and along an overhang:'
  unknowns:
    one: The one unknown is {names}.
    other: The unknowns are {names}.
  many_unknowns: The other {count} support moments are the unknowns.
  determinate: No support moment is left unknown, so no three-moment equation is needed.
  spans: Load terms
  ratios: The rigidities differ, so measure each as $n = EI/EI_0$, with $EI_0$ = {reference}.
  span: Span
  varies: varies
  terms_why: Cut the beam over its supports, so that each span is a simple beam. If its moment diagram $M_0$ has area
    $A$, the load term at one end is $Φ = 6Ax̄/L$, with the centroid $x̄$ measured from the other end. The first index
    of $Φ$ is the end that it belongs to.
  no_terms: No span is bent by a load of its own, so every load term $Φ = 6Ax̄/L$ is zero.
  other_terms: The other spans' load terms are zero.
  figure: The moment $M_0$ of each span as a simple beam
  load_partial: a uniform load (from $c$ to $d$, measured from the other end)
  load_part_gradient: a temperature difference, which would curve it by $κ = α ΔT/h$ from $c$ to $d$, measured from
    the other end
  stepped: '**{span}** changes its rigidity along the way, so its terms are integrated, with $x$ from its left end.
    Each end''s $λ$ takes the place of $2L/n$, and $μ$ that of $L/n$.'
  equations: Three-moment equations
  equations_why: 'The beam has one slope over a support. That ties the moment $M$ there to the moments at the far
    ends of span 1, on its left, and span 2, on its right:'
  heights: Each $h$ is the height of a neighbouring support above this one, after they have moved.
  imaginary: A fixed support acts as an imaginary span of no length and no load, which keeps the support's own slope.
  support: '**Support {node}.**'
  fixed_left: '**Fixed support {node}**, with an imaginary span on its left.'
  fixed_right: '**Fixed support {node}**, with an imaginary span on its right.'
  lengthwise: Statics leaves the axial force in {members} open. The changes of length must fit between the supports.
  solution: Solution
  jumps: 'Past a couple on a support:'
  inner: Moments inside the spans
  inner_why: 'At a joint $x$ from the left end of its span, add the straight line between the support moments to the
    simple beam''s $M_0$:'
  rotations: Slopes at the supports
  rotations_why: 'The same terms, for one span alone, give the slope at its end, anticlockwise:'
  moment: the bending moment at {node}, sagging
  moment_left: the bending moment just left of {node}, sagging
  moment_right: the bending moment just right of {node}, sagging
  load_term: the load term $6Ax̄/L$ of span {span} at {node}
  near_length: what multiplies the moment at {node} in the slope of span {span} there
  far_length: what multiplies the moment at one end of span {span} in the slope at its other end

stiffness:
  name: the stiffness method
  freedoms: Freedoms
  moves_frame: Each joint can move by $u$ to the right and $v$ upwards, and turn by $θ$ unless every member is pinned
    to it.
  moves_truss: Each joint can move by $u$ to the right and $v$ upwards.
  count: That makes {total} movements, of which the supports set {held}.
  count_beam: The beam neither stretches nor slides, so only each joint's upward movement $v$ and rotation $θ$ matter.
    Those that a support sets are known.
  inclined: An inclined support ties $v$ to $u$, since its joint follows the surface.
  ties: 'A member that does not stretch ties together the movements of its ends along its axis. These conditions remove
    {count} more:'
  column_member: Member
  column_tie: Change of length
  column_joint: Joint
  left:
    one: 'That leaves {count} freedom, $d_1$, which gives every joint''s movement:'
    other: 'That leaves {count} freedoms $d$, numbered joint by joint, which give every joint''s movement:'
  none: 'No freedom is left, so every joint''s movement is known and there is nothing to solve:'
  figure: The numbered freedoms, and the direction of each member
  formulas: Member matrices
  formulas_why: 'Each column of a member''s stiffness matrix $k$ holds the end forces that one unit end movement needs,
    in the member''s own axes: $x$ from start to end, and $y$ a quarter turn anticlockwise from it.'
  for: '**For {members}.**'
  rows_bar: A bar only stretches, so its rows are the movements along it at its start and its end.
  rows_beam: The rows are the movement across the member and the rotation, at its start and then at its end.
  rows_frame: The rows are the movements along and across the member and the rotation, at its start and then at its
    end.
  no_stretch: The freedoms already keep the length, so the axial rows stay empty.
  hinged_start: The start is hinged, so it takes no moment.
  hinged_end: The end is hinged, so it takes no moment.
  hinged_both: With both ends hinged, no end movement bends the member.
  shears: Shear deformation enters through $φ$.
  rigid: Only the length $l$ between the rigid ends deforms, and $k_0$ is its matrix. $H$ carries the joints' movements
    along the rigid ends to it, so $k = H^T k_0 H$.
  rotation_why: $T$ turns the end movements $D$ from the structure's axes into the member's, with $c$ and $s$ the
    cosine and sine of the member's direction. In the structure's axes the stiffness is $T^T k T$.
  member: Member {member}
  runs: It runs from {start} to {end}, with {data}.
  same_local: Its matrix $k$ is the same as that of {member}.
  same_global: Its $k$, $T$ and $T^T k T$ are those of {member}.
  not_turned: Its axes are the structure's, so $T = I$ and $T^T k T = k$.
  condensed: 'The hinge takes no moment, so its rotation, in row $r$ = {row}, is eliminated: each $k_ij$ loses $k_ir
    k_rj/k_rr$.'
  location: 'Its location vector gives the freedom of each row, or 0 where there is none:'
  no_location: No freedom moves its ends, so it adds nothing to $K$.
  linked: Its ends move by multiples of the freedoms, so a matrix $A$, read from the table of movements, takes the
    place of a location vector. The columns of $A$, and the member's place in $K$, are those numbered {numbers}.
  no_table: 'The tables of fixed-end moments leave out shear deformation and rigid ends. So rest the member on simple
    supports, where its loads cause $M_0$ and $V_0$, and find each end''s rotation by a unit couple there: $α = ∫
    (m (M_0/EI + κ) + v V_0/GAs) dx$ over the part that deforms, with whichever terms it has.'
  turned_back: 'The fixed-end moments turn the ends back:'
  released: 'Releasing the hinged end carries half of its moment over:'
  fixed_shears: 'The fixed-end shears are the simple beam''s reactions $R_0$, plus the pair that balances the end
    moments:'
  fixed_axials: 'Along the member, each held end takes its share $N_0$ of any lengthwise load, by the lever rule,
    and resists any free lengthening $e$ from heat or misfit:'
  fixed_column: 'The fixed-end forces, as a column:'
  imposed: 'With every freedom held, its ends are still forced to move by $D_0$, which takes these forces:'
  assembly: Assembly
  assembly_why: Each entry of a member's matrix, in the structure's axes, is added to $K$ at the row and column of
    its freedoms. $K$ is symmetric.
  springs: A spring adds its stiffness at the freedom that strains it.
  sums: 'Where several contributions meet:'
  large: '$K$ has {size} rows, and nothing lies more than {band} from its diagonal. Its entries on and above the diagonal,
    other than zeros, are:'
  loads_why: $P$ holds the joint loads along each freedom, less the fixed-end forces $T^T Q^F$ along it.
  loads_imposed: The forces that the imposed movements take are subtracted too.
  other_loads: The other entries of $P$ are zero.
  no_loads: Here every entry of $P$ is zero.
  displacements: Displacements
  system: Equilibrium along every freedom is $K d = P$.
  solved: 'Solving it:'
  end_forces: End forces
  end_forces_why: Each member's end movements $D$ are now known, and its end forces, in its own axes, are $Q = k T
    D + Q^F$.
  read_bar: The tension $N$ is the first entry with its sign reversed.
  read_beam: The end moments $M$ and shears $V$ are read from $Q$; at a member's end, $V$ is the entry with its sign
    reversed.
  read_frame: $N$, $V$ and $M$ are read from $Q$; the tension $N$ at a member's start, and $V$ at its end, are the
    entries with their signs reversed.
  axial_later: 'For a member that does not stretch, the axial rows are left out: its axial force comes from the joints,
    in the next step.'
  forces_of: '**Member {member}.**'
  reactions: Reactions
  entry: the force along freedom {row} for a unit of freedom {column}
  load: the load along freedom {row}
  equation: Equilibrium along freedom {row}.
  simple_rotation: the rotation of member {member} at {node} as a simple beam, {turn}
  fixed_shear: the fixed-end force on member {member} at {node}, along its local y axis
  fixed_axial: the fixed-end force on member {member} at {node}, along its local x axis

closing:
  reactions: Reactions
  support: Support
  reactions_figure: The loads and the reactions
  common_stretch: Members that do not stretch leave the axial force in {members} open. The values given are the limit
    of one common, growing $EA$.
  bars: Bar forces
  bar: Bar
  tension: tension
  compression: compression
  bars_figure: The bar forces
  diagrams: Internal forces
  along: 'A cut at $x$ from each member''s first joint gives:'
  N_figure: Axial force
  V_figure: Shear force
  M_figure: Bending moment
  tension_side: '{what}, drawn on the tension side'
  compression_side: '{what}, drawn on the compression side'
  key_values: The moment is greatest or least at an end, under a point load, or where $V = 0$. It changes sign at
    a point of contraflexure.
  M_max: Greatest $M$
  M_min: Least $M$
  contraflexure: Contraflexure at
  depends: depends on the symbols
  amount_at: '{amount} at {at}'
  places: '{places}'
  largest_M: The moment largest in size is {amount}, in {place}.
  largest_V: The shear largest in size is {amount}, in {place}.
  largest_deflection: The largest deflection across a member is {amount}, in {place}.
  movements: Deflected shape
  joints_still: No joint moves.
  deflected_figure: The deflected shape, exaggerated
  answers: The values asked for
  answer: '{what} is {amount}.'
  jump: '{what} is {before} just before the point, and {after} just after.'
  no_rotation: '{what} has no one value, since every member is pinned there and turns on its own.'
  segment: '**{member}**, for $x$ from {limits}:'
  along_rounded: 'A cut at $x$ from each member''s first joint gives, in decimals:'
  caption: '{what}'
  end_values: 'The values at each member''s first end (1) and second end (2):'
  in_level: '{what} in the level members'
  in_others: '{what} in the other members'

stresses:
  sections: {one: Section properties, other: Properties of the sections}
  every_member: every member
  rectangle: The section of {members} is a rectangle. Its centroid lies $ȳ$ above the bottom face.
  circle: The section of {members} is a circle. Its centroid lies $ȳ$ above the bottom face.
  isection: The section of {members} is an I, made of three plates. Its centroid lies $ȳ$ above the bottom face.
  tee: The section of {members} is a tee, made of two plates. Its centroid lies $ȳ$ above the bottom face.
  plates: Each plate has its centre at a height $y_i$, an area $A_i = b_i h_i$, and $I_i = b_i h_i^3/12$ about its own
    centre. The parallel-axis theorem carries each $I_i$ to the centroid.
  part: Plate
  flange: Flange
  web: Web
  top_flange: Top flange
  bottom_flange: Bottom flange
  moduli:
    one: Both faces are equally far from the centroid, so they share one section modulus.
    other: The section modulus of each face is $I$ over its distance from the centroid.
  top_index: top
  bottom_index: bottom
  title: Stresses
  why: The normal stress is greatest at a face. With tension positive, it is $N/A + M/S$ at the bottom face, which a
    sagging moment stretches, and $N/A - M/S$ at the top. The distance $x$ runs from each member's first joint.
  why_axial: With no bending, the stress is $N/A$ over the whole section. Tension is positive.
  units: Here forces are in {force} and lengths in {length}.
  tension: tension
  compression: compression
  worked: 'The greatest {kind} in {member} is {place}:'
  at: at $x =$ {at}
  all_along: all along it
  top_face: '{where}, top face'
  bottom_face: '{where}, bottom face'
  member: Member
  tension_heading: Tension
  compression_heading: Compression
  place: Where
  verdict: Limit met
  met: 'yes'
  not_met: '**no**'
  open: depends on the symbols
  others: '{count} others'
  largest: The largest stress is {amount}, in {member}, {place}.
  largest_open: Where the stress is largest depends on the symbols.
  stress_met: The allowable stress of {limit} **is not exceeded**.
  stress_met_in_part: The allowable stress of {limit} is not exceeded in the members above.
  stress_not_met: The allowable stress of {limit} **is exceeded** in {members}.
  stress_open: Whether the allowable stress of {limit} is exceeded depends on the values of the symbols.
  unchecked: The stress in {members} **is not checked**, as no section is given.
  no_section: The allowable stress of {limit} **cannot be checked**, as no member that carries load has a section.
  deflection_title: Deflection limit
  spans: A span runs straight from one support or joint to the next. Its deflection is measured across it, from the line
    through its two ends, or from the end named where only that end holds it.
  truss_spans: The limit is applied to the vertical movement of the joints, in each span between supports and in each
    overhang.
  no_spans: The deflection limit **cannot be checked**, as no horizontal span of this truss can be made out.
  span: Span
  from_end: '{span}, from {end}'
  length: Length
  deflection: Largest deflection
  limit: Limit
  in_member: '{member}, $x =$ {at}'
  deflection_met: The deflection limit **is met**.
  deflection_not_met: The deflection limit **is not met** in {spans}.
  deflection_open: Whether the deflection limit is met depends on the values of the symbols.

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

figures:
  crowded: Some labels have no room here; see the tables.
  tension: tension (+)
  compression: compression (−)
  unloaded: no force
  units: Forces in {force}, moments in {moment}.

surveys:
  determinate: The structure is stable and statically determinate.
  indeterminate: The structure is stable, and statically indeterminate to degree {degree}.
  unsolvable: '**As it stands, this structure cannot be solved.**'
  comparison: The methods compared
  applying: Methods that apply
  applying_why: Each method was worked in its own way and checked numerically. The unknowns counted are those that
    must be solved for together.
  method: Method
  unknowns: Unknowns
  common: The common answer
  common_why: They agree exactly on every reaction, end force and joint movement. Forces are positive to the right
    and upwards, and moments anticlockwise.
  not_applying: Methods that do not apply
  objection: '**{method}:** {reason}.'

marking:
  subtitle: Check of a calculation by {method}
  verdicts: Verdicts
  all_correct:
    one: The answer is correct.
    other: All {count} answers are correct.
  first_is: '**The first error is** {name}.'
  some_correct: 'Correct answers: {count} of {total}.'
  some_follow:
    one: Another {count} is right, given your own earlier numbers.
    other: Another {count} are right, given your own earlier numbers.
  unanswered: 'Left blank: {count}.'
  quantity: Quantity
  yours: Yours
  right: Right value
  from_own: From your numbers
  verdict: Verdict
  is_correct: correct
  is_rounded: correct, as you rounded
  is_follow_through: follow-through
  is_sign: wrong sign
  is_wrong: wrong
  tolerance: The tolerance is {percent}%.
  signs: End moments, moment reactions and rotations are positive {turn}.
  full_equations: Pinned ends are worked with the full equation.
  redundant: '{name} is {what}.'
  first_error: First error
  meaning: '{name} is {meaning}.'
  you_have: For {name} you have {value}.
  right_step: 'The right step is:'
  look_again: Work this step again, with any steps before it that you did not list.
  cause: '**Likely cause.** {cause}'
  opposite_convention: Every moment and rotation that you list has the opposite sign, so you have used the opposite
    convention throughout.
  opposite_sign: The size is right, and the sign is not.
  eight_for_twelve: Taking $wL^2/8$ for the fixed-end moment $wL^2/12$ gives your number.
  four_for_eight: Taking $PL/4$ for the fixed-end moment $PL/8$ gives your number.
  triangle_turned: Swapping $wL^2/20$ and $wL^2/30$ gives your number; the larger belongs at the more heavily loaded
    end.
  a_and_b_swapped: Swapping the distances $a$ and $b$ gives your number.
  sway_left_out: Leaving out the sway gives your number.
  rigidity_ignored: Ignoring the relative {rigidity} of {members} gives your number.
  rigidity_left_out: You have not divided by the rigidity, {rigidity}.
  factor: 'Your number is out by a factor of {factor}: look at the units and the decimal mark.'
  term_left_out: Leaving out the term {term} gives your number.
  term_sign: Giving the term {term} the other sign gives your number.
  equilibrium: Equilibrium
  joint: Joint {node}
  whole: The whole structure
  sum_x: the horizontal forces
  sum_y: the vertical forces
  sum_rz: the moments
  unbalanced: '{place}: with your {names}, {sum} do not balance.'
  unbalanced_by: '{place}: with your {names}, {sum} are out of balance by {amount}.'
  blank_for: Answers by {method}, in the order of its working.
  blank_how: 'Type each value after its colon, with a space before the #. Leave blank what you did not work out.'
  blank_symbols: A value may be a formula in {symbols}.
  signed: '{what}, {sign}'
  positive_ux: to the right
  positive_uy: upwards
  positive_rz: anticlockwise
  positive_fx: to the right
  positive_fy: upwards
  positive_mz: anticlockwise
  positive_end_fx: along local x
  positive_end_fy: along local y
  positive_end_mz: anticlockwise
  positive_N: positive in tension
  positive_V: positive when it turns the member clockwise
  positive_M: positive when sagging
  positive_slope: anticlockwise
  positive_deflection: along local y
  class_marks: Marks
  name: Name
  marks: Marks
  correct: Correct
  follow_through: Follow-through
  wrong: Wrong
  out_of: '{marks}/{total}'
  scheme: A correct answer earns 1 mark and follow-through earns {credit}, out of the names in each file, blank ones
    included.
  not_marked: Not marked

exam:
  untitled: Examination
  variant: Variant {number}
  solutions: Worked solutions
  key: Answer key
  name_line: 'Name:'
  id_line: 'Student number:'
  date_line: 'Date:'
  student: '**Name:** {name}'
  student_with_id: '**Name:** {name} ({id})'
  answer_all: Answer every problem, and show your working.
  answer_all_for: Answer every problem, and show your working. The {problems} problems carry {points} in all.
  problem: Problem {number}
  titled: Problem {number}. {title}
  worth: '{problem} ({points})'
  points:
    one: '{points} point'
    other: '{points} points'
  solved_by: Worked by {method}.
  task: '**Use {method}** to find the following, each with its sign.'
  redundants:
    one: Take {redundants} as the redundant.
    other: Take {redundants} as the redundants.
  in_symbols: Where an answer depends on {symbols}, leave it in those terms.
  quantity: Quantity
  positive: Positive
  answer: Answer
  just_before: '{what}, just on the side of {start}'
  positive_N: in tension
  positive_V: when it turns the member clockwise
  along: from {start} towards {end}
  across: across the member, to the left when looking from {start} to {end}
  tension_up: when sagging
  tension_down: when hogging
  tension_left: with tension on the right
  tension_right: with tension on the left
  tension_beside: with tension on the right, looking from {start} to {end}
  key_note: The signs are those that the papers ask for. Every answer agrees with the numeric stiffness core. Exact
    values are in key.csv.
  legend: '**{letter}** is {what}, positive {way}.'
  turned:
    one: In key.csv and Moodle, anticlockwise is positive, so {letters} has the opposite sign there.
    other: In key.csv and Moodle, anticlockwise is positive, so {letters} have the opposite sign there.
  variant_column: Variant
  name_column: Name
  question_name: '{problem}, variant {number}'
  type_decimals: Type each number as a decimal, with no unit.
  type_coefficients: Where symbols follow a box, type the coefficient that multiplies them.
  evaluated: '{what}, worked out for {values}'
  gap: '{letter} {what} (positive {way}): {slots}'
