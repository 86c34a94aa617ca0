// The best parse: fills a CKY chart, and reads off it the rules that the heaviest parses use. The
// chart keeps no back pointers, which would double its traffic, so those few choices are made
// again.
#pragma once

#include <cstdint>

#include "backends/engines/context_free/cky/cky_chart.h"
#include "backends/engines/context_free/cky/cky_grammar.h"
#include "backends/engines/context_free/order/first_parse.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/grammar/lattice.h"

namespace intarsia::context_free {

class CkyKernel {
 public:
  CkyKernel(const CkyGrammar &grammar, const WrittenOrder &order, Simd simd, Budget &budget);

  // Gives the verdict, for a length that the chart suits.
  bool run(const Input &input);

  // After it has accepted.
  void derive(Answer &answer);

 private:
  struct Node {
    CkyLabel label;
    std::uint32_t begin;
    std::uint32_t end;
    std::uint32_t rule_begin;  // earlier than `begin` for a tail
  };

  void visit(Node node);
  bool take(Node node, const CkyRule &rule, double below);
  void expand(Node node);

  const CkyGrammar &grammar_;
  Budget &budget_;
  CkyChart chart_;
  Input input_;
  Vec<Reading> token_readings_;
  Lattice token_lattice_;
  Vec<Node> open_;
  FlatMap seen_nodes_;
  FlatMap seen_uses_;
  Vec<RuleUse> uses_;
  FirstParse first_;
};

}  // namespace intarsia::context_free
