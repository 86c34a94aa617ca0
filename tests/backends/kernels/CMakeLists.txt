intarsia_add_test(kernels
  SOURCES choice_test.cpp cky_test.cpp lr_test.cpp trials.cpp ../context_free/span_oracle.cpp
  LINK intarsia_context_free_kernels)
