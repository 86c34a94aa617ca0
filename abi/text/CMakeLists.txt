intarsia_add_part(text SOURCES
  diagnostic_text.cpp encodings.cpp line_reader.cpp unicode.cpp whole_file.cpp
  LINK PkgConfig::utf8proc)
