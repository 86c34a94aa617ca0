intarsia_add_engine(forest SOURCES
  best_trees.cpp count.cpp first_trees.cpp viterbi.cpp
  LINK intarsia_engine)
