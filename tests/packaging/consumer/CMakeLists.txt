# A project in C alone that uses Intarsia in the way that WAY names. Each must give the same targets.
cmake_minimum_required(VERSION 3.22)
project(Consumer LANGUAGES C)

if(WAY STREQUAL add_subdirectory)
  add_subdirectory(${SOURCES} intarsia EXCLUDE_FROM_ALL)
elseif(WAY STREQUAL FetchContent)
  include(FetchContent)
  FetchContent_Declare(Intarsia SOURCE_DIR ${SOURCES})
  FetchContent_MakeAvailable(Intarsia)
else()
  find_package(Intarsia 1 REQUIRED)
  if(NOT EXISTS ${Intarsia_PLUGIN_DIR}/l11.so)
    message(FATAL_ERROR "The package points to ${Intarsia_PLUGIN_DIR}, which has no backends")
  endif()
endif()

add_executable(consumer consumer.c)
target_link_libraries(consumer PRIVATE Intarsia::intarsia)

add_executable(static_consumer consumer.c)
target_link_libraries(static_consumer PRIVATE Intarsia::static)

add_library(plugin_side OBJECT consumer.c)
target_link_libraries(plugin_side PRIVATE Intarsia::headers)

if(NOT TARGET Intarsia::cpp OR NOT TARGET Intarsia::sdk)
  message(FATAL_ERROR "A target for C++ is missing")
endif()
if(NOT EXISTS ${Intarsia_PROTO_DIR}/intarsia/v1/grammar.proto)
  message(FATAL_ERROR "The package points to ${Intarsia_PROTO_DIR}, which has no messages")
endif()
