#include "backends/engines/context_free/order/span_forest.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace intarsia::context_free {
namespace {

constexpr std::size_t kWorkPerSortedItem = 8;

template <class Items>
void sort_without_repeats(Items &items, Budget &budget) {
  budget.spend(kWorkPerSortedItem * items.size());
  std::ranges::sort(items);
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace

SpanForest::SpanForest(const WrittenOrder &order, Budget &budget)
    : order_(order),
      budget_(budget),
      nodes_(budget),
      first_at_(budget),
      rules_(budget),
      endings_(budget),
      prefix_runs_(budget),
      prefixes_(budget),
      rounds_(budget),
      round_runs_(budget),
      round_lists_(budget),
      first_rounds_(budget),
      vertices_(&budget),
      next_vertices_(&budget) {}

void SpanForest::reset(const Input &input, std::span<const RuleUse> uses) {
  input_ = input;
  nodes_.clear();
  first_at_.clear();
  rules_.clear();
  prefix_runs_.clear();
  prefixes_.clear();
  rounds_.clear();
  round_runs_.clear();
  round_lists_.clear();
  first_rounds_.clear();

  const std::uint32_t vertex_count = input.length() + 1;
  Groups<Entry> entries(vertex_count, budget_, [&](auto add) {
    for (const auto [rule, begin, end] : uses) {
      add(begin, {order_.head(rule), end, rule});
    }
    for (std::uint32_t index = 0; index < input.size(); ++index) {
      add(input[index].from, {input[index].terminal, input[index].to, index});
    }
  });
  nodes_.make_room(uses.size() + input.size());
  for (std::uint32_t begin = 0; begin < vertex_count; ++begin) {
    first_at_.push(size());
    budget_.spend(kWorkPerSortedItem * (1 + entries[begin].size()));
    std::ranges::sort(entries[begin]);
    for (const auto [symbol, end, number] : entries[begin]) {
      if (order_.grammar().is_terminal(symbol)) {
        add({Kind::kReading, symbol, begin, end, number, 0});
        continue;
      }
      if (size() == first_at_.back() || nodes_.back().symbol != symbol ||
          nodes_.back().end != end) {
        add({order_.is_loop(symbol) ? Kind::kLoop : Kind::kSymbol, symbol, begin, end,
             rules_.size(), 0});
      }
      rules_.push(number);
      ++nodes_.back().count;
    }
  }
  first_at_.push(size());

  endings_ = Groups<Ending>(vertex_count, budget_, [&](auto add) {
    for (ForestNode node = 0; node < size(); ++node) {
      add(nodes_[node].end, {nodes_[node].symbol, nodes_[node].begin, node});
    }
  });
  for (std::uint32_t end = 0; end < vertex_count; ++end) {
    budget_.spend(kWorkPerSortedItem * (1 + endings_[end].size()));
    std::ranges::sort(endings_[end], {},
                      [](const Ending &each) { return pair_key(each.symbol, each.begin); });
  }
}

ForestNode SpanForest::add(Node node) {
  nodes_.push(node);
  return size() - 1;
}

ForestNode SpanForest::root() { return find(order_.grammar().start(), 0, input_.length()); }

SpanForest::Run SpanForest::beginning_at(SymbolId symbol, std::uint32_t begin) const {
  const auto run =
      std::ranges::equal_range(nodes_.begin() + first_at_[begin],
                               nodes_.begin() + first_at_[begin + 1], symbol, {}, &Node::symbol);
  return {static_cast<ForestNode>(run.begin() - nodes_.begin()),
          static_cast<ForestNode>(run.end() - nodes_.begin())};
}

SpanForest::Endings SpanForest::ending_at(SymbolId symbol, std::uint32_t end) const {
  const auto run = std::ranges::equal_range(endings_[end], symbol, {}, &Ending::symbol);
  return {run.begin(), run.end()};
}

// The node must be there.
ForestNode SpanForest::find(SymbolId symbol, std::uint32_t begin, std::uint32_t end) const {
  return std::ranges::lower_bound(ending_at(symbol, end), begin, {}, &Ending::begin)->node;
}

double SpanForest::log_weight(ForestNode node, const Alternative &alternative) const {
  if (alternative.label != kNoRule) {
    return order_.log_weight(alternative.label);
  }
  return nodes_[node].kind == Kind::kReading ? input_[nodes_[node].first].log_weight : 0;
}

void SpanForest::expand(ForestNode node, Vec<Alternative> &alternatives) {
  for (std::uint32_t group = 0; group < group_count(node); ++group) {
    expand_group(node, group, alternatives);
  }
}

void SpanForest::expand_group(ForestNode node, std::uint32_t group,
                              Vec<Alternative> &alternatives) {
  budget_.spend(kWorkPerSortedItem);
  const Node own = nodes_[node];
  const std::uint32_t rule = label(node, group);
  switch (own.kind) {
    case Kind::kReading:
      return alternatives.push_back({.label = kNoRule});
    case Kind::kLoop:
      return expand_loop(own, alternatives);
    case Kind::kPrefix:
      return expand_symbols(own.first, own.count, own, kNoRule, alternatives);
    default:
      return expand_symbols(rule, static_cast<std::uint32_t>(own_symbols(rule).size()), own, rule,
                            alternatives);
  }
}

// The ways in which the first so many of the rule's symbols derive the stretch of `over`.
void SpanForest::expand_symbols(std::uint32_t rule, std::uint32_t count, Node over,
                                std::uint32_t label, Vec<Alternative> &alternatives) {
  const Symbols symbols = own_symbols(rule);
  if (count < 2) {
    alternatives.push_back({count == 0 ? kNoForestNode : find(symbols[0], over.begin, over.end),
                            kNoForestNode, label});
    return;
  }
  join(prefixes(rule, count - 1, over.begin), ending_at(symbols[count - 1], over.end), label,
       alternatives);
}

// Pairs each left with the right that begins where it ends. One side may be far longer than the
// other, as along a list, and so is searched and not walked.
void SpanForest::join(Run lefts, Endings rights, std::uint32_t label,
                      Vec<Alternative> &alternatives) {
  const Node *left = nodes_.begin() + lefts.first;
  const Node *const last_left = nodes_.begin() + lefts.last;
  for (auto right = rights.begin(); left != last_left && right != rights.end(); budget_.spend(2)) {
    if (left->end < right->begin) {
      left = std::ranges::lower_bound(left, last_left, right->begin, {}, &Node::end);
    } else if (right->begin < left->end) {
      right = std::ranges::lower_bound(right, rights.end(), left->end, {}, &Ending::begin);
    } else {
      alternatives.push_back(
          {static_cast<ForestNode>(left++ - nodes_.begin()), right++->node, label});
    }
  }
}

// The nodes for the first so many of the rule's symbols, one for each vertex where they can end.
SpanForest::Run SpanForest::prefixes(std::uint32_t rule, std::uint32_t count, std::uint32_t begin) {
  const Symbols symbols = own_symbols(rule);
  Run run = beginning_at(symbols[0], begin);
  if (count == 1) {
    return run;
  }
  const auto [first_run, is_new] =
      prefixes_.try_emplace(pair_key(rule, begin), prefix_runs_.size());
  for (std::uint32_t length = 2; is_new && length < symbols.size(); ++length) {
    vertices_.clear();
    for (ForestNode before = run.first; before < run.last; ++before) {
      const Run next = beginning_at(symbols[length - 1], nodes_[before].end);
      budget_.spend(kWorkPerSortedItem + next.last - next.first);
      for (ForestNode node = next.first; node < next.last; ++node) {
        vertices_.push_back(nodes_[node].end);
      }
    }
    sort_without_repeats(vertices_, budget_);
    run.first = size();
    for (const std::uint32_t end : vertices_) {
      add({Kind::kPrefix, order_.head(rule), begin, end, rule, length});
    }
    run.last = size();
    prefix_runs_.push(run);
  }
  return prefix_runs_[first_run + count - 2];
}

void SpanForest::expand_loop(Node loop, Vec<Alternative> &alternatives) {
  if (!order_.adds_round(rules_[loop.first])) {
    alternatives.push_back({kNoForestNode, first_round(loop), kNoRule});
  }
  Run shorter = beginning_at(loop.symbol, loop.begin);
  if (order_.kind(loop.symbol) == WrittenOrder::Kind::kPlus &&
      nodes_[shorter.first].end == loop.begin) {
    ++shorter.first;  // An empty first round would not be the only one.
  }
  join(shorter, rounds_ending_at(loop.symbol, loop.end), kNoRule, alternatives);
}

// That of a star is empty.
ForestNode SpanForest::first_round(Node loop) {
  const auto [node, is_new] = first_rounds_.try_emplace(loop.first, size());
  if (is_new) {
    const auto rules = std::span(rules_).subspan(loop.first, loop.count);
    loop.kind = Kind::kRound;
    loop.count = static_cast<std::uint32_t>(
        std::ranges::count_if(rules, [&](std::uint32_t rule) { return !order_.adds_round(rule); }));
    add(loop);
  }
  return node;
}

// The rounds after the first, none of which is empty.
SpanForest::Endings SpanForest::rounds_ending_at(SymbolId loop, std::uint32_t end) {
  const auto [index, is_new] = round_lists_.try_emplace(pair_key(loop, end), round_runs_.size());
  if (is_new) {
    Vec<std::uint32_t> rules(&budget_);
    for (const Ending &ending : ending_at(loop, end)) {
      const Node node = nodes_[ending.node];
      std::ranges::copy_if(std::span(rules_).subspan(node.first, node.count),
                           std::back_inserter(rules),
                           [&](std::uint32_t rule) { return order_.adds_round(rule); });
    }
    sort_without_repeats(rules, budget_);
    Vec<std::pair<std::uint32_t, std::uint32_t>> uses(&budget_);  // each a begin and a rule
    for (const std::uint32_t rule : rules) {
      find_beginnings(own_symbols(rule), end);
      for (const std::uint32_t begin : vertices_) {
        uses.emplace_back(begin, rule);
      }
    }
    sort_without_repeats(uses, budget_);
    const std::uint32_t first = rounds_.size();
    for (const auto &[begin, rule] : uses) {
      if (begin == end) {
        break;
      }
      if (rounds_.size() == first || rounds_.back().begin != begin) {
        rounds_.push({loop, begin, add({Kind::kRound, loop, begin, end, rules_.size(), 0})});
      }
      rules_.push(rule);
      ++nodes_.back().count;
    }
    round_runs_.push({first, rounds_.size()});
  }
  return {rounds_.begin() + round_runs_[index].first, rounds_.begin() + round_runs_[index].last};
}

// Leaves in `vertices_` those from which the symbols derive a stretch up to `end`.
void SpanForest::find_beginnings(Symbols symbols, std::uint32_t end) {
  vertices_.assign(1, end);
  for (auto symbol = symbols.rbegin(); symbol != symbols.rend(); ++symbol) {
    next_vertices_.clear();
    for (const std::uint32_t vertex : vertices_) {
      budget_.spend(kWorkPerSortedItem);
      for (const Ending &ending : ending_at(*symbol, vertex)) {
        next_vertices_.push_back(ending.begin);
      }
    }
    sort_without_repeats(next_vertices_, budget_);
    vertices_.swap(next_vertices_);
  }
}

}  // namespace intarsia::context_free
