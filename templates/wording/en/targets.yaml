targets:
  ux: the horizontal movement of {node}
  uy: the vertical movement of {node}
  rz: the rotation of {node}
  fx: the horizontal reaction at {node}
  fy: the vertical reaction at {node}
  mz: the moment reaction at {node}
  end_fx: the force along {member} on its end at {node}
  end_fy: the force across {member} on its end at {node}
  end_mz: the end moment of {member} at {node}
  bar: the axial force in {member}
  at_end: '{member} at {node}'
  within: '{member} at {at} from {start}'
  N: the axial force in {place}
  V: the shear in {place}
  M: the bending moment in {place}
  slope: the slope of {place}
  deflection: the deflection of {place}
