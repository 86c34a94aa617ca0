// The groups and repetitions of a grammar that is being read: their limits, and how each is
// written.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory_resource>
#include <optional>
#include <string>
#include <string_view>

#include "proto/base/budget.h"
#include "proto/grammar/expressions.h"

namespace intarsia {

inline constexpr std::size_t kMaxNesting = 200;
inline constexpr std::uint32_t kMaxRepeatCount = 65'535;  // and the product of nested counts
inline constexpr std::size_t kMaxRepeatCountsInAll = 1'000'000;
inline constexpr std::size_t kMaxSpellingBytes = 200;

// The number that ASCII digits spell, or one past kMaxRepeatCount if it is higher.
std::uint32_t repeat_count(std::string_view digits);

// The text is `?`, `*`, `+`, or a count in its braces.
Bounds bounds_of_operator(std::string_view text);

class Operators {
 public:
  struct Spelling {
    std::string_view text;
    Place place;
  };

  Operators(std::string file, Budget &budget);

  [[nodiscard]] Expressions &expressions() { return expressions_; }

  // Throws a Failure if a group at this depth, from 1, is past the limit.
  void check_nesting(std::size_t depth, Place place) const;

  Term choice(Terms alternatives);

  // Throws a Failure for bounds that are the wrong way round, or past a limit.
  Term repetition(Term operand, Bounds bounds, Place place);

  // Keeps the first spelling of each compound term, shortened if it is long.
  void spell(Term term, std::string_view text, Place place);
  [[nodiscard]] std::optional<Spelling> spelling(Term compound) const;

 private:
  [[noreturn]] void fail_over(Place place, const std::string &what, std::size_t limit) const;

  std::string file_;
  Budget &budget_;
  Expressions expressions_;
  std::pmr::monotonic_buffer_resource texts_;
  Vec<Spelling> spellings_;
  Numbering<Pair> counted_;  // the repetitions whose counts are in `counts_`
  std::size_t counts_ = 0;
};

}  // namespace intarsia
