cmake_minimum_required(VERSION 3.22)
project(BesideProtobuf LANGUAGES CXX)

find_package(Intarsia 1 REQUIRED)
find_package(Protobuf REQUIRED)

set(messages intarsia/v1/grammar.pb.cc intarsia/v1/result.pb.cc)
add_custom_command(OUTPUT ${messages}
  COMMAND protobuf::protoc --experimental_allow_proto3_optional -I ${Intarsia_PROTO_DIR}
    --cpp_out=. intarsia/v1/grammar.proto intarsia/v1/result.proto
  VERBATIM)

add_executable(beside_protobuf main.cpp ${messages})
target_include_directories(beside_protobuf PRIVATE ${PROJECT_BINARY_DIR})
target_link_libraries(beside_protobuf PRIVATE Intarsia::intarsia protobuf::libprotobuf)
# The hardest case: the program's message classes are in the global scope, under the library's names.
set_target_properties(beside_protobuf PROPERTIES ENABLE_EXPORTS ON)
