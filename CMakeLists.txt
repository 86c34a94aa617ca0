cmake_minimum_required(VERSION 3.22)
project(Intarsia
  VERSION 1.0.0
  DESCRIPTION "Exact recognizers for insertion systems and context-sensitive grammars"
  LANGUAGES C CXX)

option(INTARSIA_BUILD_CLI "Build the intarsia program" ON)
option(INTARSIA_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(INTARSIA_BUILD_BENCHMARKS "Build the kernels' benchmarks" OFF)
option(INTARSIA_WERROR "Treat compiler warnings as errors" OFF)
set(INTARSIA_SANITIZE "" CACHE STRING "Sanitizers to build with, as for -fsanitize=")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)  # In a unity build, one translation unit for each target.
set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(CMAKE_BUILD_RPATH_USE_ORIGIN ON)

include(bindings/packaging/toolchain.cmake)
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(Threads REQUIRED)

# What all of the project's own code is compiled with. Includes are written from the project's root.
add_library(intarsia_options INTERFACE)
target_include_directories(intarsia_options INTERFACE ${PROJECT_SOURCE_DIR} include)
target_compile_options(intarsia_options INTERFACE
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
  -Wno-missing-field-initializers -ffunction-sections -fdata-sections
  $<$<BOOL:${INTARSIA_WERROR}>:-Werror>)
# GCC 12 sees overlapping copies in std::string where there are none (its bug 105329).
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\.")
  target_compile_options(intarsia_options INTERFACE -Wno-restrict)
endif()
if(INTARSIA_SANITIZE)
  add_compile_options(-fsanitize=${INTARSIA_SANITIZE} -fno-sanitize-recover=all
    -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${INTARSIA_SANITIZE})
  # These checks at every pointer add half to the cost of compiling, and AddressSanitizer sees the harm.
  if(INTARSIA_SANITIZE MATCHES address)
    add_compile_options(-fno-sanitize=alignment,null,pointer-overflow,vptr)
  endif()
endif()

# Compiles the targets at a lower level than a release's -O3, where that would only cost time.
function(intarsia_optimize level)
  if(CMAKE_CXX_FLAGS_RELEASE MATCHES -O3)
    foreach(target IN LISTS ARGN)
      target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level}>)
    endforeach()
  endif()
endfunction()

# For the bodies of tests, which gain nothing from being optimized or having their sums checked.
function(intarsia_compile_quickly target)
  target_compile_options(${target} PRIVATE -O0 -fno-sanitize=undefined)
endfunction()

# Makes a shared object safe beside any other: it exports only names that begin with `intarsia`, and
# is never unmapped, because the protobuf runtime keeps pointers into it.
function(intarsia_seal target)
  set(exports ${PROJECT_SOURCE_DIR}/include/exports.map)
  target_link_options(${target} PRIVATE
    LINKER:--version-script=${exports} LINKER:-z,nodelete LINKER:--gc-sections LINKER:--as-needed)
  if(NOT INTARSIA_SANITIZE)  # Clang leaves a sanitizer's symbols for the program to supply.
    target_link_options(${target} PRIVATE LINKER:-z,defs)
  endif()
  set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS ${exports})
endfunction()

if(INTARSIA_BUILD_TESTS)
  enable_testing()
endif()
add_subdirectory(proto)
add_subdirectory(abi)
add_subdirectory(backends)
add_subdirectory(bindings)
intarsia_optimize(-O1 intarsia_messages)
intarsia_optimize(-O2 intarsia_messages_lite intarsia_model intarsia_notation intarsia_check
  intarsia_generate intarsia_induce)
if(INTARSIA_BUILD_TESTS)
  add_subdirectory(tests)
endif()
if(INTARSIA_BUILD_BENCHMARKS)
  add_subdirectory(tests/bench EXCLUDE_FROM_ALL)
endif()
