#include "backends/engines/context_free/short/body_trie.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <functional>
#include <numeric>
#include <utility>

#include "backends/engines/context_free/short/row_packer.h"

namespace intarsia::context_free {
namespace {

constexpr BodyTrie::Codes kOverflowCode = 1;  // of `empty_string`, whose child is thus at the base

}  // namespace

// Works breadth first. A node stands for a run of `states_`, which all spell its string. Their
// children, sorted by label, are the runs of the node's children.
class BodyTrie::Builder {
 public:
  Builder(const Trie &trie, BodyTrie &bodies, Budget &budget)
      : trie_(trie),
        bodies_(bodies),
        budget_(budget),
        states_(trie.nonterminal_count(), &budget),
        runs_(&budget),
        openings_(&budget),
        packer_(budget),
        heads_(&budget),
        children_(&budget),
        chain_(&budget) {
    std::iota(states_.begin(), states_.end(), 0);
    states_.reserve(trie.size());
    runs_.reserve(trie.size());
    bodies.nodes_.reserve(trie.size() + 2 * kCodeCount);
  }

  void build() {
    // The root is never visited, so its children may lie anywhere.
    read({.begin = 0, .end = states_.size()});
    for (Run child : children_) {
      child.node = packer_.take(1);
      add_child(child);
    }
    for (std::size_t next = 0; next < runs_.size(); ++next) {
      read(runs_[next]);
      lay_out(runs_[next].node);
    }
    bodies_.nodes_.resize(packer_.size() + kCodeCount);  // so every base has every offset
    bodies_.openings_ = Graph(bodies_.label_count(), budget_, [&](auto add) {
      for (auto node = openings_.rbegin(); node != openings_.rend(); ++node) {
        add(bodies_.nodes_[*node].label, *node);
      }
    });
  }

 private:
  struct Run {
    std::size_t begin = 0;
    std::size_t end = 0;
    StateId node = 0;
  };

  // A node and those that take its overflow form a chain of links.
  struct Link {
    Codes children = 0;
    StateId base = 0;
  };

  [[nodiscard]] Label label_of(Run run) const {
    return bodies_.label_of(trie_, states_[run.begin]);
  }

  void read(Run run) {
    std::size_t begin = states_.size();
    heads_.clear();
    for (std::size_t i = run.begin; i < run.end; ++i) {
      const StateId state = states_[i];
      if (trie_.is_final(state)) {
        heads_.push_back(trie_.head(state));
      }
      std::ranges::copy(trie_.nonterminal_children(state), std::back_inserter(states_));
      std::ranges::copy(trie_.terminal_children(state), std::back_inserter(states_));
    }
    const auto label = [&](StateId state) {
      budget_.spend();
      return trie_.label(state);
    };
    std::ranges::sort(std::span(states_).subspan(begin), {}, label);
    for (children_.clear(); begin < states_.size(); begin = children_.back().end) {
      const auto rest = std::span(states_).subspan(begin);
      const auto end = std::ranges::upper_bound(rest, label(rest.front()), {}, label);
      children_.push_back({.begin = begin, .end = begin + (end - rest.begin())});
    }
  }

  // The nth head, and the nth child with any one code, go to the nth link.
  void lay_out(StateId node) {
    std::array<std::uint32_t, kCodeCount> seen{};
    chain_.assign(heads_.size(), {});
    for (const Run child : children_) {
      const Codes code = bodies_.code(label_of(child));
      const std::size_t n = seen[std::countr_zero(code)]++;
      chain_.resize(std::max(chain_.size(), n + 1));
      chain_[n].children |= code;
    }
    for (std::size_t n = 0; n < chain_.size(); ++n) {
      if (n > 0) {
        node = chain_[n - 1].base;
        add_node(node, bodies_.empty_string());
      }
      chain_[n].children |= n + 1 < chain_.size() ? kOverflowCode : 0;
      chain_[n].base = packer_.take(chain_[n].children);
      Node &link = bodies_.nodes_[node];
      link.children = chain_[n].children;
      link.base = chain_[n].base;
      link.head = n < heads_.size() ? heads_[n] : bodies_.empty_string();
    }
    seen = {};
    for (Run child : children_) {
      const int offset = std::countr_zero(bodies_.code(label_of(child)));
      child.node = chain_[seen[offset]++].base + offset;
      add_child(child);
    }
  }

  void add_child(Run child) {
    budget_.spend(32);
    add_node(child.node, label_of(child));
    runs_.push_back(child);
    if (trie_.can_be_empty(trie_.parent(states_[child.begin]))) {
      openings_.push_back(child.node);
    }
  }

  void add_node(StateId node, Label label) {
    bodies_.nodes_.resize(packer_.size());
    bodies_.nodes_[node] = {.label = label, .column = std::min(label, bodies_.any_token())};
  }

  const Trie &trie_;
  BodyTrie &bodies_;
  Budget &budget_;
  Vec<StateId> states_;
  Vec<Run> runs_;
  Vec<StateId> openings_;
  RowPacker packer_;

  // Of the node at hand.
  Vec<Label> heads_;
  Vec<Run> children_;
  Vec<Link> chain_;
};

BodyTrie::BodyTrie(const Trie &trie, SymbolId unknown_token, Budget &budget)
    : nonterminal_count_(trie.nonterminal_count()),
      unknown_token_(unknown_token),
      codes_(&budget),
      nodes_(&budget),
      openings_(budget),
      before_(&budget) {
  assign_codes(trie, budget);
  Builder(trie, *this, budget).build();
  find_tokens_before(trie, budget);
}

Label BodyTrie::label_of(const Trie &trie, StateId state) const {
  const Label label = trie.label(state);
  return trie.is_terminal(label) ? token_label(trie.symbol(label)) : label;
}

// The labels that are used most get a code each, and the others share the rest in turn.
void BodyTrie::assign_codes(const Trie &trie, Budget &budget) {
  constexpr std::size_t kOwnCodes = 40;
  constexpr std::size_t kSharedCodes = kCodeCount - 1 - kOwnCodes;
  Vec<std::uint32_t> uses(label_count(), &budget);
  Vec<Label> used(&budget);
  for (StateId state = trie.nonterminal_count(); state < trie.size(); ++state) {
    if (!trie.is_root(trie.parent(state)) && uses[label_of(trie, state)]++ == 0) {
      used.push_back(label_of(trie, state));
    }
  }
  std::ranges::sort(used, std::greater(),
                    [&](Label label) { return std::pair(uses[label], label); });
  codes_.resize(label_count());
  codes_[empty_string()] = kOverflowCode;
  for (std::size_t rank = 0; rank < used.size(); ++rank) {
    const std::size_t code =
        rank < kOwnCodes ? rank : kOwnCodes + (rank - kOwnCodes) % kSharedCodes;
    codes_[used[rank]] = kOverflowCode << 1 << code;
  }
}

// Each state has the set of tokens that can be the last one read when a parse comes to it, and so
// has the end of each nonterminal. A root's is the answer.
void BodyTrie::find_tokens_before(const Trie &trie, Budget &budget) {
  const auto end_of = [&](Label nonterminal) { return trie.size() + nonterminal; };
  Vec<TokenSet> sets(end_of(trie.nonterminal_count()), &budget);
  sets[trie.start()] = beginning();
  const Graph flow(sets.size(), budget, [&](auto add) {
    for (StateId state = 0; state < trie.size(); ++state) {
      if (trie.is_final(state)) {
        add(state, end_of(trie.head(state)));
      }
      if (trie.is_root(state)) {
        continue;
      }
      if (const Label label = trie.label(state); trie.is_terminal(label)) {
        sets[state] = set_of(trie.symbol(label));
      } else {
        add(trie.parent(state), label);
        add(end_of(label), state);
      }
    }
  });
  spread_bits(flow, sets, budget);
  before_.assign(sets.begin(), sets.begin() + trie.nonterminal_count());
}

}  // namespace intarsia::context_free
