title: Cantilever, force P at B
nodes: {A: [0, 0], B: [L, 0]}
members: {AB: {}}
supports: {A: fixed}
loads:
  - {node: B, force: P}
method: integration
