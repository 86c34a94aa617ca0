intarsia_add_test(render
  SOURCES faults_test.cpp shortening_test.cpp text_test.cpp trees_test.cpp
  LINK intarsia_test_support)
