intarsia_add_engine(chart_refusals SOURCES phrase_refusals.cpp
  LINK intarsia_engine)

intarsia_add_engine(chart SOURCES
  chart.cpp chart_graph.cpp fault.cpp form_lists.cpp insertion_engine.cpp labels.cpp
  matcher.cpp outline.cpp phrase_chart.cpp phrase_engine.cpp phrase_grammar.cpp pruner.cpp
  rule_trie.cpp skeleton.cpp skeleton_filter.cpp step_writer.cpp tracing.cpp two_way_chart.cpp
  vertices.cpp
  parses/context_trie.cpp parses/gap_grammar.cpp parses/packed_parses.cpp parses/scheduled_forest.cpp
  parses/schedules.cpp parses/skeleton_forest.cpp parses/step_order.cpp
  search/form_graph.cpp search/padded_chart.cpp search/parse_search.cpp
  search/shortening_search.cpp
  LINK intarsia_chart_refusals intarsia_context_free intarsia_gap_table)
