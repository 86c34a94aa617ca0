# The C++ examples and their tests. This folder also builds alone, against an installed Intarsia.
cmake_minimum_required(VERSION 3.22)
if(NOT TARGET Intarsia::cpp)
  project(IntarsiaCppExamples LANGUAGES CXX)
  find_package(Intarsia 1 REQUIRED)
  enable_testing()
endif()

set(CMAKE_UNITY_BUILD OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
set(manual ${CMAKE_CURRENT_SOURCE_DIR}/../../docs/cpp.md)

function(add_tested_example name source)
  add_executable(cpp_${name} ${source})
  target_compile_options(cpp_${name} PRIVATE -O0 -Wall -Wextra -Wconversion -Wshadow -Wpedantic)
  target_link_libraries(cpp_${name} PRIVATE Intarsia::cpp)
  if(TARGET intarsia_backends)
    add_dependencies(cpp_${name} intarsia_backends)
  endif()
  add_test(NAME cpp.${name} COMMAND
    ${CMAKE_CURRENT_SOURCE_DIR}/../test_example.sh ${name} $<TARGET_FILE:cpp_${name}> ${ARGN})
endfunction()

add_tested_example(timer timer.cpp)
add_tested_example(swap swap.cpp $<TARGET_FILE_DIR:Intarsia::intarsia>/intarsia/acsg.so)

add_custom_command(OUTPUT manual.cpp
  COMMAND awk -f ${CMAKE_CURRENT_SOURCE_DIR}/manual.awk ${manual} > manual.cpp
  DEPENDS ${manual} manual.awk VERBATIM)
add_tested_example(manual ${CMAKE_CURRENT_BINARY_DIR}/manual.cpp ${manual})
