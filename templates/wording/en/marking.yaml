marking:
  subtitle: Check of a calculation by {method}
  verdicts: Verdicts
  all_correct:
    one: The answer is correct.
    other: All {count} answers are correct.
  first_is: '**The first error is** {name}.'
  some_correct: 'Correct answers: {count} of {total}.'
  some_follow:
    one: Another {count} is right, given your own earlier numbers.
    other: Another {count} are right, given your own earlier numbers.
  unanswered: 'Left blank: {count}.'
  quantity: Quantity
  yours: Yours
  right: Right value
  from_own: From your numbers
  verdict: Verdict
  is_correct: correct
  is_rounded: correct, as you rounded
  is_follow_through: follow-through
  is_sign: wrong sign
  is_wrong: wrong
  tolerance: The tolerance is {percent}%.
  signs: End moments, moment reactions and rotations are positive {turn}.
  full_equations: Pinned ends are worked with the full equation.
  redundant: '{name} is {what}.'
  first_error: First error
  meaning: '{name} is {meaning}.'
  you_have: For {name} you have {value}.
  right_step: 'The right step is:'
  look_again: Work this step again, with any steps before it that you did not list.
  cause: '**Likely cause.** {cause}'
  opposite_convention: Every moment and rotation that you list has the opposite sign, so you have used the opposite
    convention throughout.
  opposite_sign: The size is right, and the sign is not.
  eight_for_twelve: Taking $wL^2/8$ for the fixed-end moment $wL^2/12$ gives your number.
  four_for_eight: Taking $PL/4$ for the fixed-end moment $PL/8$ gives your number.
  triangle_turned: Swapping $wL^2/20$ and $wL^2/30$ gives your number; the larger belongs at the more heavily loaded
    end.
  a_and_b_swapped: Swapping the distances $a$ and $b$ gives your number.
  sway_left_out: Leaving out the sway gives your number.
  rigidity_ignored: Ignoring the relative {rigidity} of {members} gives your number.
  rigidity_left_out: You have not divided by the rigidity, {rigidity}.
  factor: 'Your number is out by a factor of {factor}: look at the units and the decimal mark.'
  term_left_out: Leaving out the term {term} gives your number.
  term_sign: Giving the term {term} the other sign gives your number.
  equilibrium: Equilibrium
  joint: Joint {node}
  whole: The whole structure
  sum_x: the horizontal forces
  sum_y: the vertical forces
  sum_rz: the moments
  unbalanced: '{place}: with your {names}, {sum} do not balance.'
  unbalanced_by: '{place}: with your {names}, {sum} are out of balance by {amount}.'
  blank_for: Answers by {method}, in the order of its working.
  blank_how: 'Type each value after its colon, with a space before the #. Leave blank what you did not work out.'
  blank_symbols: A value may be a formula in {symbols}.
  signed: '{what}, {sign}'
  positive_ux: to the right
  positive_uy: upwards
  positive_rz: anticlockwise
  positive_fx: to the right
  positive_fy: upwards
  positive_mz: anticlockwise
  positive_end_fx: along local x
  positive_end_fy: along local y
  positive_end_mz: anticlockwise
  positive_N: positive in tension
  positive_V: positive when it turns the member clockwise
  positive_M: positive when sagging
  positive_slope: anticlockwise
  positive_deflection: along local y
  class_marks: Marks
  name: Name
  marks: Marks
  correct: Correct
  follow_through: Follow-through
  wrong: Wrong
  out_of: '{marks}/{total}'
  scheme: A correct answer earns 1 mark and follow-through earns {credit}, out of the names in each file, blank ones
    included.
  not_marked: Not marked
