#include "proto/grammar/neighbours.h"

#include <cstddef>
#include <cstdint>

#include "proto/base/groups.h"
#include "proto/base/numbering.h"

namespace intarsia {
namespace {

// For each symbol a list that grows, even while it is being read.
class SymbolLists {
 public:
  SymbolLists(std::size_t count, Budget &budget) : heads_(count, kEnd, &budget), links_(&budget) {}

  void add(SymbolId owner, SymbolId value) {
    links_.push_back({value, heads_[owner]});
    heads_[owner] = static_cast<std::uint32_t>(links_.size() - 1);
  }

  template <class Visit>
  void for_each(SymbolId owner, Visit visit) const {
    for (std::uint32_t at = heads_[owner]; at != kEnd; at = links_[at].next) {
      visit(links_[at].value);
    }
  }

 private:
  static constexpr std::uint32_t kEnd = UINT32_MAX;

  struct Link {
    SymbolId value;
    std::uint32_t next;
  };

  Vec<std::uint32_t> heads_;
  Vec<Link> links_;
};

// What is known of the left side of each symbol, or of the right.
struct Flank {
  Flank(std::size_t count, Budget &budget)
      : neighbours(count, budget), heirs(count, budget), successions(budget) {}

  SymbolLists neighbours;
  SymbolLists heirs;            // the symbols that a rule can put in its place, beside them
  Numbering<Pair> successions;  // each symbol with each of its heirs
};

class NeighbourSearch {
 public:
  NeighbourSearch(const RuleSet &grammar, Budget &budget, std::int64_t spare_steps)
      : grammar_(grammar),
        budget_(budget),
        gap_(grammar.symbol_count()),
        stand_ins_(gap_, gap_ + 1, &budget),
        pairs_(budget),
        left_(gap_ + 2, budget),
        right_(gap_ + 2, budget),
        steps_left_(spare_steps) {
    for (const Rule &rule : grammar.rules()) {
      for (const SymbolId id : rule.before) {
        stand_ins_[id] = id;
      }
      steps_left_ += kStepsPerSymbol * std::ssize(rule.after);
    }
    for (const Axiom &axiom : grammar.axioms()) {
      steps_left_ += kStepsPerSymbol * std::ssize(axiom.symbols);
    }
  }

  // Whether it reached the fixed point.
  bool run() {
    Numbering<Pair> needs(budget_);
    Vec<std::uint32_t> waiting(grammar_.rules().size(), &budget_);
    for_each_need([&](const Rule &rule, Pair need) {
      needs.add(need);
      ++waiting[rule.number];
    });
    const Groups<const Rule *> needed_by(needs.size(), budget_, [&](auto add) {
      for_each_need([&](const Rule &rule, Pair need) { add(needs.add(need).number, &rule); });
    });
    begin();
    for (std::size_t next = 0; next < pairs_.size() && steps_left_ > 0; ++next) {
      pass_on(pairs_[next]);
      if (const auto need = needs.find(pairs_[next])) {
        for (const Rule *rule : needed_by[*need]) {
          if (--waiting[rule->number] == 0 && steps_left_ > 0) {
            apply(*rule);
          }
        }
      }
    }
    return steps_left_ > 0;
  }

  [[nodiscard]] Symbols obstacle(Symbols before) const {
    for (std::size_t i = 0; i < before.size(); ++i) {
      if (!pairs_.find({before[i], gap_})) {
        return before.subspan(i, 1);
      }
    }
    for (std::size_t i = 1; i < before.size(); ++i) {
      if (!pairs_.find({before[i - 1], before[i]})) {
        return before.subspan(i - 1, 2);
      }
    }
    return {};
  }

 private:
  static constexpr std::int64_t kStepsPerSymbol = 8;

  template <class Visit>
  void for_each_need(Visit visit) const {
    for (const Rule &rule : grammar_.rules()) {
      if (rule.before.size() == 1) {
        visit(rule, Pair{rule.before.front(), gap_});
      }
      for (std::size_t i = 1; i < rule.before.size(); ++i) {
        visit(rule, Pair{rule.before[i - 1], rule.before[i]});
      }
    }
  }

  void begin() {
    for (const Axiom &axiom : grammar_.axioms()) {
      add_stretch(axiom.symbols);
    }
    for (const Rule &rule : grammar_.rules()) {
      if (rule.before.empty()) {
        apply(rule);
      }
    }
  }

  void add_pair(SymbolId first, SymbolId second) {
    --steps_left_;
    pairs_.add({first, second});
  }

  void add_stretch(Symbols stretch) {
    for (std::size_t i = 0; i < stretch.size(); ++i) {
      add_pair(gap_, stand_ins_[stretch[i]]);
      add_pair(stand_ins_[stretch[i]], gap_);
      if (i > 0) {
        add_pair(stand_ins_[stretch[i - 1]], stand_ins_[stretch[i]]);
      }
    }
  }

  // Hands a new pair to the heirs known so far. Later ones find it among the neighbours.
  void pass_on(Pair pair) {
    right_.neighbours.add(pair.first, pair.second);
    left_.neighbours.add(pair.second, pair.first);
    right_.heirs.for_each(pair.first, [&](SymbolId heir) { add_pair(heir, pair.second); });
    left_.heirs.for_each(pair.second, [&](SymbolId heir) { add_pair(pair.first, heir); });
  }

  void apply(const Rule &rule) {
    if (rule.after.empty()) {
      return;
    }
    add_stretch(rule.after);
    const Symbols before = rule.before.empty() ? Symbols(&gap_, 1) : rule.before;
    const SymbolId first = stand_ins_[rule.after.front()];
    const SymbolId last = stand_ins_[rule.after.back()];
    bequeath(left_, before.front(), first, [&](SymbolId other) { add_pair(other, first); });
    bequeath(right_, before.back(), last, [&](SymbolId other) { add_pair(last, other); });
  }

  template <class Inherit>
  static void bequeath(Flank &flank, SymbolId owner, SymbolId heir, Inherit inherit) {
    if (owner != heir && flank.successions.add({owner, heir}).is_new) {
      flank.heirs.add(owner, heir);
      flank.neighbours.for_each(owner, inherit);
    }
  }

  const RuleSet &grammar_;
  Budget &budget_;
  // Stands on both sides of each symbol that appears. An insertion without contexts rewrites it.
  SymbolId gap_;
  // The symbols that no left side holds share one stand-in, so a large lexicon adds no pairs.
  Vec<SymbolId> stand_ins_;
  Numbering<Pair> pairs_;
  Flank left_;
  Flank right_;
  std::int64_t steps_left_;
};

}  // namespace

std::optional<Vec<Symbols>> obstacles_by_neighbours(const RuleSet &grammar, Budget &budget,
                                                    std::int64_t spare_steps) {
  NeighbourSearch search(grammar, budget, spare_steps);
  if (!search.run()) {
    return std::nullopt;
  }
  Vec<Symbols> obstacles(&budget);
  for (const Rule &rule : grammar.rules()) {
    obstacles.push_back(search.obstacle(rule.before));
  }
  return obstacles;
}

}  // namespace intarsia
