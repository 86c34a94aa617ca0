intarsia_add_test(chart
  SOURCES answers_test.cpp counting_test.cpp erasing_test.cpp random_test.cpp refusals_test.cpp
    scale_test.cpp
  LINK intarsia_test_support)
intarsia_add_test(chart_methods SOURCES methods_test.cpp LINK intarsia_chart)
