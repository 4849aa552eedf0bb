beam:
  not_straight: it follows the elastic curve of one straight beam, and these members do not lie on one line
  not_one_line: it follows the elastic curve of one beam, and these members overlap or leave a gap
  reactions: Reactions
  axis: Measure $x$ from {first} towards {last}. The deflection $v$ is positive upwards, and the slope $θ = v'$ anticlockwise.
  sloping_axis: Measure $x$ along the beam from {first} towards {last}, and view it with {first} on the left. The
    deflection $v$ is across the beam, upwards in that view, and is written $δ$ at a named point. The slope $θ = v'$
    is anticlockwise.
  backwards:
    one: Member {members} is drawn against $x$, so its own moment and deflection have the opposite sign.
    other: Members {members} are drawn against $x$, so their own moments and deflections have the opposite sign.
  sloping_pin: A support that holds the beam both ways gives $R$ across it and $T$ along it.
  across: the reaction at {node} across the beam
  determinate: Statics alone gives the reactions that bend the beam.
  unknown_reactions: The reactions that bend the beam are {names}.
  indeterminate:
    one: Statics gives only {equations} equations, so one more must come from the shape of the beam. Until then the
      reactions are carried as unknowns.
    other: Statics gives only {equations} equations, so {count} more must come from the shape of the beam. Until then
      the reactions are carried as unknowns.
  hinge_left: 'The hinge at {node} passes no moment, so $ΣM = 0$ about it for the part to its left:'
  hinge_right: 'The hinge at {node} passes no moment, so $ΣM = 0$ about it for the part to its right:'
  moments: 'Moments on the whole beam about {node}, anticlockwise:'
  forces: 'Forces across the whole beam:'
  deflection_held: The support at {node} does not deflect, so $v = 0$ at $x =$ {x}.
  deflection_moved: The support at {node} moves, so $v =$ {value} at $x =$ {x}.
  deflection_spring: The spring at {node} gives way under its force, so $v =$ {value} at $x =$ {x}.
  deflection_sloping: 'The support at {node} acts at a slant, which ties the deflection to the movement along the
    beam: $v =$ {value} at $x =$ {x}.'
  slope_held: The support at {node} does not turn, so $θ = 0$ at $x =$ {x}.
  slope_moved: The support at {node} is turned, so $θ =$ {value} at $x =$ {x}.
  slope_spring: The rotational spring at {node} turns under its moment, so $θ =$ {value} at $x =$ {x}.
  agree: 'The restraints at {node} share one deflection:'
  deflection: the deflection across the beam at {point}, where $x =$ {x}
  slope: the slope of the beam at {point}, where $x =$ {x}, anticlockwise
  point: '{point} ($x =$ {x})'
  midspan: '{point} (midspan, $x =$ {x})'
  at: 'At {place}:'
  found: 'These have been found already:'
  lengthwise: Along the beam
  lengthwise_why: Forces along the beam do not bend it, and are found joint by joint. $N$ is the tension at a member's
    start.
  joint_along: 'Forces along the beam at {node}:'
  slide: the movement of {node} along the beam
  fits: 'The members'' changes of length must bring {node} to where its support holds it:'
  no_axial: The beam carries no axial force.
  no_thrust:
    one: So {names} is zero.
    other: So {names} are zero.
  components: The remaining components of the reactions
  others: The other values asked for
  other: 'For {what}:'
