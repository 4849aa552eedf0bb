# Published results for the problems in examples/, by file name, as paths and signs of the JSON output.
# The values come from textbook tables, lecture notes, and the output of the programs SAP90 and REALIN.
#   methods    each of these must give every value
#   exact      equal as expressions
#   near       published digits, within the relative `tolerance`
#   runs       further runs, with options and values of their own

# Closed forms
simple-uniform:
  methods: &beam [slope-deflection, force, integration, virtual-work, moment-area, conjugate-beam, moment-distribution, three-moment, stiffness]
  exact:
    indeterminacy.static: 0
    find.AB.deflection@L/2: -5*q*L**4/(384*EI)
    find.A.rz: -q*L**3/(24*EI)
    members.AB.extremes.M.max.amount: q*L**2/8
propped-uniform:
  methods: *beam
  exact:
    indeterminacy.static: 1
    reactions.A.fy: 5*w*L/8
    reactions.A.mz: w*L**2/8
    reactions.B.fy: 3*w*L/8
    members.AB.extremes.M.max.at: 5*L/8
    members.AB.extremes.M.max.amount: 9*w*L**2/128
    members.AB.extremes.deflection.min.at: L*(15 - sqrt(33))/16
  runs:
    - {method: force, redundants: B.fy, exact: {working.flexibility.0.0: L**3/(3*EI), working.load_terms.0: -w*L**4/(8*EI)}}
    - {method: force, redundants: A.mz, exact: {working.flexibility.0.0: L/(3*EI), working.load_terms.0: -w*L**3/(24*EI)}}
propped-point:
  methods: *beam
  exact: {reactions.A.fy: 11*P/16, reactions.A.mz: 3*P*L/16, reactions.B.fy: 5*P/16}
fixed-uniform:
  methods: *beam
  exact: {reactions.A.mz: q*L**2/12, reactions.A.fx: 0, find.AB.deflection@L/2: -q*L**4/(384*EI)}
fixed-point:
  methods: *beam
  exact: {reactions.A.mz: P*L/8, find.AB.deflection@L/2: -P*L**3/(192*EI)}
fixed-point-anywhere:
  methods: *beam
  exact: {reactions.A.mz: P*a*b**2/(a + b)**2, reactions.B.mz: -P*a**2*b/(a + b)**2}
fixed-couple:
  methods: *beam
  exact: {reactions.A.mz: -M*b*(2*a - b)/(a + b)**2, reactions.B.mz: -M*a*(2*b - a)/(a + b)**2}
fixed-ramp:
  methods: *beam
  exact: {reactions.A.mz: w*L**2/30, reactions.B.mz: -w*L**2/20}
fixed-partial:
  methods: *beam
  exact: {reactions.A.mz: w*a**2/12*(6 - 8*a/L + 3*a**2/L**2), reactions.B.mz: -w*a**3/(12*L)*(4 - 3*a/L)}
fixed-trapezoid:
  methods: *beam
  exact: {reactions.A.mz: q*L**2/12*(1 - 2*a**2/L**2 + a**3/L**3)}
fixed-square-bar:
  methods: *beam
  tolerance: 1.0e-4
  near: {reactions.A.fy: 250, reactions.A.mz: 41.667, find.AB.deflection@0.5: -0.00047176}

# Continuous beams
two-span:
  methods: *beam
  exact: {reactions.A.fy: 5961/175, reactions.A.mz: 190/7, reactions.B.fy: 65903/175, members.AB.end.mz: -14228/35}
two-span-fixed:
  methods: *beam
  exact: {reactions.A.fy: 897/16, reactions.A.mz: 2325/8, reactions.C.fy: 367/16, reactions.C.mz: -1335/8, members.AB.end.mz: -915/4}
two-span-moments:
  methods: *beam
  exact: {reactions.A.mz: 3, members.AB.end.mz: -138/5}
  runs:
    - method: force
      redundants: AB.M@0,BC.M@0
      exact: {working.flexibility.0.0: 10/(3*EI), working.flexibility.0.1: 5/(3*EI), working.flexibility.1.1: 20/(3*EI),
              working.load_terms.0: 56/EI, working.load_terms.1: 189/EI}
two-span-settlement:
  methods: *beam
  tolerance: 3.0e-4
  near: {members.AB.start.mz: 617.2, members.AB.end.mz: 514.4, displacements.B.uy: -0.03}
three-span:
  methods: *beam
  exact: {reactions.A.fy: -3/4, reactions.B.fy: 23/4, reactions.D.fy: -3/4}

# Frames whose members do not stretch
portal-sway:
  methods: &frame [slope-deflection, force, virtual-work, moment-distribution, stiffness]
  exact:
    indeterminacy.static: 3
    displacements.B.rz: -17600/(21*EI)
    displacements.C.rz: -6400/(21*EI)
    displacements.B.ux: 80000/(21*EI)
    members.AB.start.mz: 21200/21
    members.AB.end.mz: 12400/21
    members.BC.end.mz: -23600/21
    members.CD.end.mz: 26800/21
    reactions.A.fx: -400
    reactions.A.fy: 1200/7
    reactions.D.fx: -600
  runs:
    - {method: slope-deflection, exact: {working.sway_count: 1, working.fixed_end_moments.BC.start: 400, working.fixed_end_moments.BC.end: -400}}
portal-stiff-beam:
  methods: *frame
  exact: {reactions.B.fx: -45/44, reactions.B.fy: 273/88}
  runs:
    - method: force
      redundants: B.fx,B.fy
      exact: {working.flexibility.0.0: 320/(3*EI), working.flexibility.0.1: 128/EI, working.flexibility.1.1: 1024/(3*EI),
              working.load_terms.0: -288/EI, working.load_terms.1: -928/EI}
portal-overhang:
  methods: *frame
  exact: {members.AB.start.mz: 11984/171, members.BC.end.mz: -18913/57, members.CD.end.mz: 14530/171, members.CE.start.mz: 250}
  runs:
    - {method: slope-deflection, exact: {working.sway_count: 1}}
portal-inclined-leg:
  methods: *frame
  exact: {indeterminacy.static: 2, reactions.A.fx: 27275/566, reactions.A.fy: 55875/283, reactions.B.mz: -36930/283}
  tolerance: 1.0e-4
  near: {members.CD.extremes.M.max.amount: 132.0927, members.CD.extremes.M.max.at: 3.2906, members.AC.end.mz: -192.756}
  runs:  # one frame, five primary structures
    - method: force
      redundants: A.fy,A.fx
      exact: {working.flexibility.0.0: 770/(3*EI), working.flexibility.0.1: -110/EI, working.flexibility.1.1: 128/EI,
              working.load_terms.0: -45375/EI, working.load_terms.1: 15550/EI}
    - method: force
      redundants: B.fx,B.mz
      exact: {working.flexibility.0.0: 128/EI, working.flexibility.0.1: 55/(4*EI), working.flexibility.1.1: 385/(96*EI),
              working.load_terms.0: 15925/(2*EI), working.load_terms.1: 18975/(16*EI)}
    - method: force
      redundants: A.fx,B.mz
      exact: {working.flexibility.0.1: -55/(4*EI), working.flexibility.1.1: 385/(96*EI), working.load_terms.0: -15925/(2*EI)}
    - method: force
      redundants: B.mz,CD.M@5
      exact: {working.flexibility.0.0: 545/(192*EI), working.flexibility.0.1: -25/(16*EI), working.flexibility.1.1: 8/EI,
              working.load_terms.0: 14075/(32*EI), working.load_terms.1: -4475/(8*EI)}
    - method: force
      redundants: A.fx,CD.M@2.5
      exact: {working.flexibility.0.0: 6496/(15*EI), working.flexibility.0.1: 1804/(15*EI), working.flexibility.1.1: 616/(15*EI),
              working.load_terms.0: -34500/EI, working.load_terms.1: -10450/EI}

# Trusses, and frames that stretch or shear
truss-three-bars:
  methods: &any [force, virtual-work, stiffness]
  exact: {displacements.n4.ux: 5/32, displacements.n4.uy: -5/16, members.m1.end.fx: -25/2, members.m2.end.fx: -75, members.m3.end.fx: -125/2}
truss-diamond:
  methods: *any
  tolerance: 1.0e-4
  near: {displacements.n2.ux: 0.6510, displacements.n4.ux: 0.9766, displacements.n4.uy: -1.0296,
         members.m1.end.fx: 62.5, members.m3.end.fx: 64.9214, members.m4.end.fx: -122.5786, members.m5.end.fx: -183.8560}
truss-cross-braced:
  methods: *any
  tolerance: 1.0e-4
  near: {displacements.n2.uy: -7.2890, displacements.n5.ux: 0.9323, displacements.n5.uy: -6.4101,
         members.m1.end.fx: -14.7186, members.m4.end.fx: -689.1775, members.m5.end.fx: 433.1169, members.m8.end.fx: -55.1948}
portal-axial:
  methods: *any
  tolerance: 1.0e-5
  near: {displacements.B.ux: 0.014681903, displacements.B.rz: -0.003238957, displacements.C.uy: -8.22475e-5,
         reactions.A.fx: -400.5854, reactions.A.fy: 171.9064, reactions.A.mz: 1012.04, reactions.D.mz: 1275.585}
frame-tee:
  methods: *any
  tolerance: 1.0e-4
  near: {members.m1.start.fx: 7.0443, members.m1.start.fy: 211.8412, members.m1.start.mz: 187.7571, members.m1.end.mz: -128.5510,
         members.m2.end.mz: -35.0705, members.m3.start.fx: 250.9439, members.m3.end.mz: 42.3401}
portal-shear:
  methods: *any
  tolerance: 1.0e-4
  near: {members.m1.start.fx: 190.5583, members.m1.start.mz: -57.9995, members.m2.start.mz: 109.1285, members.m3.end.mz: -186.7874}
two-storey-shear:
  methods: *any
  tolerance: 1.0e-4
  near: {members.m1.start.fx: -40.4691, members.m1.start.mz: 88.7799, members.m5.start.mz: -77.4480, members.m6.start.mz: -44.0201}
two-storey-rigid-ends:
  methods: *any
  tolerance: 1.0e-4
  near: {members.m1.start.fx: -43.2713, members.m1.start.mz: 80.3731, members.m2.start.mz: 79.9994, displacements.n5.ux: 0.010004}
bridge-warren:
  methods: [force, stiffness]
  tolerance: 1.0e-4
  near: {displacements.n5.uy: -1.492347, displacements.n9.ux: 0.478126, members.m12.end.fx: -11417.254, members.m4.end.fx: 11416.481}
bridge-callender-hamilton:
  methods: [force, stiffness]
  tolerance: 1.0e-4
  near: {displacements.n3.uy: -0.979372, displacements.n5.ux: 0.285811, members.m30.end.fx: -11172.319, members.m2.end.fx: 11157.775}
