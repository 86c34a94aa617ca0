# Each NAME.cfg becomes a row of the table in notation/link/built_in.cpp. That is made while
# configuring, so that it is there for any tool that reads the sources.
set(names
  en/numbers en/quantities
  en/amounts en/dates en/durations en/measures en/money en/number-words)

set(rows "")
foreach(name IN LISTS names)
  file(READ ${name}.cfg text)
  string(APPEND rows "{\"${name}\", R\"grammar(${text})grammar\"},\n")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${name}.cfg)
endforeach()
file(CONFIGURE OUTPUT built_in_grammars.inc CONTENT "@rows@" @ONLY)
target_include_directories(intarsia_notation PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
