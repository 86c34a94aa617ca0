intarsia_add_part(grammar_text SOURCES
  draft.cpp lexer.cpp read.cpp read_text.cpp spelling.cpp statements.cpp symbol_table.cpp)
