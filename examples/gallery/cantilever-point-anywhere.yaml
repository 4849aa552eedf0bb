title: Cantilever, force P at a from A and b from B
nodes: {A: [0, 0], B: [a + b, 0]}
members: {AB: {}}
supports: {A: fixed}
loads:
  - {member: AB, force: P, at: a}
method: integration
