intarsia_add_test(notation SOURCES
  cfg_test.cpp grammar_errors_test.cpp grammar_files_test.cpp grammar_syntax_test.cpp write_test.cpp
  LINK intarsia_test_support)
