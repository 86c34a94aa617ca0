intarsia_add_test(scan SOURCES random_texts_test.cpp reading_oracle.cpp text_contexts_test.cpp
  tokens_test.cpp ways_test.cpp
  LINK intarsia_test_support)

intarsia_add_test(scan_work SOURCES work_test.cpp
  LINK intarsia_scan intarsia_input intarsia_notation intarsia_value intarsia_text)
