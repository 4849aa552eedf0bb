title: Fixed-ended beam, force P at a from A and b from B, with b < a
nodes: {A: [0, 0], B: [a + b, 0]}
members: {AB: {}}
supports: {A: fixed, B: fixed}
loads:
  - {member: AB, force: P, at: a}
require: [b < a]
method: integration
