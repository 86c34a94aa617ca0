intarsia_add_test(host
  SOURCES best_or_any_test.cpp limits_test.cpp message_test.cpp one_tree_test.cpp plugin_test.cpp
    replacing_test.cpp threads_test.cpp trees_test.cpp
  LINK intarsia_test_support)
intarsia_add_test(memory SOURCES allocator.cpp memory_test.cpp LINK intarsia_test_support)

intarsia_add_test(search SOURCES search_test.cpp LINK intarsia_test_support ${CMAKE_DL_LIBS})
add_library(relay MODULE relay_plugin.c)
target_link_libraries(relay PRIVATE intarsia_options)
set_target_properties(relay PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_compile_definitions(search_test PRIVATE RELAY_PLUGIN="$<TARGET_FILE:relay>")
set_target_properties(search_test PROPERTIES ENABLE_EXPORTS ON)
add_dependencies(search_test relay)

add_executable(c99_test c99_test.c)
target_link_libraries(c99_test PRIVATE intarsia intarsia_options)
target_compile_options(c99_test PRIVATE -pedantic-errors)
add_dependencies(c99_test intarsia_backends)
add_test(NAME C99.Interface COMMAND c99_test)

add_library(mock_dependency SHARED mock_dependency.c)
target_link_libraries(mock_dependency PRIVATE intarsia_options)
set_target_properties(mock_dependency PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

foreach(flaw none older too_short wrong_version no_entry null_function bad_name duplicate_name
    missing_dependency failing_start)
  add_library(mock_${flaw} MODULE mock_plugin.c)
  target_link_libraries(mock_${flaw} PRIVATE intarsia_options)
  target_compile_definitions(mock_${flaw} PRIVATE FLAW_${flaw})
  set_target_properties(mock_${flaw} PROPERTIES PREFIX "" OUTPUT_NAME ${flaw} SKIP_BUILD_RPATH ON
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/mocks)
  add_dependencies(host_test mock_${flaw})
endforeach()
target_link_libraries(mock_missing_dependency PRIVATE mock_dependency)

add_library(slow_best MODULE slow_best_plugin.c)
target_link_libraries(slow_best PRIVATE intarsia_options)
set_target_properties(slow_best PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_dependencies(host_test slow_best)

# Two builds of a plugin, which accept opposite sentences. Neither can be unmapped.
foreach(parity 0 1)
  foreach(kind build placed)
    set(target mock_${kind}_${parity})
    add_library(${target} MODULE mock_plugin.c)
    target_link_libraries(${target} PRIVATE intarsia_options)
    target_compile_definitions(${target} PRIVATE PARITY=${parity})
    target_link_options(${target} PRIVATE LINKER:-z,nodelete)
    set_target_properties(${target} PROPERTIES PREFIX "" OUTPUT_NAME ${kind}_${parity}
      SKIP_BUILD_RPATH ON LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/builds)
    add_dependencies(host_test ${target})
  endforeach()
  # This kind needs a library that lies beside it, and finds that by $ORIGIN.
  target_compile_definitions(mock_placed_${parity} PRIVATE FLAW_missing_dependency)
  target_link_libraries(mock_placed_${parity} PRIVATE mock_neighbour)
  set_target_properties(mock_placed_${parity} PROPERTIES SKIP_BUILD_RPATH OFF)
endforeach()
add_library(mock_neighbour SHARED mock_dependency.c)
target_link_libraries(mock_neighbour PRIVATE intarsia_options)
set_target_properties(mock_neighbour PROPERTIES
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/builds)
