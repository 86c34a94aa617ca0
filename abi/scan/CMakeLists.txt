target_sources(intarsia_input PRIVATE
  alphabet.cpp context_chart.cpp cutter.cpp given_matches.cpp sentence_text.cpp stretch_scanner.cpp
  text_contexts.cpp entry_list.cpp lexicon.cpp list_builder.cpp list_file.cpp list_table.cpp
  literal_trie.cpp match_finder.cpp scan_plan.cpp scanner.cpp
  sentence.cpp skip_folder.cpp spelling.cpp successors.cpp terminal_automata.cpp widener.cpp)
