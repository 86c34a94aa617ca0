add_library(intarsia_context_free STATIC
  body_trie.cpp context_free.cpp earley_sets.cpp leo_items.cpp links.cpp lookahead.cpp
  parse_forest.cpp parts.cpp recognizer.cpp right_recursion.cpp short_recognizer.cpp
  table_reader.cpp token_ranges.cpp trie.cpp)
target_link_libraries(intarsia_context_free PUBLIC intarsia_engine PRIVATE intarsia_forest)
