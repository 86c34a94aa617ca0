cmake_minimum_required(VERSION 3.22)
project(Consumer LANGUAGES C)

find_package(Intarsia 1 REQUIRED)

add_executable(consumer consumer.c)
target_link_libraries(consumer PRIVATE Intarsia::intarsia)

add_library(plugin_side OBJECT consumer.c)
target_link_libraries(plugin_side PRIVATE Intarsia::headers)

foreach(file ${Intarsia_PLUGIN_DIR}/l11.so ${Intarsia_PROTO_DIR}/intarsia/v1/grammar.proto)
  if(NOT EXISTS ${file})
    message(FATAL_ERROR "The package points to ${file}, which is not there")
  endif()
endforeach()
