title: Cross-braced truss
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [4*s, 0], C: [4*s, 3*s], D: [0, 3*s]}
defaults: {type: bar}
members: [AB, BC, CD, AD, AC, BD]
supports: {A: pin, B: roller}
loads:
  - {node: D, force: H, direction: right}
  - {node: C, force: P}
method: force
redundants: [AC.N]
find: [AC.N, BD.N, BC.N]
points: 30
vary:
  s: [1, 1.5]
  H: {from: 12, to: 72, step: 4}
  P: {from: 20, to: 120, step: 5}
require: [P > H]
