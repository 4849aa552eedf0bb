language:
  decimal_mark: "."
  and: and
  separator: ", "
  number_separator: ", "
