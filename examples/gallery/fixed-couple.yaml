title: Fixed-ended beam, clockwise couple M0 at midspan
nodes: {A: [0, 0], B: [L, 0]}
members: {AB: {}}
supports: {A: fixed, B: fixed}
loads:
  - {member: AB, moment: M0, at: L/2, direction: cw}
method: integration
