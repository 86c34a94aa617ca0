#include "backends/engines/context_free/lr/lr_routes.h"

#include <algorithm>
#include <utility>

#include "proto/base/groups.h"

namespace intarsia::context_free {

LrRoutes::LrRoutes(const WrittenOrder &order, Budget &budget)
    : order_(order),
      budget_(budget),
      results_(budget),
      first_edges_(budget),
      edges_(budget),
      words_(budget),
      routes_(budget),
      extensions_(budget),
      shortcuts_(&budget),
      joined_edges_(budget) {
  first_edges_.push(0);
  routes_.push({});
}

// A search in depth from the results numbers each parser after those that lead to it.
LrRoutes::Move LrRoutes::add_move(const LrStep &step) {
  constexpr Point kUnseen = UINT32_MAX;
  constexpr Point kEntered = UINT32_MAX - 1;
  const Groups<LrStep::Action> into(step.parser_count(), budget_,
                                    [&](auto add) { step.for_each_action(add); });
  Vec<Point> points(step.parser_count(), kUnseen, &budget_);
  Vec<std::pair<std::uint32_t, std::size_t>> path(&budget_);  // each a parser and its next action
  const auto enter = [&](std::uint32_t parser) {
    if (parser != LrStep::kNothing && points[parser] == kUnseen) {
      points[parser] = kEntered;
      path.emplace_back(parser, 0);
    }
  };
  Move move{.first_result = results_.size(), .advance = UINT32_MAX};
  for (const auto &[stack, result] : step.results()) {
    for (enter(result); !path.empty(); budget_.spend(8)) {
      const std::uint32_t parser = path.back().first;
      if (path.back().second < into[parser].size()) {
        enter(into[parser][path.back().second++].from);
        continue;
      }
      for (LrStep::Action action : into[parser]) {
        if (action.from != LrStep::kNothing) {
          action.from = points[action.from];
          move.has_cycle |= action.from == kEntered;
        }
        add_edge(action, parser);
      }
      points[parser] = first_edges_.size() - 1;
      first_edges_.push(edges_.size());
      path.pop_back();
    }
    results_.push(points[result]);
    move.advance = std::min(move.advance, stack.wait);
  }
  shortcuts_.resize(results_.size());
  return move;
}

// A tail loop's production has that loop before the rule's symbols, and may lack the last of them.
void LrRoutes::add_edge(LrStep::Action action, std::uint32_t parser) {
  Edge edge{.action = action, .source = parser, .first_word = words_.size()};
  if (const Reduction *reduction = action.reduction; reduction && reduction->rule != kNoRule) {
    const auto add_word = [&](std::uint32_t word) { words_.push(word); };
    edge.log_weight = order_.log_weight(reduction->rule);
    const std::uint32_t symbols = reduction->length - (reduction->looped ? 1 : 0);
    for (std::uint32_t done = 0; done < symbols; ++done) {
      if (done > 0 || reduction->looped) {
        words_.push(kOpenSlot);
      }
      order_.add_words_after(reduction->rule, done, add_word);
    }
    const std::uint32_t last = words_.size();
    order_.add_words_after(reduction->rule, symbols, add_word);
    std::reverse(words_.begin() + last, words_.end());
    edge.slot_words = last - edge.first_word;
    edge.trailing_words = words_.size() - last;
  }
  edges_.push(edge);
}

std::uint32_t LrRoutes::add_link(Route route, LrTrace &trace) {
  Vec<const Edge *> edges(&budget_);
  for (Route rest = route; rest != kNoEdges; rest = routes_[rest].before) {
    edges.push_back(&edges_[routes_[rest].edge]);
  }
  routes_[route].link = trace.link_count();
  trace.add_link(edges.front()->source, true);
  for (std::size_t index = edges.size(); index-- > 1;) {
    const LrStep::Action &action = edges[index]->action;
    action.reduction ? trace.add_reduction(*action.reduction) : trace.add_shift(action.length);
  }
  return routes_[route].link;
}

LrRoutes::Shortcut LrRoutes::add_shortcut(Point point, LrTrace &trace) {
  const std::uint32_t first = joined_edges_.size();
  Vec<const Edge *> row(&budget_);
  for (Route route = kNoEdges; edges_into(point).size() == 1; budget_.spend(8)) {
    const Edge &edge = edges_into(point).front();
    route = extend(route, edge);
    if (edge.action.from == LrStep::kNothing) {
      join_edges(row);
      return {link_of(route, trace), edge.source, first, joined_edges_.size() - first};
    }
    if (edge.action.reduction == nullptr) {
      join_edges(row);
      joined_edges_.push(edge);
    } else if (row.push_back(&edge); edge.action.reduction->length == 0) {
      join_edges(row);
    }
    point = edge.action.from;
  }
  return {};
}

// Makes one edge of a row of reductions, and empties the row.
void LrRoutes::join_edges(Vec<const Edge *> &row) {
  if (row.empty()) {
    return;
  }
  Edge joined{.action = row.back()->action, .first_word = words_.size()};
  for (const Edge *edge : row) {
    words_.make_room(edge->slot_words);
    words_.extend_to(std::ranges::copy(slot_words(*edge), words_.end()).out);
  }
  joined.slot_words = words_.size() - joined.first_word;
  for (const Edge *edge : row) {
    words_.make_room(edge->trailing_words);
    words_.extend_to(std::ranges::copy(trailing_words(*edge), words_.end()).out);
  }
  joined.trailing_words = words_.size() - joined.first_word - joined.slot_words;
  joined_edges_.push(joined);
  row.clear();
}

}  // namespace intarsia::context_free
