#include "backends/engines/context_free/order/heaviest_parses.h"

#include <algorithm>

#include "proto/grammar/quote.h"

namespace intarsia::context_free {
namespace {

bool is_among(const SpanForest::Node &node, Symbols symbols) {
  return node.kind == SpanForest::Kind::kSymbol && std::ranges::binary_search(symbols, node.symbol);
}

}  // namespace

HeaviestParses::HeaviestParses(SpanForest &forest, const WrittenOrder &order, bool has_weights,
                               Budget &budget)
    : forest_(forest),
      order_(order),
      budget_(budget),
      best_(has_weights ? viterbi(forest, forest.root(), budget) : Vec<RankedTree>(&budget)),
      sets_(budget),
      copies_(&budget),
      copy_indices_(budget),
      copy_nodes_(budget) {
  sets_.add({});
}

void HeaviestParses::expand_group(ForestNode node, std::uint32_t group,
                                  Vec<Alternative> &alternatives) {
  const std::size_t first = alternatives.size();
  forest_.expand_group(node, group, alternatives);
  if (!cuts()) {
    return;
  }
  const ForestNode original = copy_of(node).original;
  const auto admits = [&](ForestNode &child) {
    if (!stays_on_cycle(node, child)) {
      return true;
    }
    child = copy_under(child, above_children_of(node));
    return child != kNoForestNode;
  };
  std::size_t kept = first;
  for (std::size_t index = first; index < alternatives.size(); ++index) {
    Alternative each = alternatives[index];
    if (is_heaviest(original, each) && admits(each.first) && admits(each.second)) {
      alternatives[kept++] = each;
    }
  }
  alternatives.resize(kept);
}

HeaviestParses::Copy HeaviestParses::copy_of(ForestNode node) const {
  const std::uint32_t *index = copy_indices_.find(node);
  return index != nullptr ? copies_[*index] : Copy{node, 0};
}

bool HeaviestParses::is_heaviest(ForestNode original, const Alternative &alternative) const {
  const auto under = [&](ForestNode node) {
    return node == kNoForestNode ? 0 : best_[node].log_weight;
  };
  return best_.empty() ||
         !outweighs(under(original), forest_.log_weight(original, alternative) +
                                         under(alternative.first) + under(alternative.second));
}

bool HeaviestParses::stays_on_cycle(ForestNode parent, ForestNode child) const {
  if (child == kNoForestNode) {
    return false;
  }
  const SpanForest::Node above = forest_[parent];
  const SpanForest::Node below = forest_[child];
  return above.begin == below.begin && above.end == below.end &&
         order_.cycle_of(above.symbol) != WrittenOrder::kNoCycle &&
         order_.cycle_of(above.symbol) == order_.cycle_of(below.symbol);
}

// Equal groups share a helper, which may therefore come twice with a name between. It stays in the
// set only until the next name.
std::uint32_t HeaviestParses::above_children_of(ForestNode node) {
  const SpanForest::Node own = forest_[node];
  const std::uint32_t above = copy_of(node).above;
  if (own.kind != SpanForest::Kind::kSymbol) {
    return above;
  }
  Vec<SymbolId> symbols(sets_[above].begin(), sets_[above].end(), &budget_);
  budget_.spend(symbols.size());
  if (!is_helper(order_.grammar(), own.symbol)) {
    std::erase_if(symbols, [&](SymbolId id) { return is_helper(order_.grammar(), id); });
  }
  symbols.insert(std::ranges::lower_bound(symbols, own.symbol), own.symbol);
  return sets_.add(symbols);
}

ForestNode HeaviestParses::copy_under(ForestNode original, std::uint32_t above) {
  if (above == 0) {
    return original;
  }
  if (const ForestNode *known = copy_nodes_.find(pair_key(original, above))) {
    return *known;
  }
  ForestNode copy = kNoForestNode;
  if (!is_among(forest_[original], sets_[above]) && has_tree(original, sets_[above])) {
    copy = forest_.copy(original);
    copy_indices_.try_emplace(copy, static_cast<std::uint32_t>(copies_.size()));
    copies_.push_back({original, above});
  }
  copy_nodes_.try_emplace(pair_key(original, above), copy);
  return copy;
}

// Whether the node has a heaviest tree with none of those names over its stretch. If so it has one
// without a cycle too, since to cut a cycle out takes no name in.
bool HeaviestParses::has_tree(ForestNode original, Symbols above) {
  Vec<ForestNode> region({original}, &budget_);
  FlatMap is_whole(budget_);
  is_whole.try_emplace(original, 0);
  const auto is_done = [&](ForestNode child) {
    if (!stays_on_cycle(original, child)) {
      return true;
    }
    const auto [whole, is_new] = is_whole.try_emplace(child, 0);
    if (is_new &&
        (!is_among(forest_[child], above) || is_helper(order_.grammar(), forest_[child].symbol))) {
      region.push_back(child);
    }
    return whole != 0;
  };
  Vec<Alternative> alternatives(&budget_);
  for (bool grew = true; std::exchange(grew, false);) {
    for (std::size_t index = 0; index < region.size(); ++index) {
      const ForestNode node = region[index];
      if (*is_whole.find(node) != 0) {
        continue;
      }
      alternatives.clear();
      forest_.expand(node, alternatives);
      if (std::ranges::any_of(alternatives, [&](const Alternative &each) {
            return is_heaviest(node, each) && is_done(each.first) && is_done(each.second);
          })) {
        if (node == original) {
          return true;
        }
        is_whole.try_emplace(node, 0).first = 1;
        grew = true;
      }
    }
  }
  return false;
}

}  // namespace intarsia::context_free
