title: Fixed-ended beam, triangular load, 0 at A to q at B
nodes: {A: [0, 0], B: [L, 0]}
members: {AB: {}}
supports: {A: fixed, B: fixed}
loads:
  - {member: AB, distributed: [0, q]}
method: integration
