// The chart of an insertion system. Undoing an insertion only drops labels, so the labels are the
// tokens, every form is a subsequence of the sentence, and one trie serves all sentences.
//
// The gap table is the filter. It heeds only the nearest symbol of each context, so it accepts all
// that the system does. If no context is longer it is exact, and gives the extras.
// Otherwise counts and rankings come from the packed parses of its gaps (gap_grammar.h).
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>

#include "backends/engines/collapsing_chart/chart/chart.h"
#include "backends/engines/collapsing_chart/chart/read_out.h"
#include "backends/engines/collapsing_chart/chart/tracing.h"
#include "backends/engines/collapsing_chart/engines.h"
#include "backends/engines/collapsing_chart/parses/gap_grammar.h"
#include "backends/engines/collapsing_chart/parses/packed_parses.h"
#include "backends/engines/context_free/context_free.h"
#include "backends/engines/gap_table/gap_engine.h"
#include "proto/base/flat_map.h"
#include "proto/grammar/classify.h"

namespace intarsia::chart {
namespace {

// With its contexts cut short a system can fill a quadratic table where its chart is linear.
constexpr std::size_t kMaxFilteredReadings = 512;

bool has_wide_context(const RuleSet &grammar) {
  const InsertionWeight weight = insertion_weight(grammar);
  return weight.left_context > 1 || weight.right_context > 1;
}

// The language that the system has when anything may be inserted anywhere. It is context-free:
//   start -> gap a1 gap … ak gap    for each axiom a1 … ak
//   gap -> gap x1 gap … xk | ε      for each inserted string x1 … xk
std::unique_ptr<context_free::Grammar> compile_without_contexts(const RuleSet &grammar,
                                                                Budget &budget) {
  Cfg cfg(grammar, budget);
  cfg.start = cfg.add_nonterminal();
  const SymbolId gap = cfg.add_nonterminal();
  Vec<SymbolId> body(&budget);
  const auto put_gaps_before = [&](Symbols symbols) {
    body.clear();
    for (const SymbolId symbol : symbols) {
      body.insert(body.end(), {gap, symbol});
    }
  };
  cfg.add({.head = gap});
  for (const Axiom &axiom : grammar.axioms()) {
    put_gaps_before(axiom.symbols);
    body.push_back(gap);
    cfg.add({cfg.start, body});
  }
  for (const Rule &rule : grammar.rules()) {
    put_gaps_before(rule.replacement());
    cfg.add({gap, body, rule.number});
  }
  return context_free::compile(cfg, budget);
}

struct InsertionSystem {
  InsertionSystem(const RuleSet &grammar, Budget &budget)
      : source(grammar),
        is_wide(has_wide_context(grammar)),
        has_weights(intarsia::has_weights(grammar)),
        erasures(grammar, budget),
        trie(erasures, Orientation::kAsWritten, budget),
        table(gap_table::compile(grammar, budget)),
        without_contexts(is_wide ? compile_without_contexts(grammar, budget) : nullptr) {
    for (const Axiom &axiom : grammar.distinct_axioms(budget)) {
      trie.add_axiom(axiom);
    }
    for (const Rule &rule : grammar.distinct_rules(budget)) {
      trie.add_rule(rule);
    }
  }

  const RuleSet &source;
  bool is_wide;
  bool has_weights;
  Erasures erasures;
  RuleTrie trie;
  std::unique_ptr<Engine> table;
  std::unique_ptr<context_free::Grammar> without_contexts;
};

class InsertionWorkspace final : public Workspace {
 public:
  InsertionWorkspace(const InsertionSystem &system, Budget &budget)
      : system_(system),
        budget_(budget),
        table_(system.table->new_workspace(budget)),
        labels_(budget),
        chart_(system.trie, labels_, budget) {}

  bool recognize(const Input &input) override {
    input_ = input;
    parses_.reset();
    const bool is_filtered = !system_.is_wide || input.size() <= kMaxFilteredReadings;
    has_chart_ = !is_filtered || table_->recognize(input);
    return has_chart_ && build_chart();
  }

  void count(Answer &answer) override {
    if (system_.is_wide) {
      parses().count(answer);
    } else {
      table_->count(answer);
    }
  }

  void derivations(std::size_t limit, Answer &answer) override {
    if (!system_.is_wide) {
      table_->derivations(limit, answer);
    } else if (limit == 1) {
      report_one_derivation(chart_, system_.source, budget_, answer);
    } else {
      sample_or_list(limit, answer);
    }
  }

  void best_derivations(std::size_t limit, Answer &answer) override {
    if (!system_.is_wide) {
      table_->best_derivations(limit, answer);
    } else if (system_.has_weights || input_.has_weights()) {
      parses().best_derivations(limit, answer);
    } else {
      derivations(limit, answer);
    }
  }

  void explain(Answer &answer) override {
    if (!system_.is_wide) {
      table_->explain(answer);
      return;
    }
    const auto parser = system_.without_contexts->new_parser(budget_);
    if (parser->recognize(input_)) {
      answer.set_rejection({.kind = RejectionKind::kContexts, .rule = rule_at_fault()});
      return;
    }
    Rejection rejection = parser->rejection();
    rejection.kind = RejectionKind::kEvenWithoutContexts;
    answer.set_rejection(rejection);
  }

  void chart(Answer &answer) override {
    if (!has_chart_) {
      build_chart();
    }
    report_graph(chart_, system_.source, budget_, answer);
  }

 private:
  // The forest of gaps is cubic, so a long sentence gets it only for a count or a ranking.
  void sample_or_list(std::size_t limit, Answer &answer) {
    const Samples samples(chart_, system_.source, limit, budget_);
    if (samples.size() < limit && input_.size() <= kMaxFilteredReadings) {
      samples.back_up([&] { return &parses(); }, answer)->derivations(limit, answer);
      return;
    }
    samples.report(answer);
    if (samples.size() < limit) {
      throw Unavailable(
          "no further derivation was found, but the search is not exhaustive for so long a "
          "sentence");
    }
  }

  // Each step of the grammar of gaps adds a token or ends a gap, so its forest has no cycle.
  PackedParses &parses() {
    if (!gaps_) {
      gaps_.emplace(system_.source, system_.erasures, budget_);
    }
    if (!parses_) {
      const auto parser = gaps_->skeleton().compiled().new_parser(budget_);
      parser->recognize(input_);
      parses_.emplace(gaps_->skeleton(), input_, parser->parts(), budget_);
    }
    return *parses_;
  }

  bool build_chart() {
    labels_.reset(input_);
    return chart_.build();
  }

  // The rules that insert nothing but tokens of the sentence.
  [[nodiscard]] Vec<const Rule *> usable_rules() const {
    FlatMap present(budget_);
    for (std::uint32_t i = 0; i < input_.size(); ++i) {
      budget_.spend();
      present.try_emplace(input_[i].terminal, 0);
    }
    Vec<const Rule *> rules(&budget_);
    for (const Rule &rule : system_.source.rules()) {
      budget_.spend(rule.after.size());
      if (std::ranges::all_of(rule.replacement(),
                              [&](SymbolId token) { return present.find(token) != nullptr; })) {
        rules.push_back(&rule);
      }
    }
    return rules;
  }

  // For a sentence that fits only when contexts are ignored.
  std::optional<std::uint32_t> rule_at_fault() {
    const Vec<const Rule *> rules = usable_rules();
    Vec<std::uint32_t> suspects(&budget_);
    for (const Rule *rule : rules) {
      if (rule->has_context()) {
        suspects.push_back(rule->number);
      }
    }
    RuleTrie trie(system_.erasures, Orientation::kAsWritten, budget_);
    const auto waive_below = [&](std::uint32_t first_enforced_rule) {
      trie.clear();
      for (const Axiom &axiom : system_.source.axioms()) {
        trie.add_axiom(axiom);
      }
      for (const Rule *rule : rules) {
        const Rule waived{.number = rule->number, .after = rule->replacement()};
        trie.add_rule(rule->number < first_enforced_rule ? waived : *rule);
      }
    };
    labels_.reset(input_);
    Chart probe(trie, labels_, budget_);
    return find_rule_at_fault(suspects, waive_below, probe, has_chart_ ? chart_.work() : 0);
  }

  const InsertionSystem &system_;
  Budget &budget_;
  std::unique_ptr<Workspace> table_;
  Labels labels_;
  Chart chart_;
  std::optional<GapGrammar> gaps_;  // compiled when it is first needed

  // The sentence at hand.
  Input input_;
  std::optional<PackedParses> parses_;
  bool has_chart_ = false;
};

}  // namespace

std::unique_ptr<Engine> compile_insertion_system(const RuleSet &grammar, Budget &budget) {
  return std::make_unique<EngineOf<InsertionSystem, InsertionWorkspace>>(grammar, budget);
}

}  // namespace intarsia::chart
