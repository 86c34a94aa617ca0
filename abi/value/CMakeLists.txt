intarsia_add_part(value SOURCES
  expression.cpp formulas.cpp interpreter.cpp named_children.cpp number.cpp spelt_number.cpp
  value.cpp value_json.cpp)
