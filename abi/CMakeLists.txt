find_package(PkgConfig REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET GLOBAL libutf8proc)
pkg_check_modules(pcre2 REQUIRED IMPORTED_TARGET GLOBAL libpcre2-8)

add_library(intarsia SHARED)
add_library(Intarsia::intarsia ALIAS intarsia)
target_include_directories(intarsia PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
set_target_properties(intarsia PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 1)
intarsia_seal(intarsia)

# Adds the sources of one folder to libintarsia.
function(intarsia_add_part name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK")
  add_library(intarsia_${name} OBJECT ${arg_SOURCES})
  target_link_libraries(intarsia_${name} PUBLIC intarsia_model ${arg_LINK})
  target_link_libraries(intarsia PRIVATE intarsia_${name})
endfunction()

add_subdirectory(text)
add_subdirectory(notation)
add_subdirectory(input)
add_subdirectory(host)
add_subdirectory(tools/check)
add_subdirectory(tools/generate)
add_subdirectory(tools/induce)
add_subdirectory(render)
add_subdirectory(api)
