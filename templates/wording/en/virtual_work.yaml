virtual_work:
  name: virtual work
  unit_case: under the unit load for {target}
  deflection: the deflection of member {member} at {at} from its start, along its local y
  slope: the slope of member {member} at {at} from its start, anticlockwise
  plan: The real forces come first, by statics. A unit load then measures each movement.
  plan_indeterminate: The real forces come first, by the force method. A unit load then measures each movement.
  unit_load: The unit load for {name}
  not_asked: No movement was asked for, so the largest at a joint or midspan is derived.
  apply: To find {name}, {what}, take away the loads and put {load} there. Its reactions carry the subscript u, and
    its internal forces are in small letters.
  unit_ux: a unit force to the right
  unit_uy: a unit force upwards
  unit_rz: a unit couple, anticlockwise,
  unit_slope: a unit couple, anticlockwise,
  unit_deflection: a unit force across the member
  on_primary: Any forces that balance it will do, so it stands on the primary structure.
  unit_figure: The unit load
  sum: The work equation for {name}
  sum_why: The unit load's work through the real movement equals its internal forces' work through the real deformations.
  positive: 'The sum is positive, so the movement goes with the unit load: {what} is {amount}.'
  negative: 'The sum is negative, so the movement goes against the unit load: {what} is {amount}.'
  zero: 'The sum vanishes: {what} is {amount}.'
  either: 'A positive sum goes with the unit load, and a negative one against it: {what} is {amount}.'
