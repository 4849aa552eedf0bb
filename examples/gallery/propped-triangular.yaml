title: Propped cantilever, triangular load, q at A to 0 at B
nodes: {A: [0, 0], B: [L, 0]}
members: {AB: {}}
supports: {A: fixed, B: roller}
loads:
  - {member: AB, distributed: [q, 0]}
method: integration
