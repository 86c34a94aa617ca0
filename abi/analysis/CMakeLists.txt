intarsia_add_part(analysis SOURCES
  check.cpp
  dead_parts.cpp
  name_adviser.cpp
  neighbours.cpp
  spelling.cpp
  usefulness.cpp
  warnings.cpp)
