// Carries out a derivation, a step at a time, trusting none of it, and builds its tree.
#pragma once

#include <cstddef>
#include <cstdint>

#include "abi/tree/derivation_tree.h"
#include "abi/tree/leaf_reader.h"
#include "proto/base/block_list.h"

namespace intarsia {

// Whatever does not fit throws a Failure with the status INTARSIA_BAD_DERIVATION.
class Replay {
 public:
  // `nodes` is how many to make room for.
  Replay(const RuleSet &grammar, std::uint32_t axiom, std::size_t nodes = 0);

  // Rewrites the form, and gives the rule.
  const Rule &apply(std::uint32_t number, std::size_t position);

  // Checks that the form is now the sentence, and gives the tree.
  DerivationTree finish(const Yield &yield);

  // The current form.
  [[nodiscard]] std::size_t size() const { return form_.size(); }
  SymbolId operator[](std::size_t position) { return node(form_.at(position)).symbol; }

 private:
  Node &node(NodeId id) { return tree_.nodes[id]; }
  NodeId add_node(Node added, NodeId after);
  void add_children(NodeId parent, Symbols symbols, std::size_t position, std::uint32_t level);
  void insert(const Rule &rule, std::size_t position);
  void link_contexts(const Rule &rule, std::size_t position);
  void rewrite(const Rule &rule, std::size_t position);
  [[noreturn]] void throw_other_sentence(const Yield &yield, std::size_t position,
                                         std::uint32_t vertex);
  std::string quote_form(std::size_t begin, std::size_t end);

  const RuleSet &grammar_;
  DerivationTree tree_;
  BlockList form_;  // of nodes
  std::uint32_t step_ = 0;
};

// Carries out all the steps, and adds what their tree takes to `charge`.
Replay replay_steps(const RuleSet &grammar, std::uint32_t axiom, Steps steps, Budget &budget,
                    Charge &charge);

[[noreturn]] void throw_bad_derivation(const std::string &fault);

}  // namespace intarsia
