// What the skeleton says of the sentence at hand. Each part is worked out when it is first asked
// for.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "backends/engines/collapsing_chart/chart/phrase_grammar.h"
#include "backends/engines/collapsing_chart/chart/skeleton.h"
#include "backends/engines/context_free/context_free.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/grammar/lattice.h"

namespace intarsia::chart {

// From this many readings on, a context-free parser's memory is worth more than keeping it warm.
inline constexpr std::size_t kLongSentence = 50'000;

class SkeletonFilter {
 public:
  SkeletonFilter(const Skeleton &skeleton, Budget &budget);

  bool recognize(const Input &input);
  [[nodiscard]] const Input &input() const { return input_; }

  // The parser, which has recognized the sentence.
  context_free::Parser &parser();

  // Frees the parser's memory, at the price of recognizing again if it is asked for.
  void release() { parser_.reset(); }

  // The rest are for an accepted sentence.

  // About how many links its forest has, and whether that is too many to be of use as a filter.
  [[nodiscard]] std::size_t link_count() const { return link_count_; }
  [[nodiscard]] bool is_dense() const;

  // These two overwrite the list: with the forest's productions, or with all the skeleton's.
  void list_used(Vec<std::uint32_t> &productions);
  void list_all(Vec<std::uint32_t> &productions) const;

  // The rules of the forest, or all if it is dense. Valid until the next sentence.
  RulesInPlay rules();

 private:
  const Skeleton &skeleton_;
  Budget &budget_;
  std::unique_ptr<context_free::Parser> parser_;
  FlatMap listed_;
  Input input_;
  std::size_t link_count_ = 0;
  Vec<const Rule *> rules_;
};

}  // namespace intarsia::chart
