target_sources(intarsia_input PRIVATE
  alphabet.cpp lexicon.cpp literal_trie.cpp scanner.cpp sentence.cpp spelling.cpp successors.cpp)
