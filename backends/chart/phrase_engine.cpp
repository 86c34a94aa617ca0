// Decides between two context-free grammars where it can, and by the chart where it must. The
// skeleton derives all that the grammar does, so it may reject. The rules that have no context
// derive nothing else, so they may accept. Neither builds a forest for that.
#include <cstddef>
#include <memory>
#include <vector>

#include "backends/chart/engines.h"
#include "backends/chart/phrase_chart.h"
#include "backends/chart/read_out.h"
#include "backends/chart/skeleton.h"
#include "backends/context_free/context_free.h"
#include "proto/model/classify.h"

namespace intarsia::chart {
namespace {

std::unique_ptr<context_free::Grammar> compile_free_rules(const RuleSet &grammar) {
  std::vector<context_free::Production> productions;
  for (const Rule &rule : grammar.rules()) {
    if (rule.before.size() == 1) {
      productions.push_back({rule.before.front(), rule.after, rule.number, rule.weight});
    }
  }
  return context_free::compile(grammar, productions, grammar.start());
}

class PhraseWorkspace final : public Workspace {
 public:
  PhraseWorkspace(const RuleSet &grammar, const Skeleton &skeleton, const Engine &free_rules,
                  Budget &budget)
      : grammar_(grammar),
        budget_(budget),
        skeleton_(skeleton.compiled().new_parser(budget)),
        free_rules_(free_rules.new_workspace(budget)),
        chart_(grammar, skeleton, budget) {}

  bool recognize(Symbols tokens) override {
    tokens_ = tokens;
    fits_skeleton_ = skeleton_->recognize(tokens);
    fits_free_rules_ = fits_skeleton_ && free_rules_->recognize(tokens);
    has_chart_ = fits_skeleton_ && !fits_free_rules_;
    return has_chart_ ? chart_.decide(tokens, *skeleton_) : fits_free_rules_;
  }

  void count(Answer &answer) override {
    if (contexts_matter()) {
      throw Unavailable("contexts bear on this sentence, so its derivations cannot be counted");
    }
    free_rules_->count(answer);
  }

  void derivations(std::size_t limit, Answer &answer) override {
    if (fits_free_rules_ && (limit == 1 || !contexts_matter())) {
      free_rules_->derivations(limit, answer);
    } else {
      report_derivations(built_chart(), limit, budget_, answer);
    }
  }

  void best_derivations(std::size_t limit, Answer &answer) override {
    if (contexts_matter()) {
      throw Unavailable("contexts bear on this sentence, so its best derivation cannot be found");
    }
    free_rules_->best_derivations(limit, answer);
  }

  void explain(Answer &answer) override {
    Rejection rejection{.kind = RejectionKind::kContexts};
    if (fits_skeleton_) {
      built_chart();
      has_chart_ = false;
      rejection.rule = chart_.rule_at_fault();
    } else {
      rejection = skeleton_->rejection();
      rejection.kind = RejectionKind::kEvenWithoutContexts;
    }
    answer.set_rejection(rejection);
  }

  void chart(Answer &answer) override {
    if (contexts_matter()) {
      report_graph(built_chart(), grammar_, budget_, answer);
    } else {
      skeleton_->chart(answer);
    }
  }

 private:
  // Whether some parse by the skeleton uses a rule with its contexts dropped.
  bool contexts_matter() {
    return fits_skeleton_ && (!fits_free_rules_ || skeleton_->parts().conditional);
  }

  Chart &built_chart() {
    if (!has_chart_) {
      chart_.decide(tokens_, *skeleton_);
      has_chart_ = true;
    }
    return chart_.chart();
  }

  const RuleSet &grammar_;
  Budget &budget_;
  std::unique_ptr<context_free::Parser> skeleton_;
  std::unique_ptr<Workspace> free_rules_;
  PhraseChart chart_;

  // The sentence at hand.
  Symbols tokens_;
  bool fits_skeleton_ = false;
  bool fits_free_rules_ = false;
  bool has_chart_ = false;
};

class PhraseEngine final : public Engine {
 public:
  explicit PhraseEngine(const RuleSet &grammar)
      : grammar_(grammar), skeleton_(grammar), free_rules_(compile_free_rules(grammar)) {}

  [[nodiscard]] std::unique_ptr<Workspace> new_workspace(Budget &budget) const override {
    return std::make_unique<PhraseWorkspace>(grammar_, skeleton_, *free_rules_, budget);
  }

 private:
  const RuleSet &grammar_;
  Skeleton skeleton_;
  std::unique_ptr<Engine> free_rules_;
};

}  // namespace

std::unique_ptr<Engine> compile_phrase_grammar(const RuleSet &grammar) {
  if (is_context_free(grammar)) {
    return context_free::compile(grammar);
  }
  return std::make_unique<PhraseEngine>(grammar);
}

}  // namespace intarsia::chart
