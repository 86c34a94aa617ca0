add_library(intarsia_test_support STATIC
  forms.cpp oracle.cpp random_grammar.cpp test_parser.cpp text_support.cpp)
target_link_libraries(intarsia_test_support PUBLIC intarsia_client Threads::Threads)

add_library(intarsia_parse_oracle STATIC
  parses.cpp parses_by_height.cpp parses_by_rewriting.cpp random_lattice.cpp)
target_link_libraries(intarsia_parse_oracle PUBLIC intarsia_test_support)

intarsia_optimize(-O1 intarsia_test_support intarsia_parse_oracle)

intarsia_add_test(oracle SOURCES parses_test.cpp LINK intarsia_parse_oracle)
