intarsia_add_part(sentences SOURCES conllu.cpp encodings.cpp line_reader.cpp reader.cpp)
