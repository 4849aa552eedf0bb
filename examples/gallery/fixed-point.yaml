title: Fixed-ended beam, force P at midspan
nodes: {A: [0, 0], B: [L, 0]}
members: {AB: {}}
supports: {A: fixed, B: fixed}
loads:
  - {member: AB, force: P, at: L/2}
method: integration
