find_package(CLI11 2.1 REQUIRED CONFIG)

add_executable(intarsia_cli
  answerer.cpp
  cancel.cpp
  command_line.cpp
  feed.cpp
  files.cpp
  find_answerer.cpp
  find_command.cpp
  generate_command.cpp
  grammar_commands.cpp
  grammar_file.cpp
  grammar_limits.cpp
  json.cpp
  main.cpp
  match_writer.cpp
  parse_answerer.cpp
  parse_command.cpp
  pipeline.cpp
  printer.cpp
  progress.cpp
  report_commands.cpp
  sentence_command.cpp
  svg_sheet.cpp
  terminal.cpp)
set_target_properties(intarsia_cli PROPERTIES OUTPUT_NAME intarsia UNITY_BUILD_BATCH_SIZE 0)
target_link_libraries(intarsia_cli
  PRIVATE Intarsia::cpp intarsia_messages intarsia_options CLI11::CLI11 Threads::Threads)

# CLI11 is slow to compile, and gains nothing from being optimized for speed.
set_source_files_properties(command_line.cpp PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O0)

# The same program as one file that needs no other. It is built only when asked for, since not every
# system has its libraries as archives.
if(TARGET intarsia_static)
  pkg_check_modules(full QUIET protobuf)
  add_executable(intarsia_cli_static EXCLUDE_FROM_ALL $<TARGET_OBJECTS:intarsia_cli>)
  add_dependencies(intarsia_cli_static intarsia_cli)
  set_target_properties(intarsia_cli_static PROPERTIES OUTPUT_NAME intarsia-static)
  target_link_options(intarsia_cli_static PRIVATE -static -s)
  target_link_libraries(intarsia_cli_static
    PRIVATE $<TARGET_FILE:intarsia_messages> ${full_STATIC_LDFLAGS} intarsia_static)
endif()
