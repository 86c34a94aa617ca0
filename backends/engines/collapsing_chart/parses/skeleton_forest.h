// The skeleton's forest with a rule of the grammar at each node, and its contexts as demands.
//
// A node is a symbol over a stretch, or a run of two or more of a body's symbols over one. The root
// is the start symbol between two walls, which meet no context. A rule is left out where no symbols
// of the forest spell its context, so a node may have no tree at all.
#pragma once

#include <array>
#include <cstdint>

#include "backends/engines/collapsing_chart/chart/labels.h"
#include "backends/engines/collapsing_chart/chart/skeleton.h"
#include "backends/engines/collapsing_chart/parses/context_trie.h"
#include "backends/engines/collapsing_chart/parses/schedules.h"
#include "backends/engines/context_free/context_free.h"
#include "backends/engines/forest/forest.h"
#include "proto/base/budget.h"
#include "proto/base/groups.h"
#include "proto/base/numbering.h"
#include "proto/grammar/lattice.h"

namespace intarsia::chart {

class SkeletonForest final : public Forest {
 public:
  enum class Kind : std::uint8_t { kWall, kReading, kNonterminal, kRun };

  // A rule at a nonterminal's node. Its number is the label of that alternative.
  struct Rewriting {
    ForestNode node;
    Demands contexts;
    const Rule *rule;
    Symbols body;  // the same for all the rules of a production, so that they share its runs
  };

  // Every rule that the parts use must rewrite one nonterminal.
  SkeletonForest(const Skeleton &skeleton, const Input &input, const context_free::Parts &parts,
                 Budget &budget);

  ForestNode root() override { return node_for(whole_, 0, input_.length()); }
  void expand(ForestNode node, Vec<Alternative> &alternatives) override;
  [[nodiscard]] double log_weight(ForestNode node, const Alternative &alternative) const override;
  [[nodiscard]] bool may_have_cycles() const override { return true; }

  [[nodiscard]] Kind kind(ForestNode node) const;
  [[nodiscard]] const Rewriting &rewriting(std::uint32_t label) const { return rewritings_[label]; }
  [[nodiscard]] const ContextTrie &left_contexts() const { return left_contexts_; }
  [[nodiscard]] const ContextTrie &right_contexts() const { return right_contexts_; }
  [[nodiscard]] Faces faces_of_nothing() const {
    return {right_contexts_.face_of_nothing(), left_contexts_.face_of_nothing()};
  }

  // Whether the node has a piece that no context passes over on its way to a further symbol.
  [[nodiscard]] bool parts_its_sides(ForestNode node) const;

  // These are not for runs.
  [[nodiscard]] Span span(ForestNode node) const { return spans_[node]; }
  [[nodiscard]] Faces faces(ForestNode node) const;
  [[nodiscard]] bool is_in_forms(ForestNode node) const {
    return kind(node) != Kind::kWall && !skeleton_.is_gap(spans_[node].symbol);
  }

 private:
  struct Run {
    const SymbolId *symbols;
    std::uint32_t size;
    std::uint32_t begin;
    std::uint32_t end;

    [[nodiscard]] std::uint64_t bits() const;
    friend bool operator==(const Run &, const Run &) = default;
  };

  // The nodes of each symbol by one of their ends.
  class EndIndex {
   public:
    EndIndex(const Numbering<Span> &spans, std::uint32_t Span::*end, Budget &budget);
    [[nodiscard]] std::span<const ForestNode> at(SymbolId symbol, std::uint32_t position) const;

   private:
    Numbering<Pair> keys_;
    Groups<ForestNode> nodes_;
  };

  void add_rewritings(const context_free::Use &use);
  std::uint32_t find_last_symbol(Hand hand, Symbols context, std::uint32_t position);
  void count_partings();
  void split(const Run &run, Vec<Alternative> &alternatives);

  // kNoForestNode if the run is empty, or is one symbol that does not derive the stretch.
  ForestNode node_for(Symbols run, std::uint32_t begin, std::uint32_t end);

  const Skeleton &skeleton_;
  Input input_;
  Budget &budget_;
  std::array<SymbolId, 3> whole_;
  Numbering<Span> spans_;  // the two walls, the readings, and the nonterminals
  Numbering<Run> runs_;    // numbered after those
  EndIndex by_begin_;
  EndIndex by_end_;
  ContextTrie left_contexts_;
  ContextTrie right_contexts_;
  Vec<Rewriting> rewritings_;
  Groups<std::uint32_t> rewritings_at_;  // by node
  Vec<std::uint32_t> passed_to_;         // by position, how far on from it contexts pass
  Vec<std::uint32_t> partings_before_;   // by position, the pieces that none passes over
  Vec<std::uint32_t> positions_;
};

}  // namespace intarsia::chart
