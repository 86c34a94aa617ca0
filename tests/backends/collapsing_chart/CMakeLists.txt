intarsia_add_test(chart
  SOURCES answers_test.cpp random_test.cpp refusals_test.cpp scale_test.cpp
  LINK intarsia_test_support)
