names:
  clockwise: clockwise
  anticlockwise: anticlockwise
  end_moment: the moment on member {member} at {node}, {turn}
  fixed_end_moment: the fixed-end moment of member {member} at {node}, {turn}
  end_shear: the shear in member {member} at {node}, positive when it turns the member clockwise
  axial_force: the axial force in member {member}, positive in tension
  rotation: the rotation of joint {node}, {turn}
  end_rotation: the rotation of member {member} at {node}, {turn}
  chord: the chord rotation of member {member}, {turn}
  ux: the movement of joint {node} to the right
  uy: the upward movement of joint {node}
  drift: the storey's drift, the movement of {node} to the right relative to {base}
  fx: the horizontal reaction at {node}, to the right
  fy: the vertical reaction at {node}, upwards
  mz: the moment reaction at {node}, {turn}
  normal: the reaction at {node}, in the direction that the support holds
  along: the reaction at {node} along the beam
  spring_x: the force of the horizontal spring at {node}, to the right
  spring_y: the force of the vertical spring at {node}, upwards
