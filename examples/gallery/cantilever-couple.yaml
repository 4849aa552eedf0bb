title: Cantilever, clockwise couple M0 at B
nodes: {A: [0, 0], B: [L, 0]}
members: {AB: {}}
supports: {A: fixed}
loads:
  - {node: B, moment: M0, direction: cw}
method: integration
