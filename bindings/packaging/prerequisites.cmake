# Names every missing system package at once. pip and Cargo cannot install them, and would otherwise
# show them one failed build at a time, in CMake's words.
function(intarsia_require_prerequisites)
  find_package(Boost QUIET CONFIG)
  find_package(PkgConfig QUIET)
  find_library(protobuf_library protobuf-lite NO_CACHE)
  find_program(protoc_program protoc NO_CACHE)
  find_path(utf8proc_header utf8proc.h NO_CACHE)
  find_path(pcre2_header pcre2.h NO_CACHE)

  set(findings
    Boost_FOUND PkgConfig_FOUND protobuf_library protoc_program utf8proc_header pcre2_header)
  set(packages
    libboost-dev pkg-config libprotobuf-dev protobuf-compiler libutf8proc-dev libpcre2-dev)
  if(INTARSIA_BUILD_CLI OR NOT DEFINED INTARSIA_BUILD_CLI)
    find_package(CLI11 QUIET CONFIG)
    list(APPEND findings CLI11_FOUND)
    list(APPEND packages libcli11-dev)
  endif()
  if(SKBUILD)
    find_package(Python QUIET COMPONENTS Interpreter Development.SABIModule)
    list(APPEND findings Python_Development.SABIModule_FOUND)
    list(APPEND packages python3-dev)
  endif()
  set(missing)
  foreach(found package IN ZIP_LISTS findings packages)
    if(NOT ${found})
      string(APPEND missing " ${package}")
    endif()
  endforeach()
  if(missing)
    message(FATAL_ERROR
      "Intarsia is built from source, and needs system packages that this machine lacks. "
      "On Debian or Ubuntu, run this and try again; elsewhere, install their equivalents:\n"
      "  apt-get install${missing}\n")
  endif()
endfunction()

intarsia_require_prerequisites()
