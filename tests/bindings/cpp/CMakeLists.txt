intarsia_add_test(cpp_interface SOURCES grammars_test.cpp search_test.cpp sentences_test.cpp
  trees_test.cpp values_test.cpp LINK Intarsia::cpp)
