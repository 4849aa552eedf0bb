title: Portal frame with sway
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
members: {AB: {}, BC: {EI: 2EI}, CD: {}}
supports: {A: fixed, D: fixed}
loads:
  - {node: B, force: P, direction: right}
  - {member: BC, distributed: w}
method: slope-deflection
question: Besides the values below, draw the bending moment diagram and sketch the deflected shape.
find: [AB.start.mz, BC.end.mz, D.fx, B.ux]
points: 40
vary:
  h: [3, 4, 5]
  L: {from: 4, to: 8}
  P: {from: 10, to: 40, step: 5}
  w: {from: 12, to: 30, step: 3}
require: [L > h]
