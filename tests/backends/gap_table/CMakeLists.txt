# A library of its own, so that the exhaustive searches are optimized.
add_library(gap_table_oracle STATIC insertion_oracle.cpp)
target_link_libraries(gap_table_oracle PUBLIC intarsia_test_support)

intarsia_add_test(gap_table
  SOURCES backends_test.cpp long_input_test.cpp random_systems_test.cpp
  LINK gap_table_oracle)

# The same oracle, over the lite messages that the engine links.
add_library(gap_engine_oracle STATIC insertion_oracle.cpp)
target_link_libraries(gap_engine_oracle PUBLIC intarsia_gap_table)

intarsia_add_test(gap_engine
  SOURCES costs_test.cpp kernels_test.cpp lattices_test.cpp
  LINK gap_engine_oracle)
