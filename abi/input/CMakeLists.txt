intarsia_add_part(input SOURCES
  alphabet.cpp batch.cpp conllu.cpp given_sentence.cpp lexicon.cpp literal_trie.cpp scanner.cpp
  sentence.cpp sentence_json.cpp sentence_reader.cpp spelling.cpp splitter.cpp successors.cpp)
