intarsia_add_test(forest SOURCES forest_test.cpp LINK intarsia_forest)
