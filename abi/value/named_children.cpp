#include "abi/value/named_children.h"

#include <algorithm>
#include <deque>

#include "proto/base/groups.h"

namespace intarsia::value {
namespace {

// Hands out each name's place in a list that is being made.
class Collector {
 public:
  Collector(Vec<std::uint32_t> &places, Budget &budget) : places_(places), budget_(budget) {}

  template <class Combine>
  void add(NamedChildren::Child child, Combine combine) {
    budget_.spend(2);
    std::uint32_t &place = places_[child.name];
    if (place >= made.names.size() || made.names[place].name != child.name) {
      place = static_cast<std::uint32_t>(made.names.size());
      made.names.push_back({child.name, 0});
    }
    made.names[place].most = combine(made.names[place].most, child.most);
  }

  template <class Combine>
  void add(const NamedChildren &more, Combine combine) {
    for (const NamedChildren::Child child : more.names) {
      add(child, combine);
    }
    made.most = combine(made.most, more.most);
  }

  NamedChildren made;

 private:
  Vec<std::uint32_t> &places_;  // by name; an entry counts only if the list bears it out
  Budget &budget_;
};

std::uint8_t both(std::uint8_t a, std::uint8_t b) {
  return static_cast<std::uint8_t>(std::min(a + b, 2));
}

std::uint8_t either(std::uint8_t a, std::uint8_t b) { return std::max(a, b); }

std::size_t total_of(const NamedChildren &children) {
  std::size_t total = children.most;
  for (const NamedChildren::Child child : children.names) {
    total += child.most;
  }
  return total;
}

}  // namespace

// Counts only grow, so it looks at a rule again whenever a hidden symbol in it has gained.
ChildFinder::ChildFinder(const RuleSet &grammar, Budget &budget)
    : grammar_(grammar),
      budget_(budget),
      charge_(budget),
      of_hidden_(grammar.symbol_count(), &budget),
      in_rule_(grammar.symbol_count(), &budget) {
  const auto is_hidden = [&](SymbolId id) { return grammar.symbols()[id].hidden; };
  const auto head_of = [](const Rule &rule) { return rule.replaced().front(); };
  const auto for_each_hidden_rule = [&](auto visit) {
    for (const Rule &rule : grammar.rules()) {
      if (rule.replaced().size() == 1 && is_hidden(head_of(rule))) {
        visit(rule);
      }
    }
  };
  const Groups<const Rule *> rules(grammar.symbol_count(), budget, [&](auto add) {
    for_each_hidden_rule([&](const Rule &rule) { add(head_of(rule), &rule); });
  });
  const Groups<SymbolId> users(grammar.symbol_count(), budget, [&](auto add) {
    for_each_hidden_rule([&](const Rule &rule) {
      for (const SymbolId id : rule.replacement()) {
        add(id, head_of(rule));
      }
    });
  });
  std::pmr::deque<SymbolId> queue(&budget);
  Vec<bool> is_queued(grammar.symbol_count(), false, &budget);
  const auto enqueue = [&](SymbolId id) {
    budget.spend();
    if (!is_queued[id]) {
      is_queued[id] = true;
      queue.push_back(id);
    }
  };
  for_each_hidden_rule([&](const Rule &rule) { enqueue(head_of(rule)); });
  Vec<std::uint32_t> in_head(grammar.symbol_count(), &budget);
  for (; !queue.empty(); queue.pop_front()) {
    const SymbolId head = queue.front();
    is_queued[head] = false;
    Collector all(in_head, budget);
    for (const Rule *rule : rules[head]) {
      all.add(under(*rule), either);
    }
    if (total_of(all.made) != total_of(of_hidden_[head])) {
      charge_.add((all.made.names.size() - of_hidden_[head].names.size()) *
                  sizeof all.made.names[0]);
      of_hidden_[head] = std::move(all.made);
      std::ranges::for_each(users[head], enqueue);
    }
  }
}

NamedChildren ChildFinder::under(const Rule &rule) {
  Collector row(in_rule_, budget_);
  for (const SymbolId id : rule.replacement()) {
    const Symbol &symbol = grammar_.symbols()[id];
    if (symbol.hidden) {
      row.add(of_hidden_[id], both);
    } else if (!symbol.terminal) {
      row.add(NamedChildren::Child{id, 1}, both);
      row.made.most = both(row.made.most, 1);
    }
  }
  return std::move(row.made);
}

}  // namespace intarsia::value
