intarsia_add_part(api SOURCES
  boundary.cpp grammars.cpp hosts.cpp limits.cpp lists.cpp parsers.cpp sentences.cpp text.cpp treebanks.cpp one_parse.cpp search.cpp trees.cpp values.cpp versions.cpp)
target_compile_definitions(intarsia_api PRIVATE INTARSIA_RELEASE="${PROJECT_VERSION}")
