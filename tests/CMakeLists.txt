find_package(GTest REQUIRED)
include(GoogleTest)

# Adds the GoogleTest program tests/bin/NAME_test. With intarsia_test_support among its LINK
# libraries it is a client of intarsia.h. Otherwise it may link internal libraries; the two do not
# mix, since one has the full messages and the other the lite ones.
function(intarsia_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK")
  add_executable(${name}_test ${arg_SOURCES})
  target_link_libraries(${name}_test PRIVATE
    intarsia_options GTest::gmock GTest::gtest_main ${arg_LINK})
  intarsia_compile_quickly(${name}_test)
  target_compile_definitions(${name}_test PRIVATE
    INTARSIA_SOURCE_DIR="${PROJECT_SOURCE_DIR}" INTARSIA_BINARY_DIR="${PROJECT_BINARY_DIR}")
  add_dependencies(${name}_test intarsia_backends)
  gtest_discover_tests(${name}_test DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    PROPERTIES TIMEOUT 600)
endfunction()

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
add_subdirectory(support)
add_subdirectory(validation)
if(NOT INTARSIA_BUILD_TESTS)
  return()
endif()
add_subdirectory(proto)
add_subdirectory(abi/pattern)
add_subdirectory(abi/notation)
add_subdirectory(abi/input)
add_subdirectory(abi/scan)
add_subdirectory(abi/host)
add_subdirectory(abi/tools)
add_subdirectory(abi/render)
add_subdirectory(backends/forest)
add_subdirectory(backends/gap_table)
add_subdirectory(backends/context_free)
add_subdirectory(backends/kernels)
add_subdirectory(backends/order)
add_subdirectory(backends/collapsing_chart)
add_subdirectory(bindings/cli)
add_subdirectory(bindings/cpp)
add_subdirectory(layout)
add_subdirectory(fuzz)
