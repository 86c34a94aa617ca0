// A sentence's text as a scanner sees it: spelt, cut, and with the matches at each of its places.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "abi/scan/context_chart.h"
#include "abi/scan/given_matches.h"
#include "abi/scan/scan_plan.h"
#include "abi/scan/spelling.h"

namespace intarsia {

// Reused from one sentence to the next, to keep its memory.
class SentenceText {
 public:
  // A terminal that matches at a place, where its contexts do not hold.
  struct Refused {
    std::uint32_t place;
    SymbolId terminal;
  };

  SentenceText(const ScanPlan &plan, Budget &budget);

  void assign(std::string_view text, Cutting cutting, Lists lists);

  // The pieces leave the grammar's markers out. `given` may be null.
  void assign(std::string_view text, Extents pieces, const GivenSentence *given, Lists lists);

  [[nodiscard]] bool is_listed() const { return is_listed_; }
  [[nodiscard]] const Spelling &spelling() const { return spelling_; }
  [[nodiscard]] const GivenMatches &given() const { return given_; }
  [[nodiscard]] Cutter &cutter() { return cutter_; }
  [[nodiscard]] MatchFinder &finder() { return finder_; }

  // As MatchFinder::find, with the given matches and without those that a context rules out.
  std::span<const Match> matches_at(std::uint32_t place, PatternSet allowed) {
    const std::span<const Match> matches =
        finder_.find(place, allowed, is_listed_ ? given_.at(place) : std::span<const Match>());
    return contexts_.has_tests_of_terminals() ? passing(place, matches) : matches;
  }

  // For listed pieces, in order.
  [[nodiscard]] std::span<const Refused> refused() const { return refused_; }

  // The offset is in the original text, where a piece begins or ends.
  bool holds(TextTest test, std::uint32_t offset) {
    return chart_for(test).holds(test, cutter_.next(spelling_.own_offset(offset)));
  }

 private:
  void begin(Lists lists);
  ContextChart &chart_for(TextTest test) { return test.is_left ? *left_chart_ : *right_chart_; }
  std::span<const Match> passing(std::uint32_t place, std::span<const Match> matches);

  const ScanPlan &plan_;
  const TextContexts &contexts_;
  bool is_listed_ = false;
  Spelling spelling_;
  Cutter cutter_;
  MatchFinder finder_;
  GivenMatches given_;
  std::optional<ContextChart> left_chart_;
  std::optional<ContextChart> right_chart_;
  Vec<Match> passing_;
  Vec<Refused> refused_;
};

}  // namespace intarsia
