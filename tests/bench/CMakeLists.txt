find_package(benchmark REQUIRED)

add_executable(kernel_bench gap_table_bench.cpp phrase_bench.cpp)
target_link_libraries(kernel_bench PRIVATE intarsia_chart intarsia_gap_table benchmark::benchmark_main)
set_target_properties(kernel_bench PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

add_executable(textbook_bench textbook_bench.cpp)
target_link_libraries(textbook_bench PRIVATE intarsia_chart benchmark::benchmark_main)
set_target_properties(textbook_bench PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
