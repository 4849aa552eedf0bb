# A pin-jointed truss. Change the numbers, then run `classical solve` on this file.
# Anything after a # is a comment. Any number may be a symbol or a formula: P, 2a, a*sqrt(3).
title: Braced panel
units: {force: kN, length: m}     # what bare numbers mean; a number may carry its own unit, as in 30 mm

nodes:                            # [x, y], with x to the right and y up
  A: [0, 0]
  B: [4, 0]
  C: [4, 3]
  D: [0, 3]

defaults:                         # for every member that gives none of its own
  type: bar                       # pinned at both ends, axial force only
  E: 200 GPa                      # leave E and A out to keep the symbol EA
  A: 1500 mm^2

members:                          # AB runs from A to B
  AB: {}
  BC: {}
  CD: {}
  DA: {}
  AC: {A: 1000 mm^2}
  BD: {A: 1000 mm^2}

supports:                         # pin or roller
  A: pin
  B: roller

loads:                            # on the nodes; direction: down (if none is given), up, left, right, or degrees from +x
  - {node: D, force: 30, direction: right}
  - {node: C, force: 50}
  # - {member: AC, misfit: 2 mm}  # made too long by this much

find: [D.ux, AC.N]                # optional
# redundants: [BD.N]
