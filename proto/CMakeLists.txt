set(names diagnostic generate grammar induce options report result)
list(TRANSFORM names REPLACE ".+" "intarsia/v1/\\0.proto" OUTPUT_VARIABLE protos)

if(Protobuf_VERSION VERSION_LESS 3.15)
  set(allow_optional --experimental_allow_proto3_optional)
endif()

# Adds a static library of the messages, generated from the .proto files under `source`.
function(intarsia_add_messages target source protoc_options runtime)
  set(out ${CMAKE_CURRENT_BINARY_DIR}/${target})
  list(TRANSFORM protos PREPEND ${source}/ OUTPUT_VARIABLE inputs)
  list(TRANSFORM names REPLACE ".+" "${out}/intarsia/v1/\\0.pb.cc" OUTPUT_VARIABLE sources)
  list(TRANSFORM names REPLACE ".+" "${out}/intarsia/v1/\\0.pb.h" OUTPUT_VARIABLE headers)
  file(MAKE_DIRECTORY ${out})
  add_custom_command(OUTPUT ${sources} ${headers}
    COMMAND protobuf::protoc ${allow_optional} -I ${source} --cpp_out=${protoc_options}${out}
      ${inputs}
    DEPENDS ${inputs} VERBATIM)
  add_library(${target} STATIC EXCLUDE_FROM_ALL ${sources})
  target_include_directories(${target} SYSTEM PUBLIC ${out})
  target_compile_options(${target} PRIVATE
    -ffunction-sections -fdata-sections -fno-sanitize=undefined)
  target_link_libraries(${target} PUBLIC ${runtime})
endfunction()

# For programs: the full runtime, which has JSON.
intarsia_add_messages(intarsia_messages ${CMAKE_CURRENT_SOURCE_DIR} "" protobuf::libprotobuf)
set_target_properties(intarsia_messages PROPERTIES UNITY_BUILD OFF)  # Its files reuse names.

# For shared objects: the lite runtime, because the full one aborts when two of them register the
# same file. It also prints when a `string` is not UTF-8, so here those fields are `bytes`, the same
# on the wire and in C++, and the library checks the encoding itself.
set(lite_source ${CMAKE_CURRENT_BINARY_DIR}/lite_source)
foreach(proto IN LISTS protos)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${proto})
  file(READ ${proto} text)
  string(REGEX REPLACE " string ([a-z_]+ = )" " bytes \\1" text "${text}")
  file(CONFIGURE OUTPUT ${lite_source}/${proto} CONTENT "${text}" @ONLY)
endforeach()
intarsia_add_messages(intarsia_messages_lite ${lite_source} "lite:" protobuf::libprotobuf-lite)

add_library(intarsia_model STATIC
  base/block_list.cpp
  base/budget.cpp base/diagnostic.cpp base/graph.cpp base/wire.cpp grammar/adjacency.cpp
  grammar/analyses.cpp grammar/cfg.cpp grammar/classify.cpp grammar/erasures.cpp
  grammar/expressions.cpp grammar/follow_sets.cpp grammar/lowering.cpp grammar/neighbours.cpp
  grammar/quote.cpp grammar/rule_set.cpp grammar/transforms.cpp grammar/usefulness.cpp
  grammar/validate.cpp)
target_link_libraries(intarsia_model PUBLIC intarsia_options intarsia_messages_lite Boost::headers)
intarsia_archive(intarsia_model)
intarsia_archive(intarsia_messages_lite)
