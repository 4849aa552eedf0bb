exam:
  untitled: Examination
  variant: Variant {number}
  solutions: Worked solutions
  key: Answer key
  name_line: 'Name:'
  id_line: 'Student number:'
  date_line: 'Date:'
  student: '**Name:** {name}'
  student_with_id: '**Name:** {name} ({id})'
  answer_all: Answer every problem, and show your working.
  answer_all_for: Answer every problem, and show your working. The {problems} problems carry {points} in all.
  problem: Problem {number}
  titled: Problem {number}. {title}
  worth: '{problem} ({points})'
  points:
    one: '{points} point'
    other: '{points} points'
  solved_by: Worked by {method}.
  task: '**Use {method}** to find the following, each with its sign.'
  redundants:
    one: Take {redundants} as the redundant.
    other: Take {redundants} as the redundants.
  in_symbols: Where an answer depends on {symbols}, leave it in those terms.
  quantity: Quantity
  positive: Positive
  answer: Answer
  just_before: '{what}, just on the side of {start}'
  positive_N: in tension
  positive_V: when it turns the member clockwise
  along: from {start} towards {end}
  across: across the member, to the left when looking from {start} to {end}
  tension_up: when sagging
  tension_down: when hogging
  tension_left: with tension on the right
  tension_right: with tension on the left
  tension_beside: with tension on the right, looking from {start} to {end}
  key_note: The signs are those that the papers ask for. Every answer agrees with the numeric stiffness core. Exact
    values are in key.csv.
  legend: '**{letter}** is {what}, positive {way}.'
  turned:
    one: In key.csv and Moodle, anticlockwise is positive, so {letters} has the opposite sign there.
    other: In key.csv and Moodle, anticlockwise is positive, so {letters} have the opposite sign there.
  variant_column: Variant
  name_column: Name
  question_name: '{problem}, variant {number}'
  type_decimals: Type each number as a decimal, with no unit.
  type_coefficients: Where symbols follow a box, type the coefficient that multiplies them.
  evaluated: '{what}, worked out for {values}'
  gap: '{letter} {what} (positive {way}): {slots}'
