#include "abi/tools/generate/move_classes.h"

#include <algorithm>

namespace intarsia::generate {

MoveClasses::MoveClasses(const Rewriter &rewriter, Budget &budget)
    : budget_(budget), stand_ins_(&budget), partitions_(&budget) {
  const RuleSet &grammar = rewriter.grammar();
  for (SymbolId id = 0; id < grammar.symbols().size(); ++id) {
    const auto &markers = grammar.markers();
    const bool is_marker = markers && (id == markers->begin || id == markers->end);
    stand_ins_.push_back(grammar.is_terminal(id) && !is_marker ? grammar.symbol_count() : id);
  }
  for (const Rule &rule : rewriter.rules()) {
    std::ranges::for_each(rule.before, [&](SymbolId id) { stand_ins_[id] = id; });
  }
}

std::span<const MoveClass> MoveClasses::of(Moves moves) {
  constexpr std::size_t kFewMoves = 64;  // which are as quickly tried one by one
  if (const auto known = partitions_.find(moves.data()); known != partitions_.end()) {
    return known->second.classes;
  }
  Partition partition{Vec<Move>(moves.begin(), moves.end(), &budget_), Vec<MoveClass>(&budget_)};
  const auto stand_in = [&](SymbolId id) { return stand_ins_[id]; };
  const auto comes_before = [&](const Move &a, const Move &b) {
    budget_.spend();
    return std::ranges::lexicographical_compare(a.rule->after, b.rule->after, {}, stand_in,
                                                stand_in);
  };
  const bool are_few = moves.size() <= kFewMoves;
  if (!are_few) {
    std::ranges::stable_sort(partition.moves, comes_before);
  }
  for (Move &move : partition.moves) {
    if (are_few || partition.classes.empty() ||
        comes_before(partition.classes.back().moves.back(), move)) {
      partition.classes.push_back({Moves(&move, std::size_t{0})});
    }
    Moves &members = partition.classes.back().moves;
    move.running_sum =
        summable(move.rule->weight) + (members.empty() ? 0 : members.back().running_sum);
    members = {members.data(), members.size() + 1};
  }
  return partitions_.emplace(moves.data(), std::move(partition)).first->second.classes;
}

}  // namespace intarsia::generate
