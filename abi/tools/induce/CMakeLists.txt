intarsia_add_part(induce SOURCES
  dependency_tree.cpp gap_model.cpp induce.cpp insertion_counts.cpp)
