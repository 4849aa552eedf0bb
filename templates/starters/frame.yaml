# A portal frame. Change the numbers, then run `classical solve` on this file.
# Anything after a # is a comment. Any number may be a symbol or a formula: h, 2L, w*L/2.
title: Portal frame
units: {force: kN, length: m}     # what bare numbers mean; a number may carry its own unit, as in 30 mm

nodes:                            # [x, y], with x to the right and y up
  A: [0, 0]
  B: [0, 4]
  C: [6, 4]
  D: [6, 0]

members:                          # AB runs from A to B; its rigidity is the symbol EI unless you give one
  AB: {}
  BC: {EI: 2EI}
  CD: {}
# hinges: [C]                     # no moment passes through these nodes

supports:                         # fixed, pin or roller; a tilted roller is {type: roller, angle: 30}
  A: fixed
  D: pin

loads:                            # direction: down (if none is given), up, left, right, normal, or degrees from +x
  - {node: B, force: 10, direction: right}
  - {member: BC, distributed: 12}
  # - {member: AB, force: 8, at: 2, direction: right}
  # - {node: C, moment: 15, direction: ccw}

find: [B.ux]                      # optional
# method: force
# redundants: [D.fx, D.fy]
