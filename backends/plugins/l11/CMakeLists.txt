intarsia_add_backend(l11 SOURCES l11.cpp LINK intarsia_gap_table)
