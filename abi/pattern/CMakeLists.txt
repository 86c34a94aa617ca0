target_sources(intarsia_text PRIVATE
  pattern.cpp pattern_syntax.cpp)
