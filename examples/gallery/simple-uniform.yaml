title: Simple beam, uniform load q
nodes: {A: [0, 0], B: [L, 0]}
members: {AB: {}}
supports: {A: pin, B: roller}
loads:
  - {member: AB, distributed: q}
method: integration
