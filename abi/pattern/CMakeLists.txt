target_sources(intarsia_text PRIVATE
  character_class.cpp code_set.cpp letter_case.cpp nfa.cpp pattern.cpp pattern_syntax.cpp
  set_automaton.cpp source_reader.cpp syntax_tree.cpp unicode_property.cpp)
