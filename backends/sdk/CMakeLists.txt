intarsia_add_engine(engine SOURCES engine.cpp processor.cpp
  LINK intarsia_model)

intarsia_add_engine(plugin SOURCES
  first_rule.cpp name_order.cpp plugin.cpp result_answer.cpp session.cpp
  LINK intarsia_engine)
