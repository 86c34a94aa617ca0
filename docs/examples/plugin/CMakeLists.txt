# A backend built outside Intarsia's tree. It needs the installed headers, and links to nothing.
cmake_minimum_required(VERSION 3.22)
project(RegularBackend LANGUAGES C)

find_package(Intarsia 1 REQUIRED)

add_library(regular MODULE automaton.c regular.c wire.c)
target_link_libraries(regular PRIVATE Intarsia::headers)
set_target_properties(regular PROPERTIES
  PREFIX "" C_STANDARD 99 C_EXTENSIONS OFF C_VISIBILITY_PRESET hidden)
