working:
  summarised: The structure is large, so each repeated step is shown by example and its results are tabulated.
  left_out:
    one: The other {count} follows in the same way.
    other: The other {count} follow in the same way.
  rows_left_out: The table stops here; the full working lists every row.
  solve_one: 'From ({tag}):'
  solve_two: 'Solving ({first}) and ({last}) together:'
  solve_many: 'Solving ({first}) to ({last}) together:'
  solve_all: 'Solving the {count} equations together:'
  quantity: Quantity
  value: Value
  limits: '{first} to {last}'
  values: Values
