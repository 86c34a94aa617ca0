target_sources(intarsia_text PRIVATE
  character_class.cpp code_set.cpp lazy_dfa.cpp letter_case.cpp matcher.cpp nfa.cpp
  sampler.cpp set_automaton.cpp source_reader.cpp syntax_tree.cpp
  tree_facts.cpp unicode_property.cpp)
