intarsia_add_engine(gap_table SOURCES
  checkpoints.cpp columns.cpp derivation.cpp explainer.cpp followers.cpp gap_engine.cpp
  gap_forest.cpp insertion_refusals.cpp insertion_trie.cpp read_off.cpp row_chains.cpp
  short_table.cpp simd.cpp sweep.cpp sweep_lattices.cpp symbol_sets.cpp table.cpp table_chart.cpp
  weight_table.cpp
  LINK intarsia_engine intarsia_forest)
