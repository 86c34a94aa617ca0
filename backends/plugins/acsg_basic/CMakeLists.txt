intarsia_add_backend(acsg-basic SOURCES acsg_basic.cpp LINK intarsia_chart_refusals)
