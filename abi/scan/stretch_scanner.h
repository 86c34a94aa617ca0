// The scanner of a search. It finds the places where a match may begin, and for one of those the
// readings of every stretch that begins there.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "abi/scan/byte_pairs.h"
#include "abi/scan/frontier.h"
#include "abi/scan/scanned.h"
#include "abi/scan/sentence_text.h"
#include "abi/scan/skip_folder.h"

namespace intarsia {

// What a grammar's sentences may begin and end with. Immutable, and shared between threads.
struct Edges {
  Edges(const ScanPlan &plan, Budget &budget);

  // With those of the lists that may come first.
  [[nodiscard]] BytePairs pairs_with(const RuleSet &grammar, Lists lists) const;

  std::vector<bool> is_first;  // by symbol
  std::vector<bool> is_last;
  BytePairs pairs;

  // Which terminals may follow which, so that a scan ends where no match can go on. In a large
  // grammar several share a bit.
  std::vector<std::uint8_t> bits;  // by symbol
  Successors successors;
};

// Reused from one sentence to the next, to keep its memory. Its places are offsets of the spelt
// text.
class StretchScanner {
 public:
  // It scans the one, and fills the other.
  StretchScanner(const ScanPlan &plan, SentenceText &text, Scanned &scanned, Budget &budget);

  // For the text that has just been assigned. The first two outlive the search.
  void begin(const Edges &edges, const BytePairs &pairs, std::uint32_t max_span, Split cut_as);

  // The first place from an edge of a piece on where a match may begin, or the text's size. With
  // `is_tried`, a piece begins at the edge and is left out.
  std::uint32_t next_start(std::uint32_t edge, bool is_tried);

  // The first piece that begins at `offset` or later, and no earlier than that edge of a piece.
  std::uint32_t piece_from(std::uint32_t edge, std::uint32_t offset);

  // Finds the readings from such a place. Gives a byte for each vertex, which is 1 if a match may
  // end there; or none if there is no such vertex.
  std::span<std::uint8_t> scan_from(std::uint32_t start);

  // The rest concern that scan.

  // How far it has looked.
  [[nodiscard]] std::size_t reach() const { return reach_; }

  // Without the grammar's markers.
  [[nodiscard]] intarsia_lattice lattice() const {
    return {sizeof(intarsia_lattice), all_.data(), all_.size(), places_.size() - std::size_t{1}};
  }

  [[nodiscard]] std::uint32_t place_of(std::uint32_t vertex) const { return places_[vertex]; }

  // Makes the stretch up to the vertex what has been scanned, with the markers around it.
  void choose(std::uint32_t end);

 private:
  [[nodiscard]] std::uint32_t find_pair(std::uint32_t place, bool is_tried) const;
  std::span<const Match> matches_at(std::uint32_t place, PatternSet allowed);
  [[nodiscard]] bool may_stand(const Match &match, PatternSet followers) const;
  bool is_within_span(std::uint32_t end);
  void count_pieces(std::uint32_t end);
  void set_sight(std::size_t offset);
  void number_places();

  const RuleSet &grammar_;
  const Successors &successors_;
  Budget &budget_;
  SentenceText &text_;
  Cutter &cutter_;
  Scanned &out_;
  SkipFolder folder_;
  Frontier frontier_;
  std::optional<Frontier> followers_;  // the same places, with the terminals that may begin there

  // The search under way.
  const Edges *edges_ = nullptr;
  const BytePairs *pairs_ = nullptr;
  std::uint32_t max_span_ = 0;
  Split cut_as_ = Split::kWords;

  // The scan under way. Its pieces are counted only once it has more bytes than it may have of
  // those.
  std::uint32_t start_ = 0;
  std::uint32_t counted_ = 0;
  std::uint32_t counted_end_ = 0;
  std::size_t sight_ = 0;
  std::size_t reach_ = 0;
  PodVector<std::uint32_t> places_;  // of the vertices
  PodVector<Reading> found_;         // until the end, `to` is a place
  Vec<Skip> skips_;                  // likewise
  Readings all_;
  Vec<std::uint8_t> ends_;
  PodVector<Reading> chosen_;
};

}  // namespace intarsia
