#include "backends/engines/collapsing_chart/chart/skeleton.h"

#include <algorithm>
#include <compare>
#include <numeric>
#include <tuple>

#include "backends/engines/collapsing_chart/chart/segments.h"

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

Skeleton::Skeleton(Cfg cfg, std::span<const Rule> rules, const Erasures &erasures, Budget &budget)
    : start_(cfg.start),
      first_gap_(cfg.origin().token_id_count()),
      first_stand_in_(cfg.symbol_count()),
      stood_for_(&budget),
      rules_(&budget),
      starts_(1, 0, &budget),
      waived_(&budget) {
  Vec<Rule> widened(rules.size(), &budget);
  std::ranges::transform(rules, widened.begin(), with_widest_contexts);
  const Vec<Piece> pieces = sorted_pieces(widened, erasures, budget);
  for (auto first = pieces.begin(); first != pieces.end();) {
    const auto last = std::find_if(first, pieces.end(), [&](const Piece &piece) {
      return std::is_neq(piece.compare(*first));
    });
    add_production({first, last}, cfg);
    first = last;
  }
  add_stand_ins(cfg, budget);
  compiled_ = context_free::compile(cfg, budget);
}

// Pieces that give the same production end up side by side, in order of rule.
Vec<Skeleton::Piece> Skeleton::sorted_pieces(std::span<const Rule> rules, const Erasures &erasures,
                                             Budget &budget) {
  Vec<Piece> pieces(&budget);
  Vec<Segment> segments(&budget);
  for (const Rule &rule : rules) {
    cut_into_segments(rule, erasures, segments);
    for (std::size_t i = 0; i < segments.size(); ++i) {
      if (i == 0 || !segments[i].changes_nothing()) {
        pieces.push_back({segments[i], &rule, i});
      }
    }
  }
  std::ranges::sort(pieces, [&](const Piece &a, const Piece &b) {
    budget.spend(4);
    const std::strong_ordering order = a.compare(b);
    return std::is_neq(order) ? std::is_lt(order)
                              : std::tie(a.rule, a.index) < std::tie(b.rule, b.index);
  });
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

void Skeleton::add_stand_ins(Cfg &cfg, Budget &budget) {
  Vec<SymbolId> renamed(first_stand_in_, &budget);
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
