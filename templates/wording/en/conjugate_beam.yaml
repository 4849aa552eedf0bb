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
