target_sources(intarsia_input PRIVATE
  alphabet.cpp lexicon.cpp literal_trie.cpp scan_plan.cpp scanner.cpp sentence.cpp spelling.cpp successors.cpp
  terminal_automata.cpp widener.cpp)
