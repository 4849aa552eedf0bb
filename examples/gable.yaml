# A two-pinned gable frame whose rafters have an irrational length, under a load per metre of plan.
title: Gable frame
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, 4], C: [5, 6], D: [10, 4], E: [10, 0]}
members: [AB, BC, CD, DE]
supports: {A: pin, E: pin}
loads:
  - {member: BC, distributed: 8, per: projection}
  - {member: CD, distributed: 8, per: projection}
find: [C.uy]
