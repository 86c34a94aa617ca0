add_library(intarsia_test_support STATIC oracle.cpp random_grammar.cpp test_parser.cpp
  text_support.cpp)
target_link_libraries(intarsia_test_support PUBLIC intarsia_client Threads::Threads)
