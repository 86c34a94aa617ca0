// Finds the readings of a sentence: every match of every terminal that a parse could use.
//
// It goes from left to right and looks only at vertices that some reading has reached, so the
// readings come out in the order of a lattice.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "abi/input/given_sentence.h"
#include "abi/pattern/matcher.h"
#include "abi/scan/lexicon.h"
#include "abi/scan/parse.h"
#include "abi/scan/spelling.h"
#include "proto/base/pod_vector.h"
#include "proto/grammar/lattice.h"

namespace intarsia {

// Reused from one sentence to the next, to keep its memory.
class Scanner {
 public:
  Scanner(const RuleSet &grammar, const Lexicon &lexicon, Budget &budget);

  // The pieces leave the grammar's markers out, while the readings' vertices count them. `given`
  // may be null.
  void scan(std::string_view text, Extents pieces, const GivenSentence *given);

  // The rest concern the sentence last scanned, and last until the next.

  [[nodiscard]] Readings readings() const { return {readings_.begin(), readings_.end()}; }

  // How many paths lead from the first vertex to the last: 0, 1, or 2 for any more.
  [[nodiscard]] int path_count() const { return paths_[0]; }

  // Calls `visit` with each reading of the only path.
  template <class Visit>
  void follow_path(Visit visit) const {
    std::uint32_t vertex = 0;
    for (const Reading &reading : readings_) {
      if (reading.from == vertex && paths_[reading.to] > 0) {
        visit(reading);
        vertex = reading.to;
      }
    }
  }

  // If there is no path: the piece at which the last one ends, if no terminal at all matches there.
  std::optional<std::uint32_t> find_unknown_piece();

 private:
  void look_up_given(const GivenSentence &given);
  // These two give whether the piece begins a literal of several pieces, if only in part.
  bool match(std::uint32_t piece, PatternSet allowed);
  bool match_literals(std::uint32_t piece, const LiteralTrie &trie, const Spelling &spelling);
  void match_patterns(std::uint32_t piece, PatternSet allowed);
  void add(std::uint32_t first_piece, std::uint32_t last_piece, SymbolId terminal,
           double log_weight = 0);
  void settle(std::uint32_t first_reading);
  void count_paths();

  const RuleSet &grammar_;
  const Lexicon &lexicon_;
  Budget &budget_;
  std::uint32_t shift_;  // from a piece to the vertex before it
  bool one_piece_each_;

  std::string_view text_;
  Extents pieces_;
  Spelling for_patterns_;
  Spelling for_literals_;
  Spelling for_caseless_;
  std::optional<regex::Matcher> matcher_;

  Vec<Reading> given_;  // in order
  PodVector<Reading> readings_;
  Vec<std::uint8_t> paths_;     // for each vertex: whether it is reached, and then as `path_count`
  Vec<std::uint64_t> allowed_;  // for each vertex, the patterns that may begin there
  std::uint32_t furthest_ = 0;  // of the vertices reached
};

}  // namespace intarsia
