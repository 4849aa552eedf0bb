language:
  decimal_mark: ","
  and: dan
  separator: ", "
  number_separator: "; "
