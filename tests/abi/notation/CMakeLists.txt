intarsia_add_test(notation SOURCES
  abnf_test.cpp cfg_test.cpp grammar_errors_test.cpp grammar_files_test.cpp grammar_syntax_test.cpp
  guess_test.cpp json_test.cpp loading_limits_test.cpp operators_test.cpp random_operators_test.cpp
  running_text_test.cpp value_syntax_test.cpp write_test.cpp
  LINK intarsia_test_support)
