// A filled table as a packed forest. Its nodes are cells and items, and each splits at a position p
// into an item of its own row and a cell:
//
//   cell (i, j)              item (node, p) and cell (p, j), for each rule that ends at the node
//   item (node, j) of row i  item (the node's parent, p) and cell (p, j)
//
// Each reading on a tree's path is the last symbol of one item, which bears its weight.
// Roots and the cells of neighbours have one empty derivation, and are left out. The root of the
// forest is the last cell of the axioms' row. A row's items are found again when first needed.
// If only a few trees are wanted they are found only as far as needed, and a node may then turn up
// under two numbers.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>

#include "backends/engines/forest/forest.h"
#include "backends/engines/gap_table/columns.h"
#include "backends/engines/gap_table/derivation.h"
#include "backends/engines/gap_table/sweep.h"
#include "proto/base/flat_map.h"

namespace intarsia::gap_table {

class GapForest final : public Forest {
 public:
  static constexpr std::size_t kAllAlternatives = std::numeric_limits<std::size_t>::max();

  GapForest(const RuleSet &grammar, Sweep &sweep, Budget &budget);

  // Starts on the table that the sweep has filled. A node shows at most so many alternatives,
  // which leaves the forest at least so many trees, or all that it has.
  void reset(std::size_t max_alternatives);

  ForestNode root() override;
  void expand(ForestNode node, Vec<Alternative> &alternatives) override;
  [[nodiscard]] double log_weight(ForestNode node, const Alternative &alternative) const override;
  [[nodiscard]] bool may_have_cycles() const override { return false; }

  // Writes the leftmost derivation that a tree stands for.
  void read(Tree tree, Derivation &derivation) const;

  // A rule that fills the cell, which must be filled and not that of neighbours.
  const Rule &rule_in_cell(Position i, Position j);

 private:
  // A cell, or with a trie node an item.
  struct Part {
    Position row;
    Position end;
    NodeId node = kNoNode;
  };

  struct Range {
    std::size_t begin = 0;
    std::size_t end = 0;
    Block swept = 0;  // it has the items of all blocks before this
  };

  std::span<const Items> items_of(Position row, Block block);
  template <class Visit>
  bool meet(std::span<const Items> row, std::span<const Piece> column, const Visit &visit);
  template <class Visit>
  void for_each_meeting(const Part &part, const Visit &visit);
  template <class Visit>
  void for_each_split(const Part &part, const Visit &visit);

  ForestNode cell(Position i, Position j);
  ForestNode item(Position row, const Items &items, Position p);
  ForestNode intern(FlatMap &numbers, std::uint64_t key, Part part);

  const RuleSet &grammar_;
  Sweep &sweep_;
  Budget &budget_;
  std::size_t max_alternatives_ = kAllAlternatives;
  Columns columns_;
  Vec<Items> items_;
  Vec<Range> rows_;  // where each row's items are, or empty until they are needed
  Vec<Part> parts_;
  FlatMap cell_numbers_;
  FlatMap item_numbers_;
};

}  // namespace intarsia::gap_table
