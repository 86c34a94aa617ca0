intarsia_add_test(text
  SOURCES
    cfg_test.cpp conllu_test.cpp grammar_errors_test.cpp grammar_files_test.cpp
    grammar_syntax_test.cpp induce_test.cpp line_test.cpp text_support.cpp write_test.cpp
  LINK intarsia_test_support)
