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
