title: Simple beam, triangular load, 0 at A to q at B
nodes: {A: [0, 0], B: [L, 0]}
members: {AB: {}}
supports: {A: pin, B: roller}
loads:
  - {member: AB, distributed: [0, q]}
method: integration
