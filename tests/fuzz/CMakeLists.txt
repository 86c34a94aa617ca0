option(INTARSIA_FUZZ "Build the libFuzzer targets; tests/fuzz/run.sh does" OFF)
if(NOT INTARSIA_FUZZ)
  return()
endif()
if(NOT INTARSIA_SANITIZE MATCHES "fuzzer-no-link")
  message(FATAL_ERROR
    "INTARSIA_FUZZ needs Clang and -DINTARSIA_SANITIZE=fuzzer-no-link,address,undefined")
endif()

add_library(intarsia_fuzz_support STATIC answers.cpp fuzz_support.cpp)
target_link_libraries(intarsia_fuzz_support PUBLIC intarsia_options intarsia_test_support)

foreach(name grammar json sentences text values messages backends)
  add_executable(${name}_fuzzer ${name}_fuzzer.cpp)
  target_link_libraries(${name}_fuzzer PRIVATE intarsia_fuzz_support)
  target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
  add_dependencies(${name}_fuzzer intarsia_backends)
endforeach()
