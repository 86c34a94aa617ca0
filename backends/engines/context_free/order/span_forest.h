// The parses of a sentence in the shape in which they were written, made again from nothing but the
// stretches that rules cover. So any parser that can list those can have its parses put in order.
//
// Nodes of one kind and symbol that begin at one vertex have alternatives of one shape, and can be
// compared part by part:
//
//   a symbol, or a round of a loop    for each rule: all but the last symbol, and the last
//   a beginning of a body             all but its last symbol, and the last
//   a loop                            the loop without its last round, and that round
//
// A lone symbol is an alternative's `first`, and a loop's first round its `second`. A label is a
// rule's number, or kNoRule. Nodes are made only as they are asked for.
#pragma once

#include <cstdint>
#include <span>

#include "backends/engines/context_free/order/written_order.h"
#include "backends/engines/forest/forest.h"
#include "proto/base/flat_map.h"
#include "proto/base/pod_vector.h"
#include "proto/grammar/lattice.h"

namespace intarsia::context_free {

// A rule whose body derives the stretch between two vertices.
struct RuleUse {
  std::uint32_t rule;
  std::uint32_t begin;
  std::uint32_t end;
};

class SpanForest final : public Forest {
 public:
  enum class Kind : std::uint8_t { kReading, kSymbol, kRound, kPrefix, kLoop };

  struct Node {
    Kind kind;
    SymbolId symbol;  // of a round or a prefix: the head of its rules
    std::uint32_t begin;
    std::uint32_t end;
    std::uint32_t first;  // of its entries in `rules_`; a reading's index; or a prefix's rule
    std::uint32_t count;  // of those entries, or of a prefix's symbols
  };

  SpanForest(const WrittenOrder &order, Budget &budget);

  // The uses are those of some of the input's parses, whole, in any order and each once.
  void reset(const Input &input, std::span<const RuleUse> uses);

  [[nodiscard]] Node operator[](ForestNode node) const { return nodes_[node]; }
  [[nodiscard]] std::uint32_t size() const { return nodes_.size(); }

  // Another number for the same node.
  ForestNode copy(ForestNode node) { return add(nodes_[node]); }

  // A node's alternatives come in groups: one for each of its rules in order, or else just one.
  [[nodiscard]] std::uint32_t group_count(ForestNode node) const {
    return has_rules(node) ? nodes_[node].count : 1;
  }
  [[nodiscard]] std::uint32_t label(ForestNode node, std::uint32_t group) const {
    return has_rules(node) ? rules_[nodes_[node].first + group] : kNoRule;
  }
  void expand_group(ForestNode node, std::uint32_t group, Vec<Alternative> &alternatives);

  ForestNode root() override;
  void expand(ForestNode node, Vec<Alternative> &alternatives) override;
  [[nodiscard]] double log_weight(ForestNode node, const Alternative &alternative) const override;
  [[nodiscard]] bool may_have_cycles() const override { return order_.has_cycles(); }

 private:
  // Nodes with consecutive numbers, which begin at one vertex and are sorted by their ends.
  struct Run {
    ForestNode first;
    ForestNode last;
  };

  // A node among those that end at one vertex.
  struct Ending {
    SymbolId symbol;
    std::uint32_t begin;
    ForestNode node;
  };
  using Endings = std::span<const Ending>;

  // A use or a reading among those that begin at one vertex.
  struct Entry {
    SymbolId symbol;
    std::uint32_t end;
    std::uint32_t number;  // of the rule or the reading

    friend auto operator<=>(const Entry &, const Entry &) = default;
  };

  [[nodiscard]] bool has_rules(ForestNode node) const {
    return nodes_[node].kind == Kind::kSymbol || nodes_[node].kind == Kind::kRound;
  }
  [[nodiscard]] Symbols own_symbols(std::uint32_t rule) const {
    return order_.body(rule).subspan(order_.adds_round(rule) ? 1 : 0);
  }

  ForestNode add(Node node);
  [[nodiscard]] Run beginning_at(SymbolId symbol, std::uint32_t begin) const;
  [[nodiscard]] Endings ending_at(SymbolId symbol, std::uint32_t end) const;
  [[nodiscard]] ForestNode find(SymbolId symbol, std::uint32_t begin, std::uint32_t end) const;
  void join(Run lefts, Endings rights, std::uint32_t label, Vec<Alternative> &alternatives);
  void expand_symbols(std::uint32_t rule, std::uint32_t count, Node over, std::uint32_t label,
                      Vec<Alternative> &alternatives);
  Run prefixes(std::uint32_t rule, std::uint32_t count, std::uint32_t begin);
  void expand_loop(Node loop, Vec<Alternative> &alternatives);
  ForestNode first_round(Node loop);
  Endings rounds_ending_at(SymbolId loop, std::uint32_t end);
  void find_beginnings(Symbols symbols, std::uint32_t end);

  const WrittenOrder &order_;
  Budget &budget_;
  Input input_;
  PodVector<Node> nodes_;  // first the symbols and readings, sorted by begin, symbol and end
  PodVector<ForestNode> first_at_;  // by vertex: the first of those that begins there, or later
  PodVector<std::uint32_t> rules_;
  Groups<Ending> endings_;  // by vertex, sorted
  PodVector<Run> prefix_runs_;
  FlatMap prefixes_;  // by rule and begin: the first of its runs, one for each length from 2
  PodVector<Ending> rounds_;
  PodVector<Run> round_runs_;  // in `rounds_`
  FlatMap round_lists_;        // by loop and end: an index into `round_runs_`
  FlatMap first_rounds_;       // by the loop's first entry in `rules_`
  Vec<std::uint32_t> vertices_;
  Vec<std::uint32_t> next_vertices_;
};

}  // namespace intarsia::context_free
