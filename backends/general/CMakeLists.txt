intarsia_add_backend(general SOURCES general.cpp LINK intarsia_chart)
