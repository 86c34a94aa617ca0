intarsia_add_part(input SOURCES
  batch.cpp conllu.cpp document_reader.cpp given_sentence.cpp sentence_json.cpp sentence_reader.cpp)
