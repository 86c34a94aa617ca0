cmake_minimum_required(VERSION 3.22)

# The release number follows the ABI's.
file(READ include/intarsia/intarsia.h header)
string(REGEX MATCH "ABI_MAJOR ([0-9]+)\n#define INTARSIA_ABI_MINOR ([0-9]+)" _ "${header}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS include/intarsia/intarsia.h)
project(Intarsia
  VERSION ${CMAKE_MATCH_1}.${CMAKE_MATCH_2}.0
  DESCRIPTION "Exact recognizers for insertion systems and context-sensitive grammars"
  LANGUAGES C CXX)

# Not an option, which would change the default for the rest of a project that includes this one.
if(NOT DEFINED BUILD_SHARED_LIBS)
  set(BUILD_SHARED_LIBS ON)
endif()
if(PROJECT_IS_TOP_LEVEL)
  set(want_program ON)
  set(want_tests ${BUILD_SHARED_LIBS})
  if(NOT SKBUILD)
    find_package(GTest QUIET)
    set(want_validator ${GTest_FOUND})
  endif()
else()
  find_package(CLI11 2.1 QUIET CONFIG)
  set(want_program ${CLI11_FOUND})
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set(CMAKE_UNITY_BUILD ON)
  endif()
endif()

option(INTARSIA_BUILD_CLI "Build the intarsia program" ${want_program})
option(INTARSIA_BUILD_TESTS "Build the tests" ${want_tests})
option(INTARSIA_BUILD_VALIDATOR "Build intarsia-validate, which needs GoogleTest" ${want_validator})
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
find_package(PkgConfig REQUIRED)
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
# A "unique" symbol could not be hidden in the static library.
add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-fno-gnu-unique>)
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

# Notes a library whose code belongs in libintarsia.a.
function(intarsia_archive target)
  set_property(GLOBAL APPEND PROPERTY INTARSIA_ARCHIVED ${target})
endfunction()

# Gives a target the name that `find_package` gives it.
function(intarsia_publish target name)
  add_library(Intarsia::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
endfunction()

add_library(intarsia_headers INTERFACE)
target_include_directories(intarsia_headers INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
intarsia_publish(intarsia_headers headers)

if(INTARSIA_BUILD_TESTS)
  if(NOT BUILD_SHARED_LIBS)
    message(FATAL_ERROR "The tests cover both libraries, and so need BUILD_SHARED_LIBS")
  endif()
  enable_testing()
endif()
add_subdirectory(proto)
add_subdirectory(abi)
add_subdirectory(backends)
include(bindings/packaging/libraries.cmake)
add_subdirectory(bindings)
intarsia_optimize(-O1 intarsia_messages)
intarsia_optimize(-O2 intarsia_messages_lite intarsia_model intarsia_notation intarsia_check
  intarsia_generate intarsia_induce)
if(INTARSIA_BUILD_TESTS OR INTARSIA_BUILD_VALIDATOR)
  add_subdirectory(tests)
endif()
if(INTARSIA_BUILD_BENCHMARKS)
  add_subdirectory(tests/bench EXCLUDE_FROM_ALL)
endif()
add_subdirectory(bindings/packaging)
