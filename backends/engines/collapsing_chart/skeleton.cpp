#include "backends/engines/collapsing_chart/skeleton.h"

#include <algorithm>
#include <compare>
#include <numeric>

#include "backends/engines/collapsing_chart/segments.h"

namespace intarsia::chart {

// One segment of one rule.
struct Skeleton::Piece {
  Segment segment;
  const Rule *rule;
  std::size_t index;

  [[nodiscard]] bool is_whole_rule() const { return rule->before.size() == 1; }

  [[nodiscard]] std::strong_ordering compare(const Piece &other) const {
    const Symbols a = segment.body;
    const Symbols b = other.segment.body;
    return segment.head != other.segment.head
               ? segment.head <=> other.segment.head
               : std::lexicographical_compare_three_way(a.begin(), a.end(), b.begin(), b.end());
  }
};

Skeleton::Skeleton(const RuleSet &grammar) {
  Budget budget;
  Cfg cfg(grammar, budget);
  std::vector<Rule> rules = grammar.distinct_rules();
  std::ranges::transform(rules, rules.begin(), with_widest_contexts);
  const std::vector<Piece> pieces = sorted_pieces(rules);
  for (auto first = pieces.begin(); first != pieces.end();) {
    const auto last = std::find_if(first, pieces.end(), [&](const Piece &piece) {
      return std::is_neq(piece.compare(*first));
    });
    add_production({first, last}, cfg);
    first = last;
  }
  add_stand_ins(cfg);
  compiled_ = context_free::compile(cfg);
}

// Pieces that give the same production end up side by side, in order of rule.
std::vector<Skeleton::Piece> Skeleton::sorted_pieces(std::span<const Rule> rules) {
  std::vector<Piece> pieces;
  for (const Rule &rule : rules) {
    for (std::size_t i = 0; i < segment_count(rule); ++i) {
      if (i == 0 || !segment(rule, i).changes_nothing()) {
        pieces.push_back({segment(rule, i), &rule, i});
      }
    }
  }
  std::ranges::stable_sort(pieces,
                           [](const Piece &a, const Piece &b) { return std::is_lt(a.compare(b)); });
  return pieces;
}

void Skeleton::add_production(std::span<const Piece> alike, Cfg &cfg) {
  for (const Piece &piece : alike) {
    if (piece.index == 0) {
      rules_.push_back(*piece.rule);
    }
  }
  starts_.push_back(rules_.size());

  const auto &[segment, rule, index] = alike.front();
  const bool conditional = !std::ranges::all_of(alike, &Piece::is_whole_rule);
  cfg.productions.push_back({segment.head, segment.body, rule->number, 1, conditional});
  waived_.emplace_back();
  if (std::ranges::none_of(alike, &Piece::is_whole_rule)) {
    waived_.back() = {.number = rule->number,
                      .before = rule->replaced().subspan(index, 1),
                      .after = segment.body};
  }
}

void Skeleton::add_stand_ins(Cfg &cfg) {
  first_stand_in_ = cfg.symbol_count();
  std::vector<SymbolId> renamed(first_stand_in_);
  std::iota(renamed.begin(), renamed.end(), 0);
  for (const Production &production : cfg.productions) {
    if (cfg.is_terminal(renamed[production.head])) {
      renamed[production.head] = cfg.add_nonterminal();
      stood_for_.push_back(production.head);
    }
  }
  cfg.rename(renamed);
  for (const SymbolId &terminal : stood_for_) {
    cfg.add({renamed[terminal], {&terminal, 1}});
    starts_.push_back(rules_.size());
    waived_.emplace_back();
  }
}

}  // namespace intarsia::chart
