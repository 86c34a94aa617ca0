// Lists the constituents and productions of a forest with their spans.
#pragma once

#include "backends/common/flat_map.h"
#include "backends/context_free/chart.h"
#include "backends/context_free/context_free.h"
#include "backends/context_free/parse_forest.h"
#include "backends/context_free/pile.h"
#include "backends/context_free/trie.h"
#include "backends/forest/forest.h"
#include "proto/model/budget.h"

namespace intarsia::context_free {

class PartFinder {
 public:
  PartFinder(const Trie &trie, ParseForest &forest, Budget &budget);

  // Valid until the next call.
  const Parts &find();

 private:
  // An item's node has one end. Any other is shared between ends, and is visited for each.
  struct Visit {
    ForestNode node;
    Position end;
  };

  struct Application {
    Label head;
    Position begin;
    Position end;
    StateId state;

    auto operator<=>(const Application &) const = default;
  };

  void enqueue(ForestNode node, Position end);
  void visit(Visit visit);
  void list_applications();

  const Trie &trie_;
  ParseForest &forest_;
  Budget &budget_;
  Pile<Visit> agenda_;
  Pile<bool> seen_items_;  // by node
  FlatMap seen_others_;    // by node and end
  Vec<Alternative> alternatives_;
  Vec<Application> applications_;
  Parts parts_;
};

}  // namespace intarsia::context_free
