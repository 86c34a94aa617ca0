intarsia_add_backend(simple SOURCES simple.cpp LINK intarsia_gap_table)
