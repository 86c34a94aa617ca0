# Stands in for the project's CMakeLists.txt, so that pip builds a wheel around the installed tree
# PREBUILT and compiles only the extension module.
cmake_minimum_required(VERSION 3.26)
project(Prebuilt LANGUAGES C)

file(GLOB library ${PREBUILT}/lib*/libintarsia.so)
cmake_path(GET library PARENT_PATH folder)
cmake_path(GET folder FILENAME CMAKE_INSTALL_LIBDIR)
add_library(intarsia SHARED IMPORTED)
set_target_properties(intarsia PROPERTIES
  IMPORTED_LOCATION ${library}
  INTERFACE_INCLUDE_DIRECTORIES ${PREBUILT}/include)

install(DIRECTORY ${PREBUILT}/ DESTINATION . USE_SOURCE_PERMISSIONS PATTERN *.a EXCLUDE)
add_subdirectory(../.. python)
