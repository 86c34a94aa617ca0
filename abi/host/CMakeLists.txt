intarsia_add_part(host SOURCES
  backend.cpp backend_workspace.cpp compiled_grammar.cpp guards.cpp host.cpp parallel.cpp parser.cpp
  pattern_names.cpp plugin_files.cpp plugin_loader.cpp reply.cpp result.cpp backend_result.cpp search.cpp
  work_limits.cpp worker.cpp
  LINK Threads::Threads ${CMAKE_DL_LIBS})
target_compile_definitions(intarsia_host PRIVATE BOOST_DLL_USE_STD_FS)
