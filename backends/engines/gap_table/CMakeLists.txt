add_library(intarsia_gap_table STATIC
  checkpoints.cpp columns.cpp derivation.cpp explainer.cpp followers.cpp gap_engine.cpp
  gap_forest.cpp insertion_refusals.cpp insertion_trie.cpp read_off.cpp row_chains.cpp
  short_table.cpp simd.cpp sweep.cpp sweep_lattices.cpp symbol_sets.cpp table.cpp table_chart.cpp
  weight_table.cpp)
target_link_libraries(intarsia_gap_table PUBLIC intarsia_engine PRIVATE intarsia_forest)
