choice:
  redundants_named: The force method is used, because redundants were named.
  beam_deflection: Integration is used, because a deflection or a slope of a short beam is asked for.
  movement: Virtual work is used, because a single movement is found most directly with a unit load.
  determinate: The structure is statically determinate, so statics alone solves it.
  fewer_freedoms: The stiffness method is used, because it has {freedoms} unknowns where the force method has {redundants}.
  not_bending_alone: The force method is used, because it takes in every kind of deformation that these members have.
  few_redundants:
    one: The force method is used, because there is only {count} redundant.
    other: The force method is used, because its {count} redundants are fewer than the unknown movements.
  few_movements: Slope-deflection is used, because it needs no primary structure, and has no more unknowns ({count})
    than the force method ({redundants}).
