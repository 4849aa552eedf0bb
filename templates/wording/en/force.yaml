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
