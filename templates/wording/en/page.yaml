page:
  figure: Figure
  step_by_step: Step by step
  next_step: Next step
  show_all: Show all
