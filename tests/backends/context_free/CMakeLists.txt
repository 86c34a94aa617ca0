intarsia_add_test(context_free
  SOURCES cases_test.cpp lattice_test.cpp property_test.cpp scale_test.cpp
    short_recognizer_test.cpp span_oracle.cpp
  LINK intarsia_context_free)
