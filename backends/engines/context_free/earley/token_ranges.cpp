#include "backends/engines/context_free/earley/token_ranges.h"

#include <functional>
#include <numeric>
#include <ranges>
#include <utility>

#include "backends/engines/context_free/earley/first_and_follow.h"
#include "proto/base/graph.h"
#include "proto/base/metered_sort.h"

namespace intarsia::context_free {
namespace {

// The heads of the bodies with long runs of nullable symbols, the longest first, and the start.
Vec<Label> heads_to_rank_from(const Trie &trie, Budget &budget) {
  constexpr std::uint32_t kLongRun = 16;
  Vec<std::uint32_t> run(trie.size(), 0, &budget);  // that ends at a state
  Vec<std::pair<std::uint32_t, Label>> runs(&budget);
  for (const StateId state : trie.states_below_roots()) {
    run[state] = trie.is_nullable(trie.label(state)) ? run[trie.parent(state)] + 1 : 0;
    if (run[state] >= kLongRun && trie.nullable_children(state).empty()) {
      runs.emplace_back(run[state], trie.head(state));
    }
  }
  std::ranges::sort(runs, std::greater());
  Vec<Label> heads(&budget);
  for (const auto &[length, head] : runs) {
    heads.push_back(head);
  }
  heads.push_back(trie.start());
  return heads;
}

// Walks the grammar depth first and from right to left, and numbers the tokens as it meets them.
void rank_tokens(const Trie &trie, Vec<std::uint32_t> &ranks, Budget &budget) {
  const Graph symbols(trie.nonterminal_count(), budget, [&](auto add) {
    for (const StateId state : trie.states_below_roots()) {
      add(trie.head(state), trie.label(state));
    }
  });
  Vec<Label> stack = heads_to_rank_from(trie, budget);
  std::ranges::reverse(stack);
  Vec<bool> seen(trie.nonterminal_count(), false, &budget);
  for (std::uint32_t next_rank = 0; !stack.empty(); budget.spend(2)) {
    const Label label = stack.back();
    stack.pop_back();
    if (trie.is_terminal(label)) {
      std::uint32_t &rank = ranks[trie.symbol(label)];
      rank = rank == kNone ? next_rank++ : rank;
    } else if (!seen[label]) {
      seen[label] = true;
      stack.insert(stack.end(), symbols[label].begin(), symbols[label].end());
    }
  }
}

// Sums a set up as the greatest of a positive value that each token has.
template <class Value>
struct Greatest {
  Value of;

  static std::uint64_t of_end() { return 0; }
  static std::uint64_t join(std::uint64_t a, std::uint64_t b) { return std::max(a, b); }

  // From the greatest down, so that no vertex is raised twice.
  static void spread(const Graph &graph, std::span<std::uint64_t> words, Budget &budget) {
    Vec<std::uint32_t> order(words.size(), &budget);
    std::iota(order.begin(), order.end(), 0);
    metered_sort(order, budget, [&](std::uint32_t vertex) { return ~words[vertex]; });
    Vec<bool> settled(words.size(), false, &budget);
    for (const std::uint32_t root : order) {
      flood(graph, root, budget, [&](std::uint32_t vertex) {
        const bool fresh = !settled[vertex];
        settled[vertex] = true;
        words[vertex] = fresh ? words[root] : words[vertex];
        return fresh;
      });
    }
  }
};

template <class Value>
Greatest<Value> greatest(Value value) {
  return {value};
}

}  // namespace

TokenRanges::TokenRanges(const Trie &trie, const RightRecursion &recursion, SymbolId token_id_count,
                         Budget &budget)
    : ranks_(token_id_count, kNone, &budget), prospects_(trie.size(), &budget) {
  rank_tokens(trie, ranks_, budget);
  FirstAndFollow sets(trie, recursion, budget);
  const auto fill = [&](std::uint32_t Range::*bound, std::uint32_t flip) {
    for (const StateId state : trie.states_below_roots()) {
      const bool can_end = trie.is_final(state) || trie.has_nullable_tail(state);
      const std::uint64_t beyond = can_end ? sets.follow(trie.head(state)) : 0;
      prospects_[state].rest.*bound = static_cast<std::uint32_t>(sets.rest(state)) ^ flip;
      prospects_[state].beyond.*bound = static_cast<std::uint32_t>(beyond) ^ flip;
    }
  };
  // The least rank has the greatest complement. A token with no rank gives 0 both times.
  sets.work_out(greatest([&](SymbolId token) -> std::uint64_t { return ranks_[token] + 1; }));
  fill(&Range::end, 0);
  sets.work_out(greatest([&](SymbolId token) -> std::uint64_t { return ~ranks_[token]; }));
  fill(&Range::begin, kNone);
}

}  // namespace intarsia::context_free
