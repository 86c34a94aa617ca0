intarsia_add_part(grammar_text
  SOURCES
    cfg.cpp cfg_from_insertions.cpp cfg_markers.cpp draft.cpp lexer.cpp read.cpp read_text.cpp
    rule_encoder.cpp spelling.cpp statements.cpp symbol_table.cpp write.cpp write_nltk.cpp
    write_text.cpp
  LINK PkgConfig::utf8proc)
