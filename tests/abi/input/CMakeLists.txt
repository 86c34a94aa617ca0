intarsia_add_test(input SOURCES
  conllu_test.cpp line_test.cpp sentence_test.cpp
  LINK intarsia_test_support)
