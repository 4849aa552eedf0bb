# A cantilever that carries a simple span on a hinge at its tip: statically determinate.
title: Beam with a hinge
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [3, 0], C: [7, 0]}
members: [AB, BC]
hinges: [B]
supports: {A: fixed, C: roller}
loads:
  - {member: BC, force: 20, at: 2}
find: [B.uy, BC.V@2]
