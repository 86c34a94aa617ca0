add_custom_target(intarsia_backends)

# Adds a library that backends may use.
function(intarsia_add_engine name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK")
  add_library(intarsia_${name} STATIC ${arg_SOURCES})
  target_link_libraries(intarsia_${name} PUBLIC ${arg_LINK})
  intarsia_archive(intarsia_${name})
endfunction()

# Adds a backend, whose SOURCES define intarsia_backend_init and may use the LINK libraries. It is
# compiled once, with that function renamed, for both libintarsia.a and lib/intarsia/NAME.so.
function(intarsia_add_backend name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK")
  string(MAKE_C_IDENTIFIER start_${name} entry)
  intarsia_add_engine(${entry} SOURCES ${arg_SOURCES} LINK intarsia_plugin ${arg_LINK})
  target_compile_definitions(intarsia_${entry} PRIVATE intarsia_backend_init=${entry})
  set_property(GLOBAL APPEND PROPERTY INTARSIA_ENTRY_POINTS ${entry})
  if(NOT BUILD_SHARED_LIBS)
    return()
  endif()

  set(target intarsia_backend_${name})
  add_library(${target} MODULE ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/sdk/entry_point.c)
  target_compile_definitions(${target} PRIVATE RENAMED_ENTRY_POINT=${entry})
  target_link_libraries(${target} PRIVATE intarsia_${entry})
  set_target_properties(${target} PROPERTIES
    PREFIX "" OUTPUT_NAME ${name} LIBRARY_OUTPUT_DIRECTORY $<TARGET_FILE_DIR:intarsia>/intarsia)
  intarsia_seal(${target})
  add_dependencies(intarsia_backends ${target})
  install(TARGETS ${target} LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/intarsia)
endfunction()

add_subdirectory(sdk)
add_subdirectory(engines/forest)
add_subdirectory(engines/gap_table)
add_subdirectory(engines/context_free)
add_subdirectory(engines/collapsing_chart)
add_subdirectory(plugins/simple)
add_subdirectory(plugins/l11)
add_subdirectory(plugins/acsg)
add_subdirectory(plugins/general)
add_subdirectory(plugins/acsg_basic)
