target_sources(intarsia_host PRIVATE
  block_list.cpp derivation_message.cpp flat_tree.cpp replay.cpp)
