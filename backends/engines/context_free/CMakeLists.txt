intarsia_add_engine(context_free SOURCES
  body_trie.cpp context_free.cpp earley_sets.cpp leo_items.cpp links.cpp lookahead.cpp
  parse_forest.cpp parts.cpp recognizer.cpp right_recursion.cpp short_recognizer.cpp
  table_reader.cpp token_ranges.cpp trie.cpp
  LINK intarsia_engine intarsia_forest)
