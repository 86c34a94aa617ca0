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

if(TARGET intarsia_cli)
  intarsia_path_between(bin_to_lib ${CMAKE_INSTALL_BINDIR} ${CMAKE_INSTALL_LIBDIR})
  set_property(TARGET intarsia_cli APPEND PROPERTY INSTALL_RPATH $ORIGIN/${bin_to_lib})
  install(TARGETS intarsia_cli)
endif()

# A wheel cannot hold symbolic links, so it gets the library once, under its soname.
if(SKBUILD)
  set_property(TARGET intarsia PROPERTY VERSION)
  install(TARGETS intarsia LIBRARY NAMELINK_SKIP)
  return()
endif()

install(TARGETS intarsia intarsia_cpp EXPORT IntarsiaTargets)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/intarsia ${PROJECT_SOURCE_DIR}/proto/intarsia
  ../cpp/include/intarsia TYPE INCLUDE)

set(pkgconfig_dir ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
intarsia_path_between(pkgconfig_to_prefix ${pkgconfig_dir} ${CMAKE_INSTALL_PREFIX})
intarsia_path_between(prefix_to_lib ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_LIBDIR})
intarsia_path_between(prefix_to_include ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_INCLUDEDIR})
configure_file(intarsia.pc.in intarsia.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/intarsia.pc DESTINATION ${pkgconfig_dir})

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
