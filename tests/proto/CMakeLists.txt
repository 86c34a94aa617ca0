intarsia_add_test(model SOURCES passes_test.cpp LINK intarsia_model)
