# The C++ face of intarsia.h that the program and the tests share.
add_library(intarsia_client INTERFACE)
target_link_libraries(intarsia_client INTERFACE intarsia intarsia_messages intarsia_options)

if(INTARSIA_BUILD_CLI)
  add_subdirectory(cli)
endif()
if(INTARSIA_BUILD_TESTS)
  add_subdirectory(c)
endif()
if(SKBUILD)
  add_subdirectory(python)
endif()
add_subdirectory(packaging)
