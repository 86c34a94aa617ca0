# The libraries that users link. All are made of the same objects.

get_property(parts GLOBAL PROPERTY INTARSIA_PARTS)
get_property(archived GLOBAL PROPERTY INTARSIA_ARCHIVED)
get_property(entry_points GLOBAL PROPERTY INTARSIA_ENTRY_POINTS)

# Adds the object that defines intarsia_built_in_backends as the further arguments.
function(intarsia_list_built_in target)
  list(TRANSFORM ARGN REPLACE ".+" "intarsia_entry_point \\0" OUTPUT_VARIABLE declarations)
  list(TRANSFORM ARGN APPEND ", " OUTPUT_VARIABLE entries)
  list(JOIN entries "" entries)
  list(APPEND declarations "")  # So each ends with a semicolon, as CMake writes a list.
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/built_in.c.in ${target}.c @ONLY)
  add_library(${target} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${target}.c)
  target_link_libraries(${target} PRIVATE intarsia_options)
endfunction()

# Adds libNAME.a, which holds the OBJECTS and the ARCHIVES as one object. If a pattern is given to
# KEEP, every other name in it is made local.
function(intarsia_add_archive target name)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" KEEP "OBJECTS;ARCHIVES")
  set(object ${CMAKE_CURRENT_BINARY_DIR}/${name}.o)
  list(TRANSFORM arg_OBJECTS REPLACE ".+" "$<TARGET_OBJECTS:\\0>" OUTPUT_VARIABLE objects)
  list(TRANSFORM arg_ARCHIVES REPLACE ".+" "$<TARGET_FILE:\\0>" OUTPUT_VARIABLE archives)
  separate_arguments(flags UNIX_COMMAND "${CMAKE_CXX_FLAGS}")
  list(FILTER flags INCLUDE REGEX "^-(m|flto|-target=)")
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    list(APPEND flags -flinker-output=nolto-rel)  # objcopy can hide names only in machine code.
  endif()
  if(arg_KEEP)
    # A linker keeps one group of each name, even if a program means another thing by that name.
    set(hide COMMAND ${CMAKE_OBJCOPY} --remove-section=.group --wildcard
      --keep-global-symbol=${arg_KEEP} ${object})
  endif()
  add_custom_command(OUTPUT ${object}
    COMMAND ${CMAKE_CXX_COMPILER} ${flags} -r -nostdlib -o ${object} ${objects}
      -Wl,--whole-archive ${archives} -Wl,--no-whole-archive
    ${hide}
    DEPENDS ${arg_OBJECTS} ${objects} ${arg_ARCHIVES} COMMAND_EXPAND_LISTS VERBATIM)
  add_library(${target} STATIC ${object})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name} LINKER_LANGUAGE C
    ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
  target_link_libraries(${target} INTERFACE intarsia_headers)
endfunction()

if(BUILD_SHARED_LIBS)
  intarsia_list_built_in(intarsia_none_built_in)
  add_library(intarsia SHARED)
  target_link_libraries(intarsia PUBLIC intarsia_headers PRIVATE intarsia_none_built_in ${parts})
  set_target_properties(intarsia PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 1)
  intarsia_seal(intarsia)
  add_dependencies(intarsia intarsia_backends)
else()
  add_library(intarsia INTERFACE)
  target_link_libraries(intarsia INTERFACE intarsia_static)
endif()
intarsia_publish(intarsia intarsia)
if(SKBUILD)
  return()
endif()

# The system's libraries go by name, so that a linker takes their archives under -static.
pkg_check_modules(lite QUIET protobuf-lite)
if(NOT lite_FOUND)
  get_target_property(lite_file protobuf::libprotobuf-lite LOCATION)
  cmake_path(GET lite_file PARENT_PATH lite_folder)
  set(lite_STATIC_LDFLAGS -L${lite_folder} -lprotobuf-lite)
endif()
if(CMAKE_CXX_IMPLICIT_LINK_LIBRARIES MATCHES "(^|;)c\\+\\+(;|$)")
  set(runtime -lc++ -lc++abi -lm)
else()
  set(runtime -lstdc++ -lm)
endif()
set(intarsia_static_needs ${lite_STATIC_LDFLAGS} ${utf8proc_STATIC_LDFLAGS} ${pcre2_STATIC_LDFLAGS}
  ${runtime} ${CMAKE_THREAD_LIBS_INIT})
set(intarsia_sdk_needs ${lite_STATIC_LDFLAGS})
foreach(folder IN LISTS CMAKE_C_IMPLICIT_LINK_DIRECTORIES)
  list(REMOVE_ITEM intarsia_static_needs -L${folder})
  list(REMOVE_ITEM intarsia_sdk_needs -L${folder})
endforeach()

# Only the C interface is visible, as in the shared library. So a program may use any C++ name, and
# link the same messages itself.
intarsia_list_built_in(intarsia_all_built_in ${entry_points})
intarsia_add_archive(intarsia_static intarsia
  OBJECTS intarsia_all_built_in ${parts} ARCHIVES ${archived} KEEP intarsia_*)
target_link_libraries(intarsia_static INTERFACE ${intarsia_static_needs})
intarsia_publish(intarsia_static static)

# A plugin that links this is sealed as ours are.
intarsia_add_archive(intarsia_sdk intarsia-sdk
  ARCHIVES intarsia_plugin intarsia_engine intarsia_model intarsia_messages_lite)
target_link_libraries(intarsia_sdk INTERFACE ${intarsia_sdk_needs})
target_compile_features(intarsia_sdk INTERFACE cxx_std_20)
target_include_directories(intarsia_sdk INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/backends/sdk/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/intarsia/sdk>)
target_link_options(intarsia_sdk INTERFACE LINKER:-z,nodelete LINKER:--gc-sections
  $<BUILD_INTERFACE:LINKER:--version-script=${PROJECT_SOURCE_DIR}/include/exports.map>
  $<INSTALL_INTERFACE:LINKER:--version-script=$<INSTALL_PREFIX>/${CMAKE_INSTALL_INCLUDEDIR}/intarsia/sdk/exports.map>)
intarsia_publish(intarsia_sdk sdk)

# As `find_package` sets them.
if(NOT PROJECT_IS_TOP_LEVEL)
  set(Intarsia_PLUGIN_DIR ${PROJECT_BINARY_DIR}/lib/intarsia CACHE INTERNAL "")
  set(Intarsia_PROTO_DIR ${PROJECT_SOURCE_DIR}/proto CACHE INTERNAL "")
endif()
