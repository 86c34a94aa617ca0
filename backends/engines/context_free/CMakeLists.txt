intarsia_add_engine(context_free SOURCES
  context_free.cpp
  earley/earley_sets.cpp earley/leo_items.cpp earley/links.cpp earley/lookahead.cpp
  earley/parse_forest.cpp earley/part_finder.cpp earley/recognizer.cpp earley/right_recursion.cpp
  earley/token_ranges.cpp earley/trie.cpp
  order/first_parse.cpp order/heaviest_parses.cpp order/span_forest.cpp order/tied_derivations.cpp
  order/written_order.cpp
  short/body_trie.cpp short/short_recognizer.cpp short/table_reader.cpp
  LINK intarsia_engine intarsia_forest)

intarsia_add_engine(context_free_kernels SOURCES
  choice.cpp
  cky/cky_chart.cpp cky/cky_filter.cpp cky/cky_grammar.cpp cky/cky_kernel.cpp
  lr/empty_rounds.cpp lr/lr_grammar.cpp lr/lr_kernel.cpp lr/lr_machine.cpp lr/lr_order.cpp
  lr/lr_routes.cpp lr/lr_states.cpp lr/lr_step.cpp lr/lr_trace.cpp lr/precedence.cpp
  lr/tail_loops.cpp
  LINK intarsia_context_free)
# GCC notes that release 4.6 changed how it passes vectors, which never leave this library.
target_compile_options(intarsia_context_free_kernels PRIVATE -Wno-psabi)
