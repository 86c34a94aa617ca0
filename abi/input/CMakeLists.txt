intarsia_add_part(input SOURCES
  batch.cpp conllu.cpp sentence.cpp)
