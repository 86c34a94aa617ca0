#include "backends/engines/context_free/lr/tail_loops.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>

#include "proto/base/graph.h"
#include "proto/base/groups.h"

namespace intarsia::context_free {
namespace {

constexpr std::size_t kMaxLoopSymbols = 1 << 16;  // in all the productions that are made
constexpr std::uint32_t kLongCount = 32;

// The productions H -> x Y of the long counts, in which Y goes on with x too.
Vec<const Production *> links_of_long_counts(const Cfg &cfg, Budget &budget) {
  Vec<const Production *> pair_of(cfg.symbol_count(), nullptr, &budget);
  for (const Production &production : cfg.productions) {
    budget.spend();
    if (production.body.size() == 2) {
      pair_of[production.head] = &production;
    }
  }
  Vec<const Production *> links(&budget);
  Vec<std::uint32_t> links_with(cfg.symbol_count(), 0, &budget);
  for (const Production *pair : pair_of) {
    const Production *next = pair != nullptr ? pair_of[pair->body[1]] : nullptr;
    if (next != nullptr && next->body[0] == pair->body[0]) {
      links.push_back(pair);
      ++links_with[pair->body[0]];
    }
  }
  std::erase_if(links,
                [&](const Production *link) { return links_with[link->body[0]] < kLongCount; });
  return links;
}

class TailLoops {
 public:
  TailLoops(Cfg &cfg, Budget &budget)
      : cfg_(cfg),
        budget_(budget),
        leaders_(component_leaders(tails(), budget)),
        is_entry_(cfg.symbol_count(), false, &budget),
        is_replaced_(cfg.symbol_count(), false, &budget),
        members_(&budget),
        body_(&budget) {}

  bool run() {
    const Groups<Production> sets = find_sets();
    const auto old_count = std::ssize(cfg_.productions);
    for (SymbolId leader = 0; leader < sets.key_count(); ++leader) {
      is_replaced_[leader] = !sets[leader].empty() && add_loops(sets[leader]);
    }
    const auto begin = cfg_.productions.begin();
    const auto dropped = std::ranges::remove_if(begin, begin + old_count, [&](const Production &p) {
      return is_replaced_[leaders_[p.head]];
    });
    cfg_.productions.erase(dropped.begin(), dropped.end());
    return !dropped.empty();
  }

 private:
  [[nodiscard]] Graph tails() const {
    const Vec<const Production *> links = links_of_long_counts(cfg_, budget_);
    return {cfg_.symbol_count(), budget_, [&](auto add) {
              for (const Production *link : links) {
                add(link->body[1], link->head);
              }
              for (const Production &production : cfg_.productions) {
                if (!production.body.empty() && !cfg_.is_terminal(production.body.back())) {
                  add(production.head, production.body.back());
                }
              }
            }};
  }

  [[nodiscard]] bool recurs(const Production &production) const {
    return !production.body.empty() &&
           leaders_[production.body.back()] == leaders_[production.head];
  }

  // The body, without a last symbol by which it recurs.
  [[nodiscard]] Symbols stem(const Production &production) const {
    return production.body.first(production.body.size() - (recurs(production) ? 1 : 0));
  }

  // By leader, the productions of each set that is right-recursive and not left-recursive.
  Groups<Production> find_sets() {
    Vec<bool> to_the_right(leaders_.size(), false, &budget_);
    Vec<bool> to_the_left(leaders_.size(), false, &budget_);
    is_entry_[cfg_.start] = true;
    for (const Production &production : cfg_.productions) {
      const SymbolId leader = leaders_[production.head];
      const Symbols symbols = stem(production);
      budget_.spend(1 + symbols.size());
      for (const SymbolId symbol : symbols) {
        is_entry_[symbol] = true;
      }
      if (!symbols.empty()) {
        to_the_right[leader] = to_the_right[leader] || recurs(production);
        to_the_left[leader] = to_the_left[leader] || leaders_[symbols.front()] == leader;
      }
    }
    return {leaders_.size(), budget_, [&](auto add) {
              for (const Production &production : cfg_.productions) {
                const SymbolId leader = leaders_[production.head];
                if (to_the_right[leader] && !to_the_left[leader]) {
                  add(leader, production);
                }
              }
            }};
  }

  bool add_loops(std::span<const Production> set) {
    members_.clear();
    std::size_t size = 0;
    for (const Production &production : set) {
      members_.push_back(production.head);
      size += 1 + production.body.size();
    }
    std::ranges::sort(members_);
    members_.erase(std::ranges::unique(members_).begin(), members_.end());
    size *= std::ranges::count_if(members_, [&](SymbolId member) { return is_entry_[member]; });
    if (size > room_) {
      return false;
    }
    room_ -= size;
    budget_.spend(size);
    for (const SymbolId member : members_) {
      if (is_entry_[member]) {
        add_loops_for(member, set);
      }
    }
    return true;
  }

  void add_loops_for(SymbolId entry, std::span<const Production> set) {
    const SymbolId first = cfg_.add_nonterminals(static_cast<SymbolId>(members_.size()));
    const auto loop = [&](SymbolId member) {
      return first +
             static_cast<SymbolId>(std::ranges::lower_bound(members_, member) - members_.begin());
    };
    cfg_.add({.head = loop(entry)});
    for (Production production : set) {
      const Symbols symbols = stem(production);
      body_.assign(1, loop(production.head));
      body_.insert(body_.end(), symbols.begin(), symbols.end());
      production.head = recurs(production) ? loop(production.body.back()) : entry;
      production.body = body_;
      cfg_.add(production);
    }
  }

  Cfg &cfg_;
  Budget &budget_;
  Vec<std::uint32_t> leaders_;
  Vec<bool> is_entry_;
  Vec<bool> is_replaced_;  // by leader
  Vec<SymbolId> members_;  // of the set at hand, sorted
  Vec<SymbolId> body_;
  std::size_t room_ = kMaxLoopSymbols;
};

}  // namespace

bool make_tail_loops(Cfg &cfg, Budget &budget) { return TailLoops(cfg, budget).run(); }

}  // namespace intarsia::context_free
