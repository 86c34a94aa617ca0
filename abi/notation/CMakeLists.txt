intarsia_add_part(notation SOURCES
  cfg_from_insertions.cpp draft.cpp grammar_file.cpp lexer.cpp likely_mistakes.cpp name_adviser.cpp
  normalize.cpp read_options.cpp read_text.cpp rule_encoder.cpp statements.cpp syntax.cpp to_cfg.cpp typos.cpp
  write_nltk.cpp write_text.cpp
  LINK PkgConfig::utf8proc)
