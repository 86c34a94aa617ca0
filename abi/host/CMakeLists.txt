intarsia_add_part(host
  SOURCES
    backend.cpp batch.cpp compiled_grammar.cpp host.cpp host_api.cpp lexicon.cpp parallel.cpp
    parser.cpp parser_api.cpp replay.cpp reply.cpp result.cpp sentence.cpp shared_library.cpp
    worker.cpp
  LINK Threads::Threads ${CMAKE_DL_LIBS})
target_compile_definitions(intarsia_host PRIVATE BOOST_DLL_USE_STD_FS)
