// The graphs that compiling a grammar walks, in flat arrays and without recursion.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace intarsia::context_free {

struct Arc {
  std::uint32_t from;
  std::uint32_t to;
};

class Digraph {
 public:
  // Each arc leaves a vertex below `size`.
  Digraph(std::size_t size, std::span<const Arc> arcs);

  [[nodiscard]] std::size_t size() const { return first_arc_.size() - 1; }

  [[nodiscard]] std::span<const std::uint32_t> successors(std::uint32_t vertex) const {
    return {targets_.data() + first_arc_[vertex], targets_.data() + first_arc_[vertex + 1]};
  }

  // Adds each vertex's bits to those of every vertex that it reaches.
  void flood(std::span<std::uint64_t> bits) const;

  [[nodiscard]] bool has_cycle() const;

 private:
  std::vector<std::uint32_t> first_arc_;
  std::vector<std::uint32_t> targets_;
};

}  // namespace intarsia::context_free
