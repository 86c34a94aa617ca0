// Appendix B of Aarts's paper: a bottom-up chart parser for acyclic context-sensitive grammars.
//
// The chart is a graph whose paths are the forms that derive the tokens read so far. The bottom-up
// and fundamental rules find a path that spells a rule's right side, and the split rule lays the
// left side beside it, through new vertices. Vertices are never shared, so the chart can double
// with each token. This is the baseline that the collapsing chart is measured against.
//
// It is also a whole plugin: a Workspace that answers for a sentence, an Engine that holds the
// compiled grammar, and kPlugin. The limits take no code but `spend` and the budget's containers.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "backends/engines/collapsing_chart/phrase_refusals.h"
#include "backends/sdk/plugin.h"
#include "proto/base/flat_map.h"

namespace intarsia {
namespace {

using Index = std::uint32_t;
constexpr Index kNoIndex = std::numeric_limits<Index>::max();

// The first `found` symbols of a rule's right side. Each has a number, above those of the symbols.
struct DottedRule {
  const Rule *rule;
  std::size_t found;
};

struct BasicGrammar {
  const RuleSet &source;
  std::vector<DottedRule> dotted;
  std::vector<std::vector<Index>> begun_by;  // for each symbol, the dotted rules that have found it
  std::optional<std::uint32_t> empty_rule;   // S -> ε
};

struct BasicEdge {
  Index from;
  Index to;
  Index label;                // a symbol or a dotted rule
  Index previous = kNoIndex;  // a dotted rule's edge before its last symbol; a symbol's whole rule
  Index last = kNoIndex;      // that last symbol's edge
  Index next_active = kNoIndex;
};

class BasicWorkspace final : public Workspace {
 public:
  BasicWorkspace(const BasicGrammar &grammar, Budget &budget)
      : grammar_(grammar), budget_(budget) {}

  bool recognize(const Input &input) override {
    edges_.clear();
    stretches_.clear();
    known_.clear();
    active_.clear();
    Index end = new_vertex();
    for (const SymbolId token : input.tokens()) {
      const Index begin = std::exchange(end, new_vertex());
      add({begin, end, token});
      while (!agenda_.empty()) {
        const Index index = agenda_.back();
        agenda_.pop_back();
        extend(index);
      }
    }
    const Index *goal = known_.find(key({0, end, grammar_.source.start()}));
    goal_ = goal == nullptr ? kNoIndex : *goal;
    return input.tokens().empty() ? grammar_.empty_rule.has_value() : goal != nullptr;
  }

  // The newest edge of a form came from a split, and the other edges of that split stand beside it.
  void derivations(std::size_t limit, Answer &answer) override {
    Vec<Step> steps(&budget_);
    Vec<Index> form(&budget_);
    if (goal_ != kNoIndex) {
      form.push_back(goal_);
    } else if (grammar_.empty_rule) {
      steps.push_back({*grammar_.empty_rule, 0});
    }
    const auto age = [&](Index index) { return edges_[index].previous == kNoIndex ? 0 : index; };
    for (auto at = form.begin(); at != form.end() && age(*at) != 0;
         at = std::ranges::max_element(form, {}, age)) {
      const Index whole = edges_[*at].previous;
      const Rule &rule = *grammar_.dotted[edges_[whole].label].rule;
      budget_.spend(form.size() + rule.after.size());
      steps.push_back({rule.number, static_cast<std::uint32_t>(at - form.begin())});
      at = form.insert(at, rule.after.size() - rule.before.size(), 0) + std::ssize(rule.after);
      for (Index part = whole; part != kNoIndex; part = edges_[part].previous) {
        *--at = edges_[part].last;
      }
    }
    answer.add_derivation(0, steps, {});
    if (limit > 1) {
      throw Unavailable("acsg-basic gives one derivation only");
    }
  }

  void chart(Answer &answer) override {
    answer.set_chart(ChartKind::kForms, active_.size());
    for (const BasicEdge &edge : edges_) {
      budget_.spend();
      if (edge.label < grammar_.source.symbol_count()) {
        answer.add_edge(edge.from, edge.to, grammar_.source.name(edge.label));
      }
    }
  }

 private:
  void extend(Index index) {
    const BasicEdge edge = edges_[index];
    const auto [rule, found] = grammar_.dotted[edge.label];
    if (rule == nullptr) {
      apply_bottom_up_rule(edge, index);
      apply_fundamental_rule(edge, index);
    } else if (found == rule->after.size()) {
      apply_split_rule(edge, index, rule->before);
    } else {
      edges_[index].next_active = std::exchange(active_[edge.to], index);
    }
  }

  void apply_bottom_up_rule(const BasicEdge &edge, Index index) {
    for (const Index label : grammar_.begun_by[edge.label]) {
      add({edge.from, edge.to, label, kNoIndex, index});
    }
  }

  void apply_fundamental_rule(const BasicEdge &edge, Index index) {
    for (Index left = active_[edge.from]; left != kNoIndex; left = edges_[left].next_active) {
      budget_.spend();
      const auto [rule, found] = grammar_.dotted[edges_[left].label];
      if (rule->after[found] == edge.label) {
        add({edges_[left].from, edge.to, edges_[left].label + 1, left, index});
      }
    }
  }

  // The leftmost edge is added last, so it leaves the agenda first. All the active edges that end
  // at a new vertex are thus in the chart before the fundamental rule looks for them.
  void apply_split_rule(const BasicEdge &edge, Index index, Symbols left_side) {
    Index to = edge.to;
    for (std::size_t i = left_side.size(); i-- > 0;) {
      const Index from = i == 0 ? edge.from : new_vertex();
      add({from, std::exchange(to, from), left_side[i], index});
    }
  }

  void add(const BasicEdge &edge) {
    budget_.spend(16);
    if (edges_.size() == kNoIndex) {
      throw LimitReached(INTARSIA_REASON_MEMORY_LIMIT);
    }
    const auto index = static_cast<Index>(edges_.size());
    if (known_.try_emplace(key(edge), index).second) {
      edges_.push_back(edge);
      agenda_.push_back(index);
    }
  }

  std::uint64_t key(const BasicEdge &edge) {
    const auto fresh = static_cast<Index>(stretches_.size());
    return pair_key(stretches_.try_emplace(pair_key(edge.from, edge.to), fresh).first, edge.label);
  }

  Index new_vertex() {
    active_.push_back(kNoIndex);
    return static_cast<Index>(active_.size() - 1);
  }

  const BasicGrammar &grammar_;
  Budget &budget_;
  Vec<BasicEdge> edges_{&budget_};  // in the chart or on the agenda, oldest first
  Vec<Index> agenda_{&budget_};     // a stack
  Vec<Index> active_{&budget_};     // for each vertex, a list of the active edges that end there
  FlatMap stretches_{budget_};      // (from, to) -> a number for the pair
  FlatMap known_{budget_};          // (that number, label) -> edge
  Index goal_ = kNoIndex;           // the start symbol's edge over all the tokens
};

BasicGrammar dot_rules(const RuleSet &source, Budget &budget) {
  BasicGrammar grammar{source};
  grammar.dotted.resize(source.token_id_count());
  grammar.begun_by.resize(grammar.dotted.size());
  for (const Rule &distinct : source.distinct_rules(budget)) {
    const Rule &rule = source.rules()[distinct.number];
    if (rule.after.empty()) {
      grammar.empty_rule = rule.number;
      continue;
    }
    grammar.begun_by[rule.after.front()].push_back(static_cast<Index>(grammar.dotted.size()));
    for (std::size_t found = 1; found <= rule.after.size(); ++found) {
      grammar.dotted.push_back({&rule, found});
    }
  }
  return grammar;
}

std::unique_ptr<Engine> compile_basic(const RuleSet &grammar, Budget &budget) {
  chart::require_acyclic_context_sensitive(grammar, budget);
  chart::require_no_shortening(grammar);
  return std::make_unique<EngineOf<BasicGrammar, BasicWorkspace>>(dot_rules(grammar, budget));
}

constexpr Plugin kPlugin{
    .name = "acsg-basic",
    .summary =
        "acyclic context-sensitive grammars, by the basic algorithm: an exponential baseline",
    .rank = 0,
    .compile = compile_basic,
};

}  // namespace
}  // namespace intarsia

INTARSIA_PLUGIN(intarsia::kPlugin)
