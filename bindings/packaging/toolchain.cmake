# Finds protobuf, and refuses by name a compiler or a protobuf that cannot build the project.

function(intarsia_require_version name found least reason)
  if(found VERSION_LESS least)
    message(FATAL_ERROR
      "Intarsia needs ${name} ${least} or later, ${reason}. This is ${name} ${found}.")
  endif()
endfunction()

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  intarsia_require_version(GCC ${CMAKE_CXX_COMPILER_VERSION} 11 "for the library of C++20")
elseif(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  intarsia_require_version(Clang ${CMAKE_CXX_COMPILER_VERSION} 16 "for the ranges of C++20")
endif()

# Protobuf's own package knows what its libraries need beside them. Debian ships none.
find_package(Protobuf QUIET CONFIG)
if(NOT Protobuf_FOUND)
  find_package(Protobuf REQUIRED MODULE)
  if(Protobuf_VERSION VERSION_GREATER_EQUAL 3.22)
    message(FATAL_ERROR
      "protobuf ${Protobuf_VERSION} needs Abseil, and only its own CMake package says which parts. "
      "Put the prefixes of protobuf-config.cmake and abslConfig.cmake in CMAKE_PREFIX_PATH.")
  endif()
endif()
intarsia_require_version(protobuf ${Protobuf_VERSION} 3.12 "for the `optional` of proto3")

file(CONFIGURE OUTPUT toolchain.txt CONTENT "${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION} \
for ${CMAKE_SYSTEM_PROCESSOR}, protobuf ${Protobuf_VERSION}\n")
