add_library(intarsia_cpp INTERFACE)
intarsia_publish(intarsia_cpp cpp)
target_include_directories(intarsia_headers INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/cpp/include>)
target_compile_features(intarsia_cpp INTERFACE cxx_std_20)
target_link_libraries(intarsia_cpp INTERFACE intarsia)

# The C++ face with generated messages, which the program and the tests share.
add_library(intarsia_client INTERFACE)
target_link_libraries(intarsia_client INTERFACE intarsia intarsia_messages intarsia_options)

if(INTARSIA_BUILD_CLI)
  add_subdirectory(cli)
endif()
if(INTARSIA_BUILD_TESTS)
  add_subdirectory(c)
  add_subdirectory(cpp)
endif()
if(SKBUILD)
  add_subdirectory(python)
endif()
