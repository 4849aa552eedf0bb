surveys:
  determinate: The structure is stable and statically determinate.
  indeterminate: The structure is stable, and statically indeterminate to degree {degree}.
  unsolvable: '**As it stands, this structure cannot be solved.**'
  comparison: The methods compared
  applying: Methods that apply
  applying_why: Each method was worked in its own way and checked numerically. The unknowns counted are those that
    must be solved for together.
  method: Method
  unknowns: Unknowns
  common: The common answer
  common_why: They agree exactly on every reaction, end force and joint movement. Forces are positive to the right
    and upwards, and moments anticlockwise.
  not_applying: Methods that do not apply
  objection: '**{method}:** {reason}.'
