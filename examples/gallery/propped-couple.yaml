title: Propped cantilever, clockwise couple M0 at B
nodes: {A: [0, 0], B: [L, 0]}
members: {AB: {}}
supports: {A: fixed, B: roller}
loads:
  - {node: B, moment: M0, direction: cw}
method: integration
