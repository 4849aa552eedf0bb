title: Propped cantilever, uniform load q
nodes: {A: [0, 0], B: [L, 0]}
members: {AB: {}}
supports: {A: fixed, B: roller}
loads:
  - {member: AB, distributed: q}
method: integration
