// The best parse: fills a CKY chart and reads the derivation off it. The chart keeps no back
// pointers, which would double its traffic. The few choices that one tree needs are made again.
#pragma once

#include <cstdint>

#include "backends/engines/context_free/cky/cky_chart.h"
#include "backends/engines/context_free/cky/cky_grammar.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/grammar/lattice.h"

namespace intarsia::context_free {

class CkyKernel {
 public:
  CkyKernel(const CkyGrammar &grammar, Simd simd, Budget &budget);

  // Gives the verdict, for a length that the chart suits.
  bool run(const Input &input);

  // After it has accepted.
  void derive(Answer &answer);

 private:
  struct Node {
    CkyLabel label;
    std::uint32_t begin;
    std::uint32_t end;
    std::uint32_t step;  // for a tail: the step that still lacks its rule
  };

  // A lexical rule has no `left`, and an ending no `right`.
  struct Choice {
    double weight = kImpossible;
    const CkyRule *rule = nullptr;
    std::uint32_t split = 0;
  };

  void expand(Node node);
  Choice choose(Node node);
  void add_chain(CkyLabel top, CkyLabel bottom);
  void add_step(std::uint32_t rule);

  const CkyGrammar &grammar_;
  Budget &budget_;
  CkyChart chart_;
  Vec<Reading> token_readings_;
  Lattice token_lattice_;
  const Lattice *lattice_ = nullptr;
  Vec<Node> open_;  // the leftmost is last
  Vec<Step> steps_;
  Vec<std::uint32_t> ends_;
};

}  // namespace intarsia::context_free
