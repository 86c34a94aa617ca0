intarsia_add_part(notation SOURCES
  builder/actions.cpp builder/builder.cpp builder/grammar_message.cpp builder/operators.cpp
  builder/context_kinds.cpp builder/read_options.cpp builder/rule_encoder.cpp builder/white_space.cpp
  text/action_text.cpp
  text/cursor.cpp text/dialect.cpp text/foreign_signs.cpp text/lexer.cpp text/right_sides.cpp
  text/skipped.cpp text/statements.cpp text/symbol_census.cpp text/syntax.cpp text/weights.cpp
  abnf/abnf_elements.cpp abnf/abnf_lexer.cpp abnf/abnf_terminals.cpp abnf/read_abnf.cpp
  json/grammar_json.cpp
  write/cfg_from_insertions.cpp write/to_cfg.cpp write/write_nltk.cpp write/write_operators.cpp
  write/write_symbols.cpp write/write_text.cpp
  guess/guess.cpp guess/stray_punctuation.cpp guess/survey.cpp guess/unquoted.cpp
  advice/foreign_notations.cpp advice/likely_mistakes.cpp advice/name_adviser.cpp
  advice/live_parts.cpp advice/open_patterns.cpp advice/running_text.cpp
  link/built_in.cpp link/grammar_origin.cpp link/linker.cpp
  grammar_file.cpp grammar_text.cpp includes.cpp
  LINK PkgConfig::utf8proc)
