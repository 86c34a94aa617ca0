// Carries out a derivation, a step at a time, trusting none of it, and builds its tree.
#pragma once

#include <cstddef>
#include <cstdint>

#include "abi/host/block_list.h"
#include "abi/host/derivation_tree.h"

namespace intarsia {

namespace v1 {
class Derivation;
class Result;
}  // namespace v1

// Whatever does not fit throws a Failure with the status INTARSIA_BAD_DERIVATION.
class Replay {
 public:
  Replay(const RuleSet &grammar, std::uint32_t axiom);

  // Rewrites the form, and gives the rule.
  const Rule &apply(std::uint32_t number, std::size_t position);

  // Checks that the form is now the sentence.
  DerivationTree finish(Symbols sentence);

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
  std::string quote_form(std::size_t begin, std::size_t end);

  const RuleSet &grammar_;
  DerivationTree tree_;
  BlockList form_;  // of nodes
  std::uint32_t step_ = 0;
};

// The tree of a derivation, which must derive the sentence, or the result's tokens.
DerivationTree replay(const RuleSet &grammar, const v1::Derivation &derivation, Symbols sentence);
DerivationTree replay_result(const RuleSet &grammar, const v1::Result &result,
                             const v1::Derivation &derivation);

}  // namespace intarsia
