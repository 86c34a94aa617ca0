intarsia_add_test(pattern SOURCES pattern_test.cpp LINK intarsia_text)
