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
