#include "backends/engines/collapsing_chart/parses/tied_forest.h"

#include <algorithm>
#include <cstddef>

namespace intarsia::chart {

TiedForest::TiedForest(ScheduledForest &parses, const context_free::WrittenOrder &order,
                       const Input &input, Budget &budget)
    : parses_(parses),
      trees_(parses.skeleton()),
      budget_(budget),
      best_(viterbi(parses, parses.root(), budget)),
      model_(&budget),
      nodes_(budget) {
  if (const Vec<context_free::RuleUse> uses = tied_uses(); !uses.empty()) {
    context_free::FirstParse first(order, budget);
    try {
      first.find(input, uses);
      take_model(first, order);
    } catch (const Unavailable &) {
      model_.clear();  // Without its contexts a cycle gains weight, so no tree is the first.
    }
  }
  nodes_.add({parses.root(), {0, model_.empty() ? 0U : 3U}});
}

Vec<Choice> TiedForest::best_parse() {
  Vec<Choice> parse(&budget_);
  visit_best_trees(*this, 1, budget_, [&](Tree tree) {
    for (const auto &[node, alternative] : tree) {
      parse.push_back({nodes_[node].original, original_of(alternative)});
    }
  });
  return parse;
}

void TiedForest::expand(ForestNode node, Vec<Alternative> &alternatives) {
  const auto placed = [&](ForestNode original, Row place) {
    return original == kNoForestNode ? original : nodes_.add({original, place}).number;
  };
  const std::size_t first = alternatives.size();
  expand_heaviest(nodes_[node].original, alternatives);
  for (Alternative &each : std::span(alternatives).subspan(first)) {
    budget_.spend(8);
    const std::array<Row, 2> places = follow(nodes_[node], each).value_or(std::array<Row, 2>{});
    each = {placed(each.first, places[0]), placed(each.second, places[1]), each.label};
  }
}

double TiedForest::log_weight(ForestNode node, const Alternative &alternative) const {
  return follow(nodes_[node], original_of(alternative)) ? 0 : -1;
}

void TiedForest::expand_heaviest(ForestNode original, Vec<Alternative> &alternatives) {
  const auto under = [&](ForestNode child) {
    return child == kNoForestNode ? 0 : best_[child].log_weight;
  };
  const auto is_lighter = [&](const Alternative &each) {
    return context_free::outweighs(under(original), parses_.log_weight(original, each) +
                                                        under(each.first) + under(each.second));
  };
  const std::ptrdiff_t first = std::ssize(alternatives);
  parses_.expand(original, alternatives);
  alternatives.erase(std::remove_if(alternatives.begin() + first, alternatives.end(), is_lighter),
                     alternatives.end());
}

Vec<context_free::RuleUse> TiedForest::tied_uses() {
  Vec<context_free::RuleUse> uses(&budget_);
  Numbering<Pair> labels(budget_);
  Numbering<Pair> reached(budget_);
  Vec<Alternative> alternatives(&budget_);
  bool has_tie = false;
  reached.add({parses_.root()});
  for (std::size_t index = 0; index < reached.size(); ++index) {
    const ForestNode origin = parses_.origin(reached[index].first);
    alternatives.clear();
    expand_heaviest(reached[index].first, alternatives);
    has_tie |= alternatives.size() > 1;
    for (const auto [first, second, label] : alternatives) {
      budget_.spend(16);
      if (trees_.kind(origin) == SkeletonForest::Kind::kNonterminal && labels.add({label}).is_new) {
        const Span span = trees_.span(origin);
        uses.push_back({trees_.rewriting(label).rule->number, span.begin, span.end});
      }
      for (const ForestNode child : {first, second}) {
        if (child != kNoForestNode) {
          reached.add({child});
        }
      }
    }
  }
  uses.resize(has_tie ? uses.size() : 0);
  return uses;
}

// It replays the leftmost derivation. Only a node's end is kept, as it begins where another ends.
void TiedForest::take_model(const context_free::FirstParse &first,
                            const context_free::WrittenOrder &order) {
  struct Visit {
    std::uint32_t node;
    SymbolId symbol;
  };
  model_.resize(3);
  const Step *step = first.steps().data();
  std::uint32_t vertex = 0;
  std::size_t readings = 0;
  for (Vec<Visit> open({{1, order.grammar().start()}}, &budget_); !open.empty(); budget_.spend(8)) {
    const auto [node, symbol] = open.back();
    const bool is_terminal = order.grammar().is_terminal(symbol);
    if (!is_terminal && model_[node].rule == kNoRule) {
      const Symbols body = order.body(step->rule);
      const Row children{next_number(model_.size()), static_cast<std::uint32_t>(body.size())};
      model_[node] = {.rule = step++->rule, .children = children};
      model_.resize(model_.size() + body.size());
      for (std::uint32_t index = children.count; index-- > 0;) {
        open.push_back({children.first + index, body[index]});
      }
      continue;
    }
    if (is_terminal) {
      vertex = first.ends().empty() ? vertex + 1 : first.ends()[readings++];
    }
    model_[node].end = vertex;
    open.pop_back();
  }
}

std::optional<std::array<TiedForest::Row, 2>> TiedForest::follow(Node node,
                                                                 Alternative original) const {
  using Kind = SkeletonForest::Kind;
  const auto [first, count] = node.place;
  if (count == 0) {
    return std::nullopt;
  }
  const Kind kind = trees_.kind(parses_.origin(node.original));
  if (kind != Kind::kRun) {
    const bool fits = kind != Kind::kNonterminal ||
                      trees_.rewriting(original.label).rule->number == model_[first].rule;
    return fits ? std::optional(std::array{model_[first].children, Row{}}) : std::nullopt;
  }

  // One of a run's two parts is a single symbol.
  const ForestNode left = parses_.origin(original.first);
  const bool is_left_single = trees_.kind(left) != Kind::kRun;
  const std::uint32_t left_count = is_left_single ? 1 : count - 1;
  const std::uint32_t cut =
      is_left_single ? trees_.span(left).end : trees_.span(parses_.origin(original.second)).begin;
  if (cut != model_[first + left_count - 1].end) {
    return std::nullopt;
  }
  return std::array{Row{first, left_count}, Row{first + left_count, count - left_count}};
}

Alternative TiedForest::original_of(Alternative alternative) const {
  for (ForestNode *child : {&alternative.first, &alternative.second}) {
    *child = *child == kNoForestNode ? *child : nodes_[*child].original;
  }
  return alternative;
}

}  // namespace intarsia::chart
