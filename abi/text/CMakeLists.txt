intarsia_add_part(text SOURCES
  diagnostic_text.cpp encodings.cpp json_cursor.cpp json_message.cpp line_reader.cpp pattern.cpp
  pattern_syntax.cpp unicode.cpp whole_file.cpp
  LINK PkgConfig::utf8proc PkgConfig::pcre2)
