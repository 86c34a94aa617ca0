intarsia_add_part(analysis SOURCES spelling.cpp warnings.cpp)
