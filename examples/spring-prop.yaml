# A cantilever propped by a spring: the prop takes 3wL/8 as k grows, and nothing as k vanishes.
title: Cantilever on a spring
nodes: {A: [0, 0], B: [L, 0]}
members: [AB]
supports: {A: fixed, B: {ky: k}}
loads:
  - {member: AB, distributed: w}
find: [B.uy]
