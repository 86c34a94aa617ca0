add_library(intarsia_chart_refusals STATIC phrase_refusals.cpp)
target_link_libraries(intarsia_chart_refusals PUBLIC intarsia_engine)

add_library(intarsia_chart STATIC
  chart.cpp chart_graph.cpp derivations.cpp fault.cpp form_lists.cpp insertion_engine.cpp labels.cpp
  matcher.cpp phrase_chart.cpp phrase_engine.cpp rule_trie.cpp skeleton.cpp vertices.cpp)
target_link_libraries(intarsia_chart PUBLIC intarsia_chart_refusals intarsia_context_free
  intarsia_gap_table)
