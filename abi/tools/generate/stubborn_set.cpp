#include "abi/tools/generate/stubborn_set.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace intarsia::generate {
namespace {

// Lists each rule's left side to `visit`, as each symbol's depth and the node that it leads to.
template <class Visit>
void for_each_trie_step(const Rewriter &rewriter, Visit visit) {
  for (const Rule &rule : rewriter.rules()) {
    TrieNode node = kTrieRoot;
    for (std::size_t depth = 0; depth < rule.before.size(); ++depth) {
      node = rewriter.child(node, rule.before[depth]).value_or(kTrieRoot);
      visit(rule, depth, node);
    }
  }
}

Graph new_fronts(const Rewriter &rewriter, Budget &budget) {
  return {rewriter.node_count(), budget, [&](auto add) {
            for_each_trie_step(rewriter, [&](const Rule &rule, std::size_t depth, TrieNode node) {
              if (rule.left_size < depth) {
                add(node, rule.after.front());
              }
            });
          }};
}

Graph followers(const Rewriter &rewriter, Budget &budget) {
  Numbering<Pair> pairs(budget);
  for (const Rule &rule : rewriter.rules()) {
    for (std::size_t i = 1; i < rule.before.size(); ++i) {
      pairs.add({rule.before[i - 1], rule.before[i]});
    }
  }
  return {rewriter.grammar().symbols().size(), budget, [&](auto add) {
            for (std::size_t i = 0; i < pairs.size(); ++i) {
              add(pairs[i].first, pairs[i].second);
            }
          }};
}

// Leads from the first symbol of each replacement to the first that it replaces.
Graph replaced_fronts(const Rewriter &rewriter, Budget &budget) {
  return {rewriter.grammar().symbols().size(), budget, [&](auto add) {
            for (const Rule &rule : rewriter.rules()) {
              if (!rule.after.empty()) {
                add(rule.replacement().front(), rule.replaced().front());
              }
            }
          }};
}

}  // namespace

Descent::Descent(Graph predecessors, Budget &budget)
    : budget_(budget), predecessors_(std::move(predecessors)), known_(budget) {}

bool Descent::may_become(SymbolId symbol, SymbolId target) {
  flood(predecessors_, target, budget_,
        [&](SymbolId id) { return known_.add({target, id}).is_new; });
  return known_.find({target, symbol}).has_value();
}

StubbornSet::StubbornSet(const Rewriter &rewriter, Budget &budget)
    : rewriter_(rewriter),
      budget_(budget),
      crossings_(rewriter.node_count(), budget,
                 [&](auto add) {
                   for (TrieNode child = kTrieRoot + 1; child < rewriter.node_count(); ++child) {
                     const auto [parent, symbol] = rewriter.edge_to(child);
                     add(parent, {symbol, child});
                   }
                 }),
      new_fronts_(new_fronts(rewriter, budget)),
      rewritten_ends_(rewriter.node_count(), &budget),
      followers_(followers(rewriter, budget)),
      needs_follower_(&budget),
      anyhow_(replaced_fronts(rewriter, budget), budget),
      unaided_(rewriter.predecessors(End::kFront, budget), budget),
      symbols_(&budget),
      overhangs_(&budget),
      matches_(&budget) {
  for (const Symbol &symbol : rewriter.grammar().symbols()) {
    needs_follower_.push_back(!symbol.terminal);
  }
  for (TrieNode node = kTrieRoot; node < rewriter.node_count(); ++node) {
    for (const Move &move : rewriter.moves(node)) {
      const Rule &rule = *move.rule;
      rewritten_ends_[node] = std::max(rewritten_ends_[node], rule.before.size() - rule.right_size);
      if (rule.right_size == 0) {
        needs_follower_[rule.before.back()] = false;
      }
    }
  }
}

void StubbornSet::clear() {
  symbols_.clear();
  overhangs_.clear();
  matches_.clear();
  rewritten_end_ = 0;
}

void StubbornSet::append(SymbolId symbol) {
  overhangs_.push_back({symbols_.size(), kTrieRoot});
  symbols_.push_back(symbol);
  std::size_t kept = 0;
  for (const auto [start, parent] : overhangs_) {
    if (const std::optional<TrieNode> node = rewriter_.child(parent, symbol)) {
      overhangs_[kept++] = {start, *node};
      if (!rewriter_.moves(*node).empty()) {
        matches_.push_back({start, rewriter_.moves(*node)});
        rewritten_end_ = std::max(rewritten_end_, start + rewritten_ends_[*node]);
      }
    }
  }
  overhangs_.resize(kept);
}

bool StubbornSet::is_walled_from(SymbolId next) {
  return std::ranges::all_of(overhangs_, [&](const Overhang &overhang) {
    return std::ranges::all_of(crossings_[overhang.node], [&](const Crossing &crossing) {
      return !anyhow_.may_become(next, crossing.next) || is_harmless(overhang, crossing);
    });
  });
}

bool StubbornSet::is_harmless(const Overhang &overhang, const Crossing &crossing) {
  const std::size_t start = overhang.start;
  return start >= rewritten_end_ &&
         std::ranges::all_of(new_fronts_[crossing.child], [&](SymbolId front) {
           return start > 0 && is_dead_end(symbols_[start - 1], front);
         });
}

// Only a left side that lies across the two could rewrite the first, and none ever will.
bool StubbornSet::is_dead_end(SymbolId first, SymbolId second) {
  budget_.spend();
  return needs_follower_[first] && std::ranges::none_of(followers_[first], [&](SymbolId follower) {
           return unaided_.may_become(second, follower);
         });
}

}  // namespace intarsia::generate
