intarsia_add_part(notation SOURCES
  abnf_elements.cpp abnf_lexer.cpp abnf_terminals.cpp builder.cpp cfg_from_insertions.cpp cursor.cpp
  dialect.cpp foreign.cpp grammar_file.cpp grammar_message.cpp guess.cpp lexer.cpp
  likely_mistakes.cpp name_adviser.cpp normalize.cpp operators.cpp read_abnf.cpp read_json.cpp
  read_options.cpp read_text.cpp right_sides.cpp rule_encoder.cpp statements.cpp
  stray_punctuation.cpp survey.cpp symbol_census.cpp syntax.cpp to_cfg.cpp typos.cpp unquoted.cpp
  weights.cpp write_json.cpp write_nltk.cpp write_operators.cpp write_symbols.cpp write_text.cpp
  LINK PkgConfig::utf8proc)
