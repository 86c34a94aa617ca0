add_library(intarsia_context_free STATIC
  body_trie.cpp
  chains.cpp
  chart.cpp
  context_free.cpp
  digraph.cpp
  links.cpp
  lookahead.cpp
  parse_forest.cpp
  parts.cpp
  recognizer.cpp
  short_recognizer.cpp
  symbol_facts.cpp
  trie.cpp)
target_link_libraries(intarsia_context_free PUBLIC intarsia_engine PRIVATE intarsia_forest)
