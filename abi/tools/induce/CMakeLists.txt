intarsia_add_part(induce SOURCES
  dependency_tree.cpp induce.cpp insertion_counts.cpp)
