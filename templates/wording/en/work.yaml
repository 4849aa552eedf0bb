work:
  origin: $x$ from
  spring: A spring of stiffness $k$ gives way under its force $R$.
  curvature: A temperature difference curves a member by $κ = α ΔT/h$.
  strain: A temperature rise strains a member by $ε = α T$.
  misfit: A member made too long by $e$ acts as if stretched by that much.
  support: Where a support moves by $s$, its reaction $r$ does work too.
  diagrams: Each integral is an area of one diagram (in the first bracket) times the ordinate of the straight diagram
    under its centroid (in the second).
