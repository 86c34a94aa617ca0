#include "backends/engines/collapsing_chart/search/shortening_search.h"

#include <algorithm>
#include <cstddef>

#include "backends/engines/collapsing_chart/chart/tracing.h"

namespace intarsia::chart {
namespace {

constexpr std::size_t kFirstTurn = 20'000;

// The last turn has no more than so much work for each piece, and than so much in all. The graph of
// forms stores all that it does, and has a lower bound.
constexpr std::size_t kTurnPerPiece = 2'000'000;
constexpr std::size_t kLongestTurn = 400'000'000;
constexpr std::size_t kMaxForwardWork = 50'000'000;

}  // namespace

ShorteningSearch::ShorteningSearch(const PhraseGrammar &grammar, RulesInPlay rules,
                                   const Input &input, Budget &budget)
    : grammar_(grammar),
      length_(input.length()),
      budget_(budget),
      leftmost_(grammar, rules, input, budget, FormGraph::Steps::kLeftmost),
      forward_(grammar, rules, input, budget),
      backward_(grammar, rules, input, budget) {}

bool ShorteningSearch::decide() {
  const std::size_t longest = std::min(kLongestTurn, kTurnPerPiece * (length_ + 1));
  for (std::size_t turn = kFirstTurn; turn <= longest; turn *= 2) {
    leftmost_.explore(FormGraph::Until::kGoalIsReached, std::min(turn, kMaxForwardWork));
    if (leftmost_.reaches_goal()) {
      return true;
    }
    forward_.explore(FormGraph::Until::kGoalIsReached, std::min(turn, kMaxForwardWork));
    if (forward_.reaches_goal() || forward_.is_closed()) {
      return forward_.reaches_goal();
    }
    if (const std::optional<bool> accepted = backward_.try_decide(turn)) {
      return *accepted;
    }
  }
  throw LimitReached(INTARSIA_REASON_UNDECIDABLE);
}

void ShorteningSearch::report_derivation(Answer &answer) {
  if (leftmost_.reaches_goal()) {
    leftmost_.report_first(answer);
  } else if (forward_.reaches_goal()) {
    forward_.report_first(answer);
  } else {
    report_one_derivation(backward_.chart(), grammar_.source, budget_, answer);
  }
}

}  // namespace intarsia::chart
