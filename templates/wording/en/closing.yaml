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
  along_rounded: 'A cut at $x$ from each member''s first joint gives, in decimals:'
  caption: '{what}'
  end_values: 'The values at each member''s first end (1) and second end (2):'
  in_level: '{what} in the level members'
  in_others: '{what} in the other members'
