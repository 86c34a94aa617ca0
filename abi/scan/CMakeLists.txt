intarsia_add_part(scan SOURCES
  context_chart.cpp cutter.cpp given_matches.cpp match_finder.cpp scanner.cpp sentence_text.cpp
  skip_folder.cpp spelling.cpp stretch_scanner.cpp)

# What is settled once for a grammar or a list, and has no inner loop of a scan.
target_sources(intarsia_input PRIVATE
  alphabet.cpp entry_list.cpp lexicon.cpp list_builder.cpp list_file.cpp list_table.cpp
  literal_trie.cpp scan_plan.cpp sentence.cpp successors.cpp terminal_automata.cpp
  text_contexts.cpp widener.cpp)
