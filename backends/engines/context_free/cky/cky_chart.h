// Viterbi's weights by the CKY algorithm, a vector of ends at a time. Nothing is pruned by weight.
//
// Row i has, for each label that begins there, its best weight for every end. Rows are filled from
// right to left. A finished row k offers, for each label X, the vectors that can follow an X. Row i
// goes through its ends k in order; where it has X from i to k, it adds that weight to each of
// those vectors and keeps the greater of the sum and what the head has. So the innermost loop runs
// over neighbouring doubles and has no branch.
//
// Invariant: when row i comes to end k, the rows to its right and its own cells up to k are final,
// but for tails. A cell has the best weight of its label over its span, unless cky_filter.h rules
// the label out for that row.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>

#include "backends/engines/context_free/cky/cky_filter.h"
#include "backends/engines/context_free/cky/cky_grammar.h"
#include "backends/sdk/processor.h"
#include "proto/base/budget.h"
#include "proto/base/pod_vector.h"
#include "proto/grammar/lattice.h"

namespace intarsia::context_free {

inline constexpr double kImpossible = -std::numeric_limits<double>::infinity();

class CkyChart {
 public:
  // The weights for so many neighbouring ends.
  static constexpr std::uint32_t kLanes = 4;
  struct alignas(kLanes * sizeof(double)) Block {
    std::array<double, kLanes> lanes;
  };

  // Whether the dense rows are a good buy for a sentence of that length.
  static bool suits(const CkyGrammar &grammar, std::size_t length);

  CkyChart(const CkyGrammar &grammar, Simd simd, Budget &budget);

  // Gives whether the lattice is accepted.
  bool fill(const Lattice &lattice);

  [[nodiscard]] bool begins_at(CkyLabel label, std::uint32_t begin) const {
    return vector(label, begin) != kNoVector;
  }
  [[nodiscard]] double weight(CkyLabel label, std::uint32_t begin, std::uint32_t end) const {
    return blocks_[vector(label, begin) + end / kLanes].lanes[end % kLanes];
  }

 private:
  // Where in `blocks_` a vector would have its end 0. It has only the blocks past its beginning.
  using Vector = std::uint32_t;
  static constexpr Vector kNoVector = 0;  // impossible at every end

  // Says that `head` has at least the weights of a vector, each with `weight` added.
  struct Rise {
    double weight;
    CkyLabel head;
    Vector from;
  };

  // The pairs that have one left part, and their right part in one finished row.
  struct Offer {
    CkyLabel left;
    std::uint32_t begin;  // in `sequels_`
    std::uint32_t end;
  };

  [[nodiscard]] Vector vector(CkyLabel label, std::uint32_t begin) const {
    return vectors_[std::size_t{begin} * grammar_.label_count + label];
  }
  double &cell(Vector vector, std::uint32_t end) {
    return blocks_[vector + end / kLanes].lanes[end % kLanes];
  }

  void clear(const Lattice &lattice);
  template <class Raise>
  void fill_row(Readings readings);
#ifdef INTARSIA_AVX2
  [[INTARSIA_AVX2]] void fill_row_with_avx2(Readings readings);
#endif
  Vector open(CkyLabel label);
  Vector add_vector(CkyLabel label);
  void raise_cell(CkyLabel label, std::uint32_t end, double weight);
  void follow_chains(std::uint32_t end);
  template <class Raise>
  void take_offers(std::uint32_t split);
  template <class Raise>
  void raise_vectors(std::span<const Rise> rises, std::uint32_t begin);
  template <class Raise>
  void end_tails();
  void make_offers();

  const CkyGrammar &grammar_;
  Simd simd_;
  Budget &budget_;
  CkyFilter filter_;

  std::uint32_t length_ = 0;
  std::uint32_t block_count_ = 0;  // of a vector that had every end
  PodVector<Block> blocks_;
  PodVector<Vector> vectors_;        // by row and label
  PodVector<std::uint32_t> opened_;  // the entries of `vectors_` that are set
  PodVector<Rise> sequels_;
  PodVector<Offer> offers_;
  PodVector<std::uint32_t> reaches_;     // by row: no cell of it ends further on
  PodVector<std::uint32_t> offers_end_;  // by row; its offers begin where the next row's end

  // The row at hand.
  std::uint32_t row_ = 0;
  Vector *row_vectors_ = nullptr;
  PodVector<CkyLabel> labels_;   // those that have a vector
  PodVector<CkyLabel> bottoms_;  // those of them that unit rules lead to
  PodVector<Offer> taken_;
  PodVector<Rise> rises_;
  PodVector<CkyRule> pairs_;
  Vec<std::uint32_t> counts_;  // by label; all zero between rows
};

}  // namespace intarsia::context_free
