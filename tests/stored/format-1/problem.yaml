# Every key of the format, on a structure that stands.
format: 1
title: Every key
question: Find what is asked.
points: 20
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, 4], C: [L, 4], D: [L, 0], E: [L + 2, 4], F: [L + 5, 4], G: [L + 5, 0]}
defaults: {E: 200 GPa}
members:
  AB: {I: 8e7 mm^4, A: 5000 mm^2, GAs: 3e5, rigid_ends: [0, 0.25]}
  BC: {section: {i: {d: 0.4, b: 0.2, tw: 0.01, tf: 0.02}}, axial: true, alpha: 1.2e-5}
  right: {nodes: [D, C], EI: 20000, EA: 1e6, alpha: 1e-5, depth: 0.3}
  CE: {section: {rectangle: {b: 0.1, h: 0.2}}}
  EF: {section: {tee: {d: 0.3, b: 0.2, tw: 0.02, tf: 0.02}}}
  GF: {section: {circle: {d: 0.2}}, hinges: [F]}
  AC: {type: bar, EA: 1e5}
hinges: [E]
supports:
  A: fixed
  D: {type: roller, angle: 30, kx: 500}
  G: {holds: [x], ky: 8000, krz: 900}
loads:
  - {node: B, force: 10, direction: right}
  - {node: C, moment: 20, direction: cw}
  - {member: BC, force: P, at: L/2, direction: 240}
  - {member: CE, moment: 5, at: 1, direction: ccw}
  - {member: BC, distributed: 12, from: 1, to: 3}
  - {member: AB, distributed: [0, 4], direction: normal}
  - {member: EF, distributed: x^2/3, per: projection}
  - {member: GF, force: 3, at: 2, direction: axial}
  - {support: A, settlement: 5 mm}
  - {support: A, rotation: 0.002, direction: cw}
  - {member: BC, temperature: 30}
  - {member: right, temperature: [5, 15]}
  - {member: AC, misfit: 0.001}
values: {L: 6, P: 25}
vary: {L: {from: 5, to: 8, step: 0.5}, P: [20, 25, 30]}
require: [L > 4]
method: force
redundants: [A.mz, AC.N, BC.M@2, D.fy]
find: [B.ux, BC.deflection@3, BC.V@L/2, A.fy, AB.start.mz]
allowable_stress: 160 MPa
deflection_limit: span/360
