intarsia_add_part(generate SOURCES
  binary_grammar.cpp context_free_draw.cpp context_free_list.cpp examples.cpp form_space.cpp
  generate.cpp guard_filter.cpp insertion_draw.cpp insertion_list.cpp move_classes.cpp
  noncontracting_draw.cpp noncontracting_list.cpp proofreader.cpp rewriter.cpp sentence_list.cpp
  stubborn_set.cpp with_entries.cpp without_erasures.cpp)
# A fused multiply-add rounds differently, and a seed must give the same sentences everywhere.
target_compile_options(intarsia_generate PRIVATE -ffp-contract=off)
