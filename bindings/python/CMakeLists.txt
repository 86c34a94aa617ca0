# The extension module intarsia._core, which only pip's build makes.
find_package(Python QUIET COMPONENTS Interpreter Development.SABIModule)
if(NOT Python_Development.SABIModule_FOUND)
  message(FATAL_ERROR
    "Intarsia is built from source, and needs Python's headers, which this machine lacks. "
    "On Debian or Ubuntu, run this and try again; elsewhere, install its equivalent:\n"
    "  apt-get install python3-dev\n")
endif()

Python_add_library(intarsia_python MODULE USE_SABI 3.10 WITH_SOABI core/module.c core/node.c)
target_link_libraries(intarsia_python PRIVATE intarsia)
set_target_properties(intarsia_python PROPERTIES
  OUTPUT_NAME _core
  INSTALL_RPATH $ORIGIN/native/${CMAKE_INSTALL_LIBDIR}
  UNITY_BUILD OFF)
install(TARGETS intarsia_python DESTINATION ${SKBUILD_PLATLIB_DIR}/intarsia)
