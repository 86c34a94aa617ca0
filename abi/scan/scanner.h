// Finds the readings of a sentence: every match of every terminal that a parse could use.
//
// It goes from left to right and looks only at places that some reading has reached, so the
// readings come out in the order of a lattice. Each of those places is a vertex. Most text has just
// one match at each, and while that lasts the scanner keeps no more than a terminal and its
// stretch.
//
// If the sentence's pieces are listed, the vertices are numbered as those are, which is what a
// Result tells of.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "abi/input/given_sentence.h"
#include "abi/scan/match_finder.h"
#include "abi/scan/parse.h"
#include "abi/scan/skip_folder.h"
#include "abi/scan/spelling.h"
#include "proto/base/pod_vector.h"
#include "proto/grammar/lattice.h"

namespace intarsia {

// Reused from one sentence to the next, to keep its memory.
class Scanner {
 public:
  Scanner(const RuleSet &grammar, const Lexicon &lexicon, Budget &budget);

  // False if it has more than kMaxSentenceTokens vertices.
  bool scan(std::string_view text, Cutting cutting, Lists lists);

  // The pieces leave the grammar's markers out, while the vertices count them. `given` may be null.
  void scan(std::string_view text, Extents pieces, const GivenSentence *given, Lists lists);

  // The rest concern the sentence last scanned, and last until the next.

  [[nodiscard]] std::uint32_t length() const { return length_; }

  // How many paths lead from the first vertex to the last: 0, 1, or 2 for any more.
  [[nodiscard]] int path_count() const { return path_count_; }

  // The terminals of the only path, and the vertices at which they end. There are none of those,
  // and no readings, if each terminal leads to the next vertex.
  [[nodiscard]] Symbols tokens() const { return {tokens_.begin(), tokens_.end()}; }
  [[nodiscard]] Ends ends() const { return {ends_.begin(), ends_.end()}; }

  [[nodiscard]] Readings readings() const { return readings_; }

  // The stretches of the text, by the readings' numbers for them or else by token.
  [[nodiscard]] Extents extents() const { return {extents_.begin(), extents_.end()}; }

  // Of what is skipped on every path.
  [[nodiscard]] double log_weight() const;

  // Whether all of the text can be skipped, which no path says.
  [[nodiscard]] bool skips_all() const { return skips_all_; }

  // What that weighs beside the above.
  [[nodiscard]] double log_weight_if_empty() const;

  // For listed pieces: where all that is skipped from the vertex on ends.
  [[nodiscard]] std::uint32_t past_skips(std::uint32_t vertex) const;

  // If there is no path: the piece at which the last one ends, if no terminal at all begins there.
  std::optional<Extent> find_unknown_piece();

 private:
  struct Given {
    std::uint32_t place;
    Match match;
  };

  // A place that a terminal leads to.
  struct Arrival {
    std::uint32_t place;
    SymbolId terminal;  // or kSkipped

    friend auto operator<=>(const Arrival &, const Arrival &) = default;
  };

  static constexpr SymbolId kSkipped = UINT32_MAX;

  void look_up_given(const GivenSentence &given);
  void begin(Lists lists);
  std::size_t make_room(std::uint32_t place);
  bool go_straight();
  void branch_out();
  std::uint32_t vertex_at(std::uint32_t place, std::uint32_t near);
  std::span<const Match> find_matches();
  void add_readings(std::uint32_t vertex, std::span<const Match> matches);
  void move_on();
  void finish_lattice(std::uint32_t last_vertex);
  void find_paths();
  void add_marker(SymbolId marker, std::uint32_t offset);

  const RuleSet &grammar_;
  const Lexicon &lexicon_;
  Budget &budget_;
  Spelling spelling_;
  Cutter cutter_;
  MatchFinder finder_;
  SkipFolder folder_;

  // The scan under way.
  bool is_listed_ = false;
  std::uint32_t place_ = 0;
  PatternSet allowed_;                     // the patterns that may begin there
  Vec<std::uint64_t> allowed_by_several_;  // room for that
  Vec<Given> given_;                       // those from the place on, last first
  Vec<Match> given_here_;
  Vec<Arrival> arrivals_;            // a heap, nearest first
  std::uint32_t first_branch_ = 0;   // the vertex from which there are readings to any place
  PodVector<std::uint32_t> places_;  // of the vertices from there on
  PodVector<Reading> found_;         // until the end, `to` is a place
  Vec<Skip> skips_;                  // likewise; those that some path need not take
  Vec<Skip> forced_skips_;           // the others, between listed pieces
  std::size_t forced_skip_count_ = 0;
  Vec<std::uint8_t> paths_;  // from each vertex, as `path_count`

  std::uint32_t length_ = 0;
  int path_count_ = 0;
  bool skips_all_ = false;
  PodVector<SymbolId> tokens_;
  PodVector<std::uint32_t> ends_;
  PodVector<Extent> extents_;
  Readings readings_;
};

}  // namespace intarsia
