intarsia_add_engine(chart_refusals SOURCES phrase_refusals.cpp
  LINK intarsia_engine)

intarsia_add_engine(chart SOURCES
  insertion_engine.cpp phrase_chart.cpp phrase_engine.cpp skeleton_filter.cpp
  chart/chart.cpp chart/chart_graph.cpp chart/fault.cpp chart/form_lists.cpp chart/labels.cpp
  chart/matcher.cpp chart/outline.cpp chart/phrase_grammar.cpp chart/pruner.cpp chart/rule_trie.cpp
  chart/skeleton.cpp chart/step_writer.cpp chart/tracing.cpp chart/two_way_chart.cpp
  chart/vertices.cpp
  parses/context_trie.cpp parses/gap_grammar.cpp parses/packed_parses.cpp parses/scheduled_forest.cpp
  parses/schedules.cpp parses/skeleton_forest.cpp parses/step_order.cpp parses/tied_forest.cpp
  search/form_graph.cpp search/padded_chart.cpp search/parse_search.cpp
  search/shortening_search.cpp
  LINK intarsia_chart_refusals intarsia_context_free intarsia_gap_table)
