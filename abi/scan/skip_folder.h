// Takes skipped terminals out of a lattice, so that no engine need know of them.
//
// Each reading takes in the skips before it, and the last one those after it too. A context then
// sees past them, and two ways to skip one stretch are one. Where a terminal matches several words
// of a run that could all be skipped, it takes the first, since the others can still be skipped
// after it. That adds no parse, and keeps the readings linear in the run.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "proto/base/pod_vector.h"
#include "proto/grammar/lattice.h"

namespace intarsia {

// A skipped terminal, between two vertices.
struct Skip {
  std::uint32_t from;
  std::uint32_t to;
};

// Reused from one sentence to the next, to keep its memory.
class SkipFolder {
 public:
  explicit SkipFolder(Budget &budget)
      : budget_(budget), own_(budget), vertices_(budget), offers_(budget), folded_(budget) {}

  // The readings are sorted, and the skips sorted by `from`. The result is valid until the next
  // call.
  Readings fold(Readings readings, std::span<const Skip> skips, std::uint32_t length);

  // The same for a search, in which a stretch may end at any vertex but takes in no skips there.
  Readings fold_stretches(Readings readings, std::span<const Skip> skips, std::uint32_t length);

  // The fewest skips that lead from the first vertex to the last by themselves, if any do.
  [[nodiscard]] std::optional<std::uint32_t> skips_over_all() const {
    const std::uint32_t count = vertices_[0].skips_to_end;
    return count == kNever ? std::nullopt : std::optional(count);
  }

 private:
  static constexpr std::uint32_t kNever = UINT32_MAX;

  struct Vertex {
    std::uint32_t first_offer = 0;
    std::uint32_t end_of_offers = 0;
    std::uint32_t skip_to = 0;  // by its longest skip; 0 if it has none
    std::uint32_t skips_to_end = kNever;
    bool is_reached = false;
  };

  Readings run(Readings readings, std::span<const Skip> skips, std::uint32_t length);
  [[nodiscard]] Readings offers_at(std::uint32_t vertex) const;
  void gather(std::uint32_t vertex, std::span<const Skip> skips);
  [[nodiscard]] bool is_needless(const Reading &later, Readings own) const;
  void emit(std::uint32_t vertex);

  Budget &budget_;
  bool has_end_ = true;  // whether all paths end at the last vertex
  Lattice own_;
  PodVector<Vertex> vertices_;
  PodVector<Reading> offers_;  // for each vertex with a skip: what begins there, or after skips
  PodVector<Reading> folded_;
};

}  // namespace intarsia
