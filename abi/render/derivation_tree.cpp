#include "abi/render/derivation_tree.h"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>

#include "abi/render/form.h"
#include "abi/render/words.h"
#include "intarsia/v1/result.pb.h"
#include "proto/model/spell.h"

namespace intarsia::render {
namespace {

constexpr std::size_t kMaxTreeSymbols = 64'000'000;

Failure replay_failure(const std::string &fault) {
  return {INTARSIA_BAD_DERIVATION, "the result's derivation does not replay: " + fault};
}

// A short message can name a long rule many times, so the size is found before anything is built.
void check_numbers(const RuleSet &grammar, const v1::Derivation &derivation) {
  if (derivation.axiom() >= grammar.axioms().size()) {
    throw replay_failure(cat("the grammar has no axiom ", derivation.axiom()));
  }
  std::size_t symbols = 0;
  for (const v1::Step &step : derivation.steps()) {
    if (step.rule() >= grammar.rules().size()) {
      throw replay_failure(cat("the grammar has no rule ", step.rule()));
    }
    symbols += grammar.rules()[step.rule()].after.size();
  }
  if (symbols > kMaxTreeSymbols) {
    throw Failure(INTARSIA_TOO_LARGE, cat("the derivation is over the limit of ", kMaxTreeSymbols,
                                          " symbols for a drawing"));
  }
}

class TreeBuilder {
 public:
  TreeBuilder(const RuleSet &grammar, const Axiom &axiom) : grammar_(grammar) {
    if (grammar.is_insertion_system()) {
      add_children(add_node({}, kNone), axiom.symbols, 0, 1);
    } else {
      form_.insert(0, add_node({.symbol = grammar.start()}, kNone));
    }
  }

  void apply(std::uint32_t step, const Rule &rule, std::size_t position) {
    bool fits = position + rule.before.size() <= form_.size();
    for (std::size_t i = 0; fits && i < rule.before.size(); ++i) {
      fits = node(form_.at(position + i)).symbol == rule.before[i];
    }
    if (!fits) {
      throw replay_failure(cat("step ", step, " applies ", spell(grammar_, rule), " at position ",
                               position, ", where it does not fit"));
    }
    if (grammar_.is_insertion_system()) {
      insert(step, rule, position + rule.left_size);
    } else {
      link_contexts(rule, position);
      rewrite(step, rule, position + rule.left_size);
    }
  }

  DerivationTree finish(const v1::Result &result) {
    bool same = std::cmp_equal(form_.size(), result.tokens().size());
    for (int i = 0; same && i < result.tokens().size(); ++i) {
      const SymbolId symbol = node(form_.at(i)).symbol;
      same = grammar_.is_terminal(symbol) && grammar_.name(symbol) == result.tokens(i);
    }
    if (!same) {
      throw replay_failure("its last form is not the result's tokens");
    }
    return std::move(tree_);
  }

 private:
  Node &node(NodeId id) { return tree_.nodes[id]; }

  // Puts a node among its parent's children, after a sibling or else first.
  NodeId add_node(Node added, NodeId after) {
    const auto id = static_cast<NodeId>(tree_.nodes.size());
    if (added.parent != kNone) {
      NodeId &link = after == kNone ? node(added.parent).first_child : node(after).next_sibling;
      added.next_sibling = std::exchange(link, id);
    }
    tree_.nodes.push_back(added);
    return id;
  }

  void add_children(NodeId parent, Symbols symbols, std::size_t position, std::uint32_t level) {
    NodeId last = kNone;
    for (const SymbolId symbol : symbols) {
      last = add_node({.symbol = symbol, .level = level, .parent = parent}, last);
      form_.insert(position++, last);
    }
  }

  // The gap after an insertion's last token lies outside it, and an insertion there is its sibling.
  // The gap after any other token lies inside the token's own parent.
  void insert(std::uint32_t step, const Rule &rule, std::size_t position) {
    NodeId after = position == 0 ? kNone : form_.at(position - 1);
    if (after != kNone && node(after).next_sibling == kNone && node(after).parent != 0) {
      after = node(after).parent;
    }
    const NodeId parent = after == kNone ? 0 : node(after).parent;
    const std::uint32_t level = node(parent).level + 1;
    add_children(add_node({.step = step, .level = level, .parent = parent}, after),
                 rule.replacement(), position, level + 1);
  }

  void link_contexts(const Rule &rule, std::size_t position) {
    const std::size_t first = position + rule.left_size;
    const std::size_t last = first + rule.replaced().size() - 1;
    for (std::size_t i = position; i < first; ++i) {
      tree_.contexts.push_back({form_.at(first), form_.at(i)});
    }
    for (std::size_t i = last + 1; i <= last + rule.right_size; ++i) {
      tree_.contexts.push_back({form_.at(last), form_.at(i)});
    }
  }

  void rewrite(std::uint32_t step, const Rule &rule, std::size_t position) {
    std::uint32_t level = 0;
    for (std::size_t i = 0; i < rule.replaced().size(); ++i) {
      level = std::max(level, node(form_.at(position + i)).level + 1);
    }
    Symbols rest = rule.replacement();
    for (std::size_t left = rule.replaced().size(); left > 0; --left) {
      const NodeId replaced = form_.at(position);
      const std::size_t share = left == 1 ? rest.size() : std::min<std::size_t>(rest.size(), 1);
      node(replaced).step = step;
      form_.erase(position);
      add_children(replaced, rest.first(share), position, level);
      rest = rest.subspan(share);
      position += share;
    }
  }

  const RuleSet &grammar_;
  DerivationTree tree_;
  Form form_;
};

}  // namespace

DerivationTree DerivationTree::of(const RuleSet &grammar, const v1::Result &result,
                                  const v1::Derivation &derivation) {
  check_numbers(grammar, derivation);
  TreeBuilder builder(grammar, grammar.axioms()[derivation.axiom()]);
  std::uint32_t number = 0;
  for (const v1::Step &step : derivation.steps()) {
    builder.apply(number++, grammar.rules()[step.rule()], step.position());
  }
  return builder.finish(result);
}

}  // namespace intarsia::render
