intarsia_add_part(sentences SOURCES
  conllu.cpp dependency_tree.cpp encodings.cpp induce.cpp insertion_counts.cpp line_reader.cpp
  reader.cpp)
