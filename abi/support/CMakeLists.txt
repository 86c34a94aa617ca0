intarsia_add_part(support SOURCES boundary.cpp diagnostics.cpp names.cpp unicode.cpp work_limits.cpp
  LINK PkgConfig::utf8proc)
target_compile_definitions(intarsia_support PRIVATE INTARSIA_RELEASE="${PROJECT_VERSION}")
