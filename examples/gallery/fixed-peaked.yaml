title: Fixed-ended beam, triangular load, q at midspan and 0 at the ends
nodes: {A: [0, 0], B: [L, 0]}
members: {AB: {}}
supports: {A: fixed, B: fixed}
loads:
  - {member: AB, distributed: [0, q], to: L/2}
  - {member: AB, distributed: [q, 0], from: L/2}
method: integration
