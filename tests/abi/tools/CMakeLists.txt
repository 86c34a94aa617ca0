intarsia_add_test(tools SOURCES
  check_test.cpp generate_operators_test.cpp generate_test.cpp generate_values_test.cpp
  induce_test.cpp random_sentences_test.cpp
  LINK intarsia_test_support)
