#include "backends/engines/context_free/earley/trie.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <deque>
#include <numeric>
#include <tuple>

#include "proto/base/metered_sort.h"
#include "proto/grammar/analyses.h"

namespace intarsia::context_free {

// Each state owns the run of `entries_` whose bodies pass through it. Sorting that run by the next
// symbol cuts it into the runs of the state's children.
class Trie::Builder {
 public:
  Builder(Trie &trie, const Cfg &cfg, Budget &budget)
      : trie_(trie),
        cfg_(cfg),
        productions_(cfg.productions),
        budget_(budget),
        productive_(productive_symbols(cfg, budget)),
        nullable_(nullable_symbols(cfg, budget)),
        label_of_(&budget),
        entries_(&budget),
        runs_(&budget) {}

  void build() {
    trie_.cyclic_ = !find_unit_cycle(cfg_, nullable_, budget_).empty();
    assign_labels();
    add_roots();
    for (StateId state = 0; !runs_.empty(); ++state, runs_.pop_front()) {
      add_children(state, runs_.front());
    }
    trie_.states_.push_back({.first_child = trie_.size()});
    find_empty_bodies();
    if (trie_.cyclic_) {
      put_finite_bodies_first();
    }
    find_nullable_tails();
  }

 private:
  struct Entry {
    Label next;  // kNone where the body has ended
    std::uint32_t production;
  };

  struct Run {
    std::span<Entry> entries;
    std::size_t depth;
  };

  void assign_labels() {
    Vec<SymbolId> &nonterminals = trie_.nonterminals_;
    label_of_.resize(cfg_.symbol_count());
    for (SymbolId symbol = 0; symbol < label_of_.size(); ++symbol) {
      if (!cfg_.is_terminal(symbol) && (productive_[symbol] || symbol == cfg_.start)) {
        nonterminals.push_back(symbol);
      }
    }
    const auto solid = std::ranges::stable_partition(
        nonterminals, [&](SymbolId symbol) { return nullable_[symbol]; });
    trie_.nonterminal_count_ = static_cast<Label>(nonterminals.size());
    trie_.nullable_count_ = static_cast<Label>(nonterminals.size() - solid.size());
    for (SymbolId symbol = 0; symbol < label_of_.size(); ++symbol) {
      label_of_[symbol] = trie_.nonterminal_count_ + symbol;
    }
    for (Label label = 0; label < nonterminals.size(); ++label) {
      label_of_[nonterminals[label]] = label;
    }
    trie_.start_ = label_of_[cfg_.start];
  }

  void add_roots() {
    for (std::uint32_t index = 0; index < productions_.size(); ++index) {
      const Production &production = productions_[index];
      if (std::ranges::all_of(production.body, [&](SymbolId id) { return productive_[id]; })) {
        entries_.push_back({label_of_[production.head], index});
      }
    }
    sort(entries_);
    std::span<Entry> rest = entries_;
    for (Label head = 0; head < trie_.nonterminal_count_; ++head) {
      add_state(head, kNone, head, {take(rest, head), 0});
    }
  }

  void add_children(StateId state, Run run) {
    for (Entry &entry : run.entries) {
      const Symbols body = productions_[entry.production].body;
      entry.next = run.depth < body.size() ? label_of_[body[run.depth]] : kNone;
    }
    sort(run.entries);
    const auto add_while_below = [&](Label bound) {
      while (!run.entries.empty() && run.entries.front().next < bound) {
        const Label label = run.entries.front().next;
        add_state(trie_.head(state), state, label, {take(run.entries, label), run.depth + 1});
      }
    };
    trie_.states_[state].first_child = trie_.size();
    add_while_below(trie_.nonterminal_count_);
    trie_.states_[state].first_terminal_child = trie_.size();
    add_while_below(kNone);
    trie_.states_[state].production = preferred(run.entries);
  }

  void add_state(Label head, StateId parent, Label label, Run run) {
    trie_.states_.push_back({.head = head});
    trie_.parents_.push_back(parent);
    trie_.labels_.push_back(label);
    trie_.can_be_empty_.push_back(parent == kNone ||
                                  (trie_.is_nullable(label) && trie_.can_be_empty(parent)));
    runs_.push_back(run);
  }

  void find_empty_bodies() {
    trie_.empty_bodies_ = Graph(trie_.nullable_count_, budget_, [&](auto add) {
      for (StateId state = trie_.size(); state-- > 0;) {
        if (trie_.can_be_empty(state) && trie_.is_final(state)) {
          add(trie_.head(state), state);
        }
      }
    });
  }

  // A state is grounded once all its symbols have their first body, which is the first of their
  // final states to be grounded.
  void put_finite_bodies_first() {
    const Graph uses(trie_.nullable_count_, budget_, [&](auto add) {
      for (const StateId state : trie_.states_below_roots()) {
        if (trie_.can_be_empty(state)) {
          add(trie_.label(state), state);
        }
      }
    });
    Vec<bool> has_body(trie_.nullable_count_, false, &budget_);
    Vec<bool> grounded(trie_.size(), false, &budget_);
    Vec<StateId> queue(trie_.nullable_count_, &budget_);
    std::iota(queue.begin(), queue.end(), 0);
    const auto offer = [&](StateId state) {
      budget_.spend();
      if (grounded[trie_.parent(state)] && has_body[trie_.label(state)]) {
        queue.push_back(state);
      }
    };
    for (std::size_t next = 0; next < queue.size(); ++next) {
      const StateId state = queue[next];
      if (const Label head = trie_.head(state); trie_.is_final(state) && !has_body[head]) {
        has_body[head] = true;
        const std::span<StateId> bodies = trie_.empty_bodies_[head];
        std::iter_swap(bodies.begin(), std::ranges::find(bodies, state));
        std::ranges::for_each(uses[head], offer);
      }
      grounded[state] = true;
      std::ranges::for_each(trie_.nullable_children(state), offer);
    }
  }

  void find_nullable_tails() {
    Vec<bool> &tails = trie_.has_nullable_tail_;
    tails.resize(trie_.size());
    for (StateId state = trie_.size(); state-- > trie_.nonterminal_count_;) {
      if (trie_.is_nullable(trie_.label(state)) && (trie_.is_final(state) || tails[state])) {
        tails[trie_.parent(state)] = true;
      }
    }
  }

  void sort(std::span<Entry> entries) {
    budget_.spend(4 + entries.size());
    if (!std::ranges::is_sorted(entries, {}, &Entry::next)) {  // A lexicon's words mostly are.
      metered_sort(entries, budget_, [](Entry entry) { return entry.next; });
    }
  }

  // Removes the leading entries that have the label, and returns them.
  static std::span<Entry> take(std::span<Entry> &entries, Label label) {
    const auto end = std::ranges::find_if(entries, [&](Entry e) { return e.next != label; });
    const std::span<Entry> taken(entries.begin(), end);
    entries = entries.subspan(taken.size());
    return taken;
  }

  // The one that counts among equal productions, or kNone if there are none.
  [[nodiscard]] std::uint32_t preferred(std::span<const Entry> equals) const {
    const auto best = std::ranges::min_element(equals, {}, [&](Entry entry) {
      const Production &production = productions_[entry.production];
      return std::tuple(production.conditional, -production.weight, entry.production);
    });
    return best == equals.end() ? kNone : best->production;
  }

  Trie &trie_;
  const Cfg &cfg_;
  std::span<const Production> productions_;
  Budget &budget_;
  SymbolSet productive_;
  SymbolSet nullable_;
  Vec<Label> label_of_;
  Vec<Entry> entries_;
  std::pmr::deque<Run> runs_;  // of the states that have no children yet
};

Trie::Trie(const Cfg &cfg, Budget &budget)
    : states_(&budget),
      labels_(&budget),
      parents_(&budget),
      can_be_empty_(&budget),
      has_nullable_tail_(&budget),
      empty_bodies_(budget),
      nonterminals_(&budget),
      sources_(&budget) {
  Builder(*this, cfg, budget).build();
  sources_.reserve(cfg.productions.size());
  for (const Production &production : cfg.productions) {
    sources_.push_back({production.rule, production.conditional, std::log(production.weight)});
  }
}

void Trie::append_next_tokens(StateId state, Vec<SymbolId> &tokens) const {
  const StateRange children = terminal_children(state);
  const auto added = tokens.insert(tokens.end(), labels_.begin() + *children.begin(),
                                   labels_.begin() + *children.end());
  std::for_each(added, tokens.end(),
                [first = nonterminal_count_](Label &label) { label -= first; });
}

}  // namespace intarsia::context_free
