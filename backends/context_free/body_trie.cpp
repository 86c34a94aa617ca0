#include "backends/context_free/body_trie.h"

#include <algorithm>
#include <cstddef>
#include <numeric>

namespace intarsia::context_free {

BodyTrie::BodyTrie(const Trie &trie, SymbolId unknown_token) : unknown_token_(unknown_token) {
  merge_states(trie);
  find_tokens_before(trie);
}

// A node stands for a run of `states`, which all spell its string. Their children, sorted by label,
// are the runs of the node's children.
void BodyTrie::merge_states(const Trie &trie) {
  std::vector<StateId> states(trie.nonterminal_count());
  std::iota(states.begin(), states.end(), 0);
  std::vector<std::size_t> run_starts{0, states.size()};
  std::vector<Arc> openings;
  labels_.push_back(kNone);
  for (StateId id = 0; id < labels_.size(); ++id) {
    const auto next = static_cast<StateId>(labels_.size());
    nodes_.push_back({next, next, static_cast<std::uint32_t>(heads_.size())});
    for (std::size_t i = run_starts[id]; i < run_starts[id + 1]; ++i) {
      const StateId state = states[i];
      if (trie.is_final(state)) {
        heads_.push_back(trie.head(state));
      }
      std::ranges::copy(trie.nonterminal_children(state), std::back_inserter(states));
      std::ranges::copy(trie.terminal_children(state), std::back_inserter(states));
    }
    const auto label_of = [&](StateId state) { return trie.label(state); };
    std::ranges::sort(std::span(states).subspan(run_starts.back()), {}, label_of);
    while (run_starts.back() < states.size()) {
      const auto run = states.begin() + static_cast<std::ptrdiff_t>(run_starts.back());
      const Label label = trie.label(*run);
      if (trie.can_be_empty(trie.parent(*run))) {
        openings.push_back({label, static_cast<StateId>(labels_.size())});
      }
      nodes_.back().first_terminal_child += trie.is_terminal(label) ? 0 : 1;
      labels_.push_back(label);
      run_starts.push_back(std::ranges::upper_bound(run, states.end(), label, {}, label_of) -
                           states.begin());
    }
  }
  const auto end = static_cast<StateId>(labels_.size());
  nodes_.push_back({end, end, static_cast<std::uint32_t>(heads_.size())});
  openings_ = Digraph(trie.nonterminal_count() + std::size_t{unknown_token_} + 1, openings);
}

// Each state has the set of tokens that can be the last one read when a parse comes to it, and so
// has the end of each nonterminal. A root's is the answer.
void BodyTrie::find_tokens_before(const Trie &trie) {
  const auto end_of = [&](Label nonterminal) { return trie.size() + nonterminal; };
  std::vector<TokenSet> sets(end_of(trie.nonterminal_count()));
  sets[trie.start()] = beginning();
  std::vector<Arc> arcs;
  for (StateId state = 0; state < trie.size(); ++state) {
    if (trie.is_final(state)) {
      arcs.push_back({state, end_of(trie.head(state))});
    }
    if (trie.is_root(state)) {
      continue;
    }
    if (const Label label = trie.label(state); trie.is_terminal(label)) {
      sets[state] = set_of(trie.symbol(label));
    } else {
      arcs.push_back({trie.parent(state), label});
      arcs.push_back({end_of(label), state});
    }
  }
  Digraph(sets.size(), arcs).flood(sets);
  before_.assign(sets.begin(), sets.begin() + trie.nonterminal_count());
}

}  // namespace intarsia::context_free
