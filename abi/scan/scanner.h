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

#include "abi/scan/frontier.h"
#include "abi/scan/parse.h"
#include "abi/scan/scanned.h"
#include "abi/scan/sentence_text.h"
#include "abi/scan/skip_folder.h"

namespace intarsia {

// Reused from one sentence to the next, to keep its memory.
class Scanner {
 public:
  // It scans the one, and fills the other.
  Scanner(const ScanPlan &plan, SentenceText &text, Scanned &scanned, Budget &budget);

  // False if the text has more than kMaxSentenceTokens vertices, which count the markers.
  bool scan();

  // The rest concern the sentence last scanned, and last until the next.

  // Whether all of the text can be skipped, which no path says.
  [[nodiscard]] bool skips_all() const { return skips_all_; }

  // What that weighs beside what is skipped on every path.
  [[nodiscard]] double log_weight_if_empty() const;

  // For listed pieces: where all that is skipped from the vertex on ends.
  [[nodiscard]] std::uint32_t past_skips(std::uint32_t vertex) const;

  // If there is no path: the piece at which the last one ends, if no terminal at all begins there.
  std::optional<Extent> find_unknown_piece();

 private:
  std::size_t make_room(std::uint32_t place);
  bool go_straight();
  void branch_out();
  std::uint32_t vertex_at(std::uint32_t place, std::uint32_t near);
  std::span<const Match> find_matches();
  void add_readings(std::uint32_t vertex, std::span<const Match> matches);
  void finish_lattice(std::uint32_t last_vertex);
  void add_marker(SymbolId marker, std::uint32_t offset);

  const RuleSet &grammar_;
  const Lexicon &lexicon_;
  Budget &budget_;
  SentenceText &text_;
  Cutter &cutter_;
  Scanned &out_;
  SkipFolder folder_;
  Frontier frontier_;

  // The scan under way.
  std::uint32_t place_ = 0;
  PatternSet allowed_;               // the patterns that may begin there
  std::uint32_t first_branch_ = 0;   // the vertex from which there are readings to any place
  PodVector<std::uint32_t> places_;  // of the vertices from there on
  PodVector<Reading> found_;         // until the end, `to` is a place
  Vec<Skip> skips_;                  // likewise; those that some path need not take
  Vec<Skip> forced_skips_;           // the others, between listed pieces
  bool skips_all_ = false;
};

}  // namespace intarsia
