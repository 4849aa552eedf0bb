surveys:
  determinate: The structure is stable and statically determinate.
  indeterminate: The structure is stable, and statically indeterminate to degree {degree}.
  unsolvable: '**As it stands, this structure cannot be solved.**'
  comparison: The methods compared
  applying: Methods that apply
  applying_why: Each method worked by its own route and was checked against the numeric core. Its unknowns are those
    that it has to solve for together.
  method: Method
  unknowns: Unknowns
  common: The common answer
  common_why: They agree exactly on every reaction, end force and joint movement. Forces are positive to the right
    and upwards, and moments anticlockwise.
  not_applying: Methods that do not apply
  objection: '**{method}:** {reason}.'
