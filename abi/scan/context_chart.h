// Where in a text the stretches begin and end that the symbols of each text context derive.
//
// It is a chart parser that works from the bottom up, since a context may be asked about anywhere.
// It makes one pass over the text, when it is first asked, and knows only the rules that contexts
// reach. Their own contexts and guards do not count there.
#pragma once

#include <cstdint>
#include <vector>

#include "abi/scan/given_matches.h"
#include "abi/scan/match_finder.h"
#include "abi/scan/text_contexts.h"
#include "proto/base/flat_map.h"

namespace intarsia {

// Those rules, and a rule for each row. Immutable, and shared between threads.
struct ContextRules {
  ContextRules(const RuleSet &grammar, const TextContexts &contexts, const Lexicon &lexicon,
               Budget &budget);

  SymbolId first_row;                 // as a head
  std::vector<std::uint32_t> bodies;  // end to end, each with ~head after it
  std::vector<std::vector<std::uint32_t>>
      opens;                            // by symbol: where it stands after only empty ones
  std::vector<bool> is_nullable;        // by head
  std::vector<std::uint64_t> patterns;  // that they use
};

// Reused from one text to the next.
class ContextChart {
 public:
  ContextChart(const RuleSet &grammar, const Lexicon &lexicon, const ContextRules &rules,
               const GivenMatches &given, Budget &budget);

  void begin_text(const Cutter &cutter, Lists lists);

  // The place is where a piece begins, or the text's size. A context sees past what is skipped.
  bool holds(TextTest test, std::uint32_t place);

 private:
  static constexpr SymbolId kSkipped = UINT32_MAX;
  static constexpr std::uint32_t kNone = UINT32_MAX;

  // A symbol over a stretch.
  struct Found {
    std::uint32_t to;
    std::uint32_t from;
    SymbolId symbol;

    friend auto operator<=>(const Found &, const Found &) = default;
  };

  // A body that has been matched from `from` up to the symbol at `next`.
  struct Waiter {
    std::uint32_t next;
    std::uint32_t from;
    std::uint32_t earlier;  // at the same place, for the same symbol
  };

  void fill();
  void take(Found found);
  void go_on(std::uint32_t next, std::uint32_t from, std::uint32_t place);
  void wait(SymbolId symbol, Waiter waiter, std::uint32_t place);
  void add(Found found);
  void copy_marks(bool is_left, std::uint32_t from, std::uint32_t to);

  const ContextRules &rules_;
  const GivenMatches &given_;
  Budget &budget_;
  bool has_skips_;
  Cutter cutter_;
  MatchFinder finder_;
  Lists lists_;
  bool is_filled_ = false;
  Vec<Found> agenda_;  // a heap, by where they end
  Vec<Found> skips_;
  PodVector<Waiter> waiters_;
  FlatMap last_waiters_;  // by place and symbol
  FlatMap seen_;          // the bodies and heads at the place in hand, by where they began
  FlatMap marks_;         // by row and side, and place
};

}  // namespace intarsia
