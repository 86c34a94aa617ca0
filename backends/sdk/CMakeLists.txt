add_library(intarsia_engine STATIC engine.cpp processor.cpp)
target_link_libraries(intarsia_engine PUBLIC intarsia_model)

add_library(intarsia_plugin OBJECT
  first_rule.cpp name_order.cpp plugin.cpp result_answer.cpp session.cpp)
target_link_libraries(intarsia_plugin PUBLIC intarsia_engine)
