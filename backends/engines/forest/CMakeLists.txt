add_library(intarsia_forest STATIC
  best_trees.cpp count.cpp first_trees.cpp viterbi.cpp)
target_link_libraries(intarsia_forest PUBLIC intarsia_engine)
