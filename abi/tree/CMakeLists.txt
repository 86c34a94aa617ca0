target_sources(intarsia_host PRIVATE
  derivation_message.cpp evaluator.cpp flat_tree.cpp owned_tree.cpp replay.cpp)
