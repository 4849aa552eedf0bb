title: Continuous beam
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [L1, 0], C: [L1 + L2, 0]}
members: {AB: {}, BC: {}}
supports: {A: fixed, B: roller, C: roller}
loads:
  - {member: AB, distributed: w}
  - {member: BC, force: P, at: a}
method: slope-deflection
question: Besides the values below, draw the shear force and bending moment diagrams.
find: [A.mz, B.fy, C.fy, BC.M@a]
points: 30
vary:
  L1: {from: 4, to: 8}
  L2: {from: 4, to: 8}
  a: [2, 3, 4]
  w: [12, 18, 24, 30]
  P: {from: 30, to: 90, step: 10}
require: [a <= L2 - 2]
