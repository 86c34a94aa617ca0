// Whether the symbols of a text context derive a stretch that ends, or begins, at a place.
//
// It is a chart parser that works from the bottom up, and knows only the rules that the contexts of
// one side reach. Their own contexts and guards do not count there. A left context may begin
// anywhere, so that side makes one pass over the text, as far as it is asked. The right side starts
// anew at each place, and goes on only while some rule waits.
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
               bool of_left, Budget &budget);

  bool is_left;
  SymbolId first_row;                 // as a head
  std::vector<std::uint32_t> bodies;  // end to end, each with ~head after it
  std::vector<std::vector<std::uint32_t>>
      opens;                            // by symbol: where it stands after only empty ones
  std::vector<bool> is_nullable;        // by head
  std::vector<bool> is_used;            // by symbol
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

  void clear();
  void fill_to(std::uint32_t place);
  void fill_from(std::uint32_t place);
  void find_at(std::uint32_t place);
  void take_all(std::uint32_t place);
  void take(Found found);
  void go_on(std::uint32_t next, std::uint32_t from, std::uint32_t place);
  void wait(SymbolId symbol, Waiter waiter, std::uint32_t place);
  void add(Found found);
  void copy_marks(std::uint32_t from, std::uint32_t to);

  const ContextRules &rules_;
  const GivenMatches &given_;
  Budget &budget_;
  bool has_skips_;
  Cutter cutter_;
  MatchFinder finder_;
  Lists lists_;
  bool is_begun_ = false;
  std::uint32_t filled_to_ = 0;
  Vec<Found> agenda_;  // a heap, by where they end
  Vec<Found> skips_;
  PodVector<Waiter> waiters_;
  FlatMap last_waiters_;  // by place and symbol
  FlatMap seen_;          // the bodies and heads at the place in hand, by where they began
  FlatMap marks_;         // by row and place; under kNone, the places that were started from
};

}  // namespace intarsia
