add_library(intarsia_order_oracle STATIC order_oracle.cpp written_grammar.cpp)
target_link_libraries(intarsia_order_oracle PUBLIC intarsia_options)
intarsia_optimize(-O1 intarsia_order_oracle)

intarsia_add_test(order SOURCES asking_test.cpp cases_test.cpp
  LINK intarsia_order_oracle intarsia_test_support)

# The order concerns operators, so the kernels get their rules from the reader of grammar text.
intarsia_add_test(order_kernels SOURCES kernels_test.cpp work_test.cpp
  LINK intarsia_order_oracle intarsia_context_free_kernels intarsia_notation intarsia_value
    intarsia_text)
