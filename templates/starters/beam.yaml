# A continuous beam. Change the numbers, then run `classical solve` on this file.
# Anything after a # is a comment. Any number may be a symbol or a formula: L, 2a, w*L/2.
title: Two-span beam
units: {force: kN, length: m}     # what bare numbers mean; a number may carry its own unit, as in 30 mm

nodes:                            # [x, y], with x to the right and y up
  A: [0, 0]
  B: [6, 0]
  C: [10, 0]

members:                          # AB runs from A to B; its rigidity is the symbol EI unless you give one
  AB: {EI: 2EI}
  BC: {}
# defaults: {E: 200 GPa, I: 80e6 mm^4}    # for members that give none of their own

supports:                         # fixed, pin or roller; a spring is {ky: 500}
  A: fixed
  B: roller
  C: roller

loads:                            # downwards unless a direction is given; positions are from the member's start
  - {member: AB, distributed: 12}
  - {member: BC, force: 40, at: 2}
  # - {member: AB, distributed: [0, 9], from: 1, to: 4}
  # - {node: C, moment: 15, direction: cw}
  # - {support: B, settlement: 10 mm}

find: [AB.deflection@3, B.rz]     # optional
# method: three-moment
