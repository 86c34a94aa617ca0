intarsia_add_backend(acsg SOURCES acsg.cpp LINK intarsia_chart intarsia_context_free)
