if(NOT INTARSIA_BUILD_CLI)
  return()
endif()
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

# These use the program as a shell would, with Python's standard library alone.
set(names
  arguments docs find grammars includes limits lists negation parse pictures quantities readings
  streams terminal text)
if(NOT INTARSIA_SANITIZE)
  list(APPEND names memory)  # A sanitizer's own memory would swamp the program's.
endif()
foreach(name IN LISTS names)
  add_test(NAME cli.${name}
    COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py)
  set_tests_properties(cli.${name} PROPERTIES
    TIMEOUT 600 ENVIRONMENT INTARSIA_PROGRAM=$<TARGET_FILE:intarsia_cli>)
endforeach()
