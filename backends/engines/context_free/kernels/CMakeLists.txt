intarsia_add_engine(context_free_kernels SOURCES
  adjacency.cpp choice.cpp cky_chart.cpp cky_filter.cpp cky_grammar.cpp cky_kernel.cpp
  lr_grammar.cpp lr_kernel.cpp lr_machine.cpp lr_states.cpp lr_step.cpp lr_trace.cpp
  tail_loops.cpp
  LINK intarsia_context_free)
# GCC notes that release 4.6 changed how it passes vectors, which never leave this library.
target_compile_options(intarsia_context_free_kernels PRIVATE -Wno-psabi)
