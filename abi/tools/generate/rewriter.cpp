#include "abi/tools/generate/rewriter.h"

#include <algorithm>
#include <utility>

#include "abi/tools/generate/random_source.h"

namespace intarsia::generate {
namespace {

Vec<Length> symbol_sizes(const RuleSet &grammar, std::span<const Rule> rules, Budget &budget) {
  if (grammar.is_insertion_system()) {
    return Vec<Length>(grammar.symbols().size(), 1, &budget);
  }
  // Where no rule shortens, a symbol that is replaced along with others stands for a token or more.
  Vec<SymbolId> joint(&budget);
  for (const Rule &rule : rules) {
    if (const Symbols replaced = rule.replaced(); replaced.size() > 1) {
      joint.insert(joint.end(), replaced.begin(), replaced.end());
    }
  }
  return Shortest(binarize(grammar, rules, std::nullopt, budget), budget, joint).length;
}

}  // namespace

Moves growing_by(Moves moves, Size growth, Size &next) {
  const auto found = std::ranges::equal_range(moves, growth, {}, &Move::growth);
  if (found.end() != moves.end()) {
    next = std::min(next, found.end()->growth);
  }
  return {found.begin(), found.end()};
}

Rewriter::Rewriter(const RuleSet &grammar, std::vector<Rule> rules, Budget &budget)
    : grammar_(grammar),
      rules_(std::move(rules)),
      sizes_(symbol_sizes(grammar, rules_, budget)),
      trie_(budget),
      moves_(group_moves(budget)),
      may_open_(may_become_marker(End::kFront, budget)),
      may_close_(may_become_marker(End::kBack, budget)) {}

Groups<Move> Rewriter::group_moves(Budget &budget) {
  Vec<TrieNode> nodes(&budget);
  for (const Rule &rule : rules_) {
    TrieNode &node = nodes.emplace_back(kTrieRoot);
    for (const SymbolId id : rule.before) {
      node = trie_.add({node, id}).number + 1;
    }
    longest_left_side_ = std::max(longest_left_side_, rule.before.size());
  }
  Groups<Move> groups(node_count(), budget, [&](auto add) {
    for (std::size_t i = 0; i < rules_.size(); ++i) {
      add(nodes[i], {&rules_[i], size_of(rules_[i].after) - size_of(rules_[i].before)});
    }
  });
  for (std::size_t node = 0; node < groups.key_count(); ++node) {
    budget.spend(groups[node].size());
    std::ranges::stable_sort(groups[node], {}, &Move::growth);
    double sum = 0;
    for (Move &move : groups[node]) {
      move.running_sum = sum += summable(move.rule->weight);
    }
  }
  return groups;
}

Size Rewriter::size_of(Symbols form) const {
  Size size = 0;
  for (const SymbolId id : form) {
    if (sizes_[id] == kNoString) {
      return kNoSize;
    }
    size += sizes_[id];
  }
  return size;
}

Graph Rewriter::predecessors(End end, Budget &budget) const {
  const SymbolId anywhere = grammar_.symbol_count();
  const auto outermost = [&](Symbols side) {
    if (side.empty()) {
      return anywhere;
    }
    return end == End::kFront ? side.front() : side.back();
  };
  return {anywhere + std::size_t{1}, budget, [&](auto add) {
            for (const Rule &rule : rules_) {
              if (!rule.after.empty()) {
                add(outermost(rule.after), outermost(rule.before));
              }
            }
          }};
}

Vec<bool> Rewriter::may_become_marker(End end, Budget &budget) const {
  const std::optional<Markers> &markers = grammar_.markers();
  Vec<bool> may(grammar_.symbols().size() + 1, !markers, &budget);
  if (markers) {
    const SymbolId marker = end == End::kFront ? markers->begin : markers->end;
    mark_from(predecessors(end, budget), marker, may, budget);
  }
  if (may.back()) {
    may.assign(may.size(), true);
  }
  return may;
}

std::optional<Symbols> Rewriter::unmarked(Symbols form) const {
  const std::optional<Markers> &markers = grammar_.markers();
  if (!markers) {
    return form;
  }
  if (form.size() < 2 || form.front() != markers->begin || form.back() != markers->end) {
    return std::nullopt;
  }
  return form.subspan(1, form.size() - 2);
}

}  // namespace intarsia::generate
