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
