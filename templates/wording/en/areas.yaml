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
