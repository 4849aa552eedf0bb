# A timber beam with an overhang, checked against an allowable stress and a deflection limit.
title: Timber beam with an overhang
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [4, 0], C: [5, 0]}
defaults: {E: 10 GPa, section: {rectangle: {b: 100 mm, h: 250 mm}}}
members: [AB, BC]
supports: {A: pin, B: roller}
loads:
  - {member: AB, distributed: 4}
  - {member: BC, distributed: 4}
allowable_stress: 10 MPa
deflection_limit: span/300
