# The C examples and their tests. This folder also builds alone, against an installed Intarsia.
cmake_minimum_required(VERSION 3.22)
if(NOT TARGET Intarsia::intarsia)
  project(IntarsiaExamples LANGUAGES C)
  find_package(Intarsia 1 REQUIRED)
  enable_testing()
endif()
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(protobuf_c IMPORTED_TARGET libprotobuf-c)

set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_UNITY_BUILD OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
set(warnings -Wall -Wextra -Wconversion -pedantic-errors)
set(manual ${CMAKE_CURRENT_SOURCE_DIR}/../../docs/c.md)

function(add_example name source)
  add_executable(c_${name} ${source})
  target_compile_options(c_${name} PRIVATE ${warnings})
  target_link_libraries(c_${name} PRIVATE Intarsia::intarsia ${ARGN})
  if(TARGET intarsia_backends)
    add_dependencies(c_${name} intarsia_backends)
  endif()
endfunction()

function(add_example_test name example)
  add_test(NAME c.${name} COMMAND
    ${CMAKE_CURRENT_SOURCE_DIR}/../test_example.sh ${name} $<TARGET_FILE:c_${example}> ${ARGN})
endfunction()

add_example(verdicts verdicts.c)
foreach(name IN ITEMS verdicts streaming bad_grammar bad_input)
  add_example_test(${name} verdicts)
endforeach()

add_example(timer timer.c)
add_example_test(timer timer)

add_example(swap_backend swap_backend.c Threads::Threads)
add_example_test(swap_backend swap_backend $<TARGET_FILE_DIR:Intarsia::intarsia>/intarsia/l11.so)

add_custom_command(OUTPUT manual.c
  COMMAND sed -n [=[/^```c$/,/^```$/{/^```/!p}]=] ${manual} > manual.c
  DEPENDS ${manual} VERBATIM)
add_example(manual ${CMAKE_CURRENT_BINARY_DIR}/manual.c)
add_example_test(manual manual ${manual})

if(protobuf_c_FOUND)
  # SYSTEM, because protobuf-c writes a oneof as an anonymous union, which C99 lacks.
  file(GLOB generated generated/intarsia/v1/*.pb-c.c)
  add_library(c_generated STATIC ${generated})
  target_include_directories(c_generated SYSTEM PUBLIC generated)
  target_link_libraries(c_generated PUBLIC PkgConfig::protobuf_c)
  foreach(name IN ITEMS messages treebank)
    add_example(${name} ${name}.c c_generated)
    add_example_test(${name} ${name})
  endforeach()
else()
  message(WARNING "libprotobuf-c is missing, so the examples that use it are left out")
endif()
