# The extension module intarsia._core, which only pip's build makes.
find_package(Python REQUIRED COMPONENTS Interpreter Development.SABIModule)

Python_add_library(intarsia_python MODULE USE_SABI 3.10 core/json.c core/module.c core/node.c)
target_link_libraries(intarsia_python PRIVATE intarsia)
set_target_properties(intarsia_python PROPERTIES
  OUTPUT_NAME _core
  SUFFIX .abi3.so # WITH_SOABI gives, under Python 3.15, a name that earlier versions do not look for.
  INSTALL_RPATH $ORIGIN/native/${CMAKE_INSTALL_LIBDIR}
  UNITY_BUILD OFF)
install(TARGETS intarsia_python DESTINATION ${SKBUILD_PLATLIB_DIR}/intarsia)
