intarsia_add_part(check SOURCES check.cpp dead_parts.cpp)
