// Decides between two context-free grammars where it can, and by the chart where it must. The
// skeleton derives all that the grammar does, so it may reject. The rules that have no context
// derive nothing else, so they may accept. Neither builds a forest for that.
#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

#include "backends/engines/collapsing_chart/engines.h"
#include "backends/engines/collapsing_chart/phrase_chart.h"
#include "backends/engines/collapsing_chart/read_out.h"
#include "backends/engines/collapsing_chart/skeleton.h"
#include "backends/engines/context_free/context_free.h"

namespace intarsia::chart {
namespace {

// From here on, the memory of the context-free parsers is worth more than keeping them warm.
constexpr std::size_t kLongSentence = 50'000;

std::unique_ptr<context_free::Grammar> compile_free_rules(const RuleSet &grammar) {
  Budget budget;
  Cfg cfg = drop_contexts(grammar, grammar.rules(), budget);
  std::erase_if(cfg.productions, std::mem_fn(&Production::conditional));
  return context_free::compile(cfg);
}

class PhraseEngine final : public Engine {
 public:
  explicit PhraseEngine(const RuleSet &grammar)
      : grammar_(grammar), skeleton_(grammar), free_rules_(compile_free_rules(grammar)) {}

  [[nodiscard]] std::unique_ptr<Workspace> new_workspace(Budget &budget) const override;

 private:
  friend class PhraseWorkspace;

  const RuleSet &grammar_;
  Skeleton skeleton_;
  std::unique_ptr<Engine> free_rules_;
};

class PhraseWorkspace final : public Workspace {
 public:
  PhraseWorkspace(const PhraseEngine &engine, Budget &budget)
      : engine_(engine), budget_(budget), chart_(engine.grammar_, engine.skeleton_, budget) {
    renew_parsers();
  }

  bool recognize(Symbols tokens) override {
    tokens_ = tokens;
    fits_skeleton_ = skeleton_->recognize(tokens);
    fits_free_rules_ = fits_skeleton_ && free_rules_->recognize(tokens);
    is_built_ = fits_skeleton_ && !fits_free_rules_;
    return is_built_ ? decide_by_chart() : fits_free_rules_;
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
      is_built_ = false;
      rejection.rule = chart_.rule_at_fault();
    } else {
      rejection = skeleton_->rejection();
      rejection.kind = RejectionKind::kEvenWithoutContexts;
    }
    answer.set_rejection(rejection);
  }

  void chart(Answer &answer) override {
    if (contexts_matter()) {
      report_graph(built_chart(), engine_.grammar_, budget_, answer);
    } else {
      skeleton_->chart(answer);
    }
  }

 private:
  void renew_parsers() {
    skeleton_ = engine_.skeleton_.compiled().new_parser(budget_);
    free_rules_ = engine_.free_rules_->new_workspace(budget_);
  }

  bool decide_by_chart() {
    if (const auto accepted = chart_.try_unfiltered(tokens_, skeleton_->link_count())) {
      return *accepted;
    }
    chart_.admit_forest(tokens_, skeleton_->parts());
    if (tokens_.size() >= kLongSentence) {
      renew_parsers();  // Every extra of this sentence comes from the chart.
    }
    return chart_.build();
  }

  // Whether some parse by the skeleton uses a rule with its contexts dropped.
  bool contexts_matter() {
    return fits_skeleton_ && (!fits_free_rules_ || skeleton_->parts().conditional);
  }

  Chart &built_chart() {
    if (!is_built_) {
      if (fits_free_rules_) {
        chart_.admit_forest(tokens_, skeleton_->parts());
      }
      chart_.build();
      is_built_ = true;
    }
    return chart_.chart();
  }

  const PhraseEngine &engine_;
  Budget &budget_;
  std::unique_ptr<context_free::Parser> skeleton_;
  std::unique_ptr<Workspace> free_rules_;
  PhraseChart chart_;

  // The sentence at hand.
  Symbols tokens_;
  bool fits_skeleton_ = false;
  bool fits_free_rules_ = false;
  bool is_built_ = false;
};

std::unique_ptr<Workspace> PhraseEngine::new_workspace(Budget &budget) const {
  return std::make_unique<PhraseWorkspace>(*this, budget);
}

}  // namespace

std::unique_ptr<Engine> compile_phrase_grammar(const RuleSet &grammar) {
  return std::make_unique<PhraseEngine>(grammar);
}

}  // namespace intarsia::chart
