// The forms that the start symbol derives, one by one and the shortest first, with the steps
// between.
//
// This takes any rules, and is exponential as a rule. It serves where the chart has no answer: to
// prove a rejection where rules shorten, and to count where they rewrite several symbols.
//
// Call symbols lasting if no rule lowers their number in a form. A form with more of them than the
// sentence has pieces is cut. If the search then closes, the graph holds every derivation. From a
// form of terminals, arcs go on to read it along the paths of the sentence, and end at the goal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/engines/collapsing_chart/chart/meter.h"
#include "backends/engines/collapsing_chart/chart/phrase_grammar.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/base/groups.h"
#include "proto/base/sequences.h"
#include "proto/grammar/analyses.h"

namespace intarsia::chart {

class FormGraph {
 public:
  static constexpr std::uint32_t kStart = 0;
  static constexpr std::uint32_t kGoal = 1;

  struct Arc {
    std::uint32_t from;
    std::uint32_t to;
    std::uint32_t rule;      // kNone once the form is being read
    std::uint32_t position;  // of the step, or how far the sentence has been read after the arc
    double log_weight;
  };

  enum class Until : std::uint8_t { kGoalIsReached, kClosed };

  // Where the order of steps makes no difference, the leftmost alone find a derivation far sooner.
  // But it proves nothing if such a search closes.
  enum class Steps : std::uint8_t { kAll, kLeftmost };

  FormGraph(const PhraseGrammar &grammar, RulesInPlay rules, const Input &input, Budget &budget,
            Steps steps = Steps::kAll);

  // Goes on with the search, unless it has taken `max_work` in all.
  void explore(Until until, std::size_t max_work);

  [[nodiscard]] bool is_closed() const { return open_.empty(); }
  [[nodiscard]] bool reaches_goal() const { return first_arcs_[kGoal] != kNone; }
  [[nodiscard]] std::size_t size() const { return nodes_.size(); }
  [[nodiscard]] std::span<const Arc> arcs() const { return arcs_; }
  [[nodiscard]] const RuleSet &grammar() const { return grammar_; }

  // Gives the derivation along these arcs, which lead back from the goal to the start.
  void report(std::span<const std::uint32_t> way_back, Answer &answer) const;

  // Gives the one by which the goal was first reached.
  void report_first(Answer &answer) const;

 private:
  void find_lasting_symbols(RulesInPlay rules);
  bool drop_lowered(const Rule &rule);
  [[nodiscard]] std::size_t count_lasting(Symbols symbols) const;

  void rewrite(std::uint32_t node);
  bool rewrite_at(std::uint32_t node, std::uint32_t position);
  void read_on(std::uint32_t node);
  void add_reading_arc(std::uint32_t from, const Reading &reading, Symbols unread);
  void add_arc(Arc arc);

  const RuleSet &grammar_;
  Input input_;
  Steps steps_;
  Budget &budget_;
  Meter meter_;
  Groups<const Rule *> rules_by_first_;
  SymbolSet lasting_;
  SymbolSet prompt_;  // nonterminals whose steps commute with all others, and so may come first

  Sequences nodes_;  // a form; or kNone, a position, and the terminals still to be read from there
  Vec<Arc> arcs_;
  Vec<std::uint32_t> first_arcs_;  // by node
  Vec<std::uint64_t> open_;        // a heap of (size, node)
  Vec<std::uint32_t> target_;      // of the arc being added
};

}  // namespace intarsia::chart
