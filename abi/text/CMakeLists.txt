intarsia_add_part(text SOURCES
  diagnostic_text.cpp encodings.cpp line_reader.cpp splitter.cpp typos.cpp unicode.cpp whole_file.cpp
  written_word.cpp
  LINK PkgConfig::utf8proc PkgConfig::pcre2)
