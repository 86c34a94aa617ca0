# What the validator needs too.
add_library(intarsia_oracles STATIC forms.cpp oracle.cpp parses.cpp parses_by_height.cpp
  parses_by_rewriting.cpp random_grammar.cpp random_lattice.cpp test_parser.cpp)
target_link_libraries(intarsia_oracles
  PUBLIC intarsia intarsia_messages intarsia_options Threads::Threads)
intarsia_optimize(-Og intarsia_oracles)
if(NOT INTARSIA_BUILD_TESTS)
  return()
endif()

add_library(intarsia_test_support STATIC text_support.cpp)
target_link_libraries(intarsia_test_support PUBLIC intarsia_oracles)
intarsia_compile_quickly(intarsia_test_support)

intarsia_add_test(oracle SOURCES parses_test.cpp LINK intarsia_test_support)
