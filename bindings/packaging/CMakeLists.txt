# What `cmake --install` and CPack deliver. Every path in the tree is relative, so it can be moved.
# Each plugin is installed where it is defined, by intarsia_add_backend.
include(CMakePackageConfigHelpers)

# Stores in `variable` the way from one folder of the installed tree to another.
function(intarsia_path_between variable from to)
  cmake_path(ABSOLUTE_PATH from BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX})
  cmake_path(ABSOLUTE_PATH to BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX})
  cmake_path(RELATIVE_PATH to BASE_DIRECTORY ${from} OUTPUT_VARIABLE ${variable})
  set(${variable} ${${variable}} PARENT_SCOPE)
endfunction()

intarsia_path_between(bin_to_lib ${CMAKE_INSTALL_BINDIR} ${CMAKE_INSTALL_LIBDIR})
foreach(program IN ITEMS intarsia_cli intarsia_validator)
  if(TARGET ${program})
    if(BUILD_SHARED_LIBS)
      set_property(TARGET ${program} APPEND PROPERTY INSTALL_RPATH $ORIGIN/${bin_to_lib})
    endif()
    install(TARGETS ${program})
  endif()
endforeach()

# A wheel cannot hold symbolic links, so it gets the library once, under its soname.
if(SKBUILD)
  set_property(TARGET intarsia PROPERTY VERSION)
  install(TARGETS intarsia LIBRARY NAMELINK_SKIP)
  return()
endif()

install(TARGETS intarsia intarsia_static intarsia_sdk intarsia_headers intarsia_cpp
  EXPORT IntarsiaTargets)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/intarsia ${PROJECT_SOURCE_DIR}/proto/intarsia
  ../cpp/include/intarsia ${PROJECT_SOURCE_DIR}/backends/sdk/include/intarsia TYPE INCLUDE)

# What sdk.hpp includes. Plugins are written against these headers, so they too may only grow.
set(sdk_dir ${CMAKE_INSTALL_INCLUDEDIR}/intarsia/sdk)
foreach(header IN ITEMS backends/sdk/engine.h backends/sdk/plugin.h proto/base/budget.h
    proto/base/diagnostic.h proto/grammar/classify.h proto/grammar/lattice.h proto/grammar/quote.h
    proto/grammar/rule_set.h)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES ${PROJECT_SOURCE_DIR}/${header} DESTINATION ${sdk_dir}/${folder})
endforeach()
install(FILES ${PROJECT_SOURCE_DIR}/include/exports.map DESTINATION ${sdk_dir})

set(pkgconfig_dir ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
intarsia_path_between(pkgconfig_to_prefix ${pkgconfig_dir} ${CMAKE_INSTALL_PREFIX})
intarsia_path_between(prefix_to_lib ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_LIBDIR})
intarsia_path_between(prefix_to_include ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_INCLUDEDIR})

# Installs NAME.pc. It is finished while installing, when the prefix is known.
function(intarsia_install_pc name cflags)
  list(JOIN ARGN " " libs)
  list(JOIN intarsia_static_needs " " private_libs)
  set(draft ${CMAKE_CURRENT_BINARY_DIR}/${name}.pc.in)
  configure_file(intarsia.pc.in ${draft} @ONLY)
  install(CODE "
    set(draft [[${draft}]])
    set(libdir [[${CMAKE_INSTALL_LIBDIR}]])
    include([[${CMAKE_CURRENT_SOURCE_DIR}/install_pc.cmake]])")
endfunction()

set(static_libs -l:libintarsia.a ${intarsia_static_needs})
intarsia_install_pc(intarsia-static "" ${static_libs})
if(BUILD_SHARED_LIBS)
  intarsia_install_pc(intarsia "" -Wl,-rpath,RUN_PATH -lintarsia)
else()
  intarsia_install_pc(intarsia "" ${static_libs})
endif()
intarsia_install_pc(intarsia-sdk [[ -I${includedir}/intarsia/sdk]]
  -lintarsia-sdk ${intarsia_sdk_needs} -Wl,-z,nodelete,--gc-sections
  [[-Wl,--version-script=${includedir}/intarsia/sdk/exports.map]])

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Intarsia)
configure_package_config_file(IntarsiaConfig.cmake.in IntarsiaConfig.cmake
  INSTALL_DESTINATION ${package_dir} PATH_VARS CMAKE_INSTALL_INCLUDEDIR CMAKE_INSTALL_LIBDIR)
write_basic_package_version_file(IntarsiaConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT IntarsiaTargets NAMESPACE Intarsia:: DESTINATION ${package_dir})
install(FILES
  ${CMAKE_CURRENT_BINARY_DIR}/IntarsiaConfig.cmake
  ${CMAKE_CURRENT_BINARY_DIR}/IntarsiaConfigVersion.cmake
  DESTINATION ${package_dir})

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ DEB)
  set(CPACK_PACKAGE_NAME intarsia)
  set(CPACK_PACKAGE_VENDOR "The Intarsia authors")
  set(CPACK_PACKAGE_CONTACT ${CPACK_PACKAGE_VENDOR})
  set(CPACK_PACKAGE_FILE_NAME
    intarsia-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
  set(CPACK_STRIP_FILES ON)
  set(CPACK_VERBATIM_VARIABLES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "The library, its backends, the intarsia program, and the files to build against them.")
  set(CPACK_DEBIAN_PACKAGE_SECTION text)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  # CPack could write these itself, but then warns that each plugin has no soname.
  file(CONFIGURE OUTPUT shlibs CONTENT "libintarsia 1 intarsia (>= ${PROJECT_VERSION})\n")
  file(CONFIGURE OUTPUT triggers CONTENT "activate-noawait ldconfig\n")
  set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA
    ${CMAKE_CURRENT_BINARY_DIR}/shlibs ${CMAKE_CURRENT_BINARY_DIR}/triggers)
  include(CPack)
endif()
