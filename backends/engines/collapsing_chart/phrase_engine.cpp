// Decides between two context-free grammars where it can, and by the chart where it must. The
// skeleton derives all that the grammar does, so it may reject. The rules that have no context
// derive nothing else, so they may accept. Neither builds a forest for that.
//
// Counts and rankings come from the first of these that applies: the rules without contexts, if no
// other is in play; the packed parses, if each rewrites one nonterminal; the graph of forms, if it
// is small. The same order serves for the verdict where a rule in play shortens forms.
#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>

#include "backends/engines/collapsing_chart/chart/phrase_grammar.h"
#include "backends/engines/collapsing_chart/chart/read_out.h"
#include "backends/engines/collapsing_chart/chart/tracing.h"
#include "backends/engines/collapsing_chart/engines.h"
#include "backends/engines/collapsing_chart/parses/packed_parses.h"
#include "backends/engines/collapsing_chart/phrase_chart.h"
#include "backends/engines/collapsing_chart/search/form_graph.h"
#include "backends/engines/collapsing_chart/search/parse_search.h"
#include "backends/engines/collapsing_chart/search/shortening_search.h"
#include "backends/engines/collapsing_chart/skeleton_filter.h"

namespace intarsia::chart {
namespace {

constexpr std::size_t kMaxGraphWork = 20'000'000;
constexpr std::size_t kMaxLinksForOrder = 100'000;

constexpr const char *kTooManyForms =
    "rules that rewrite several symbols or form a cycle bear on this sentence, and it has too many "
    "forms to go through one by one";

class PhraseWorkspace final : public Workspace {
 public:
  PhraseWorkspace(const PhraseGrammar &grammar, Budget &budget)
      : grammar_(grammar),
        budget_(budget),
        filter_(grammar.skeleton, budget),
        free_rules_(grammar.free_rules->new_workspace(budget)),
        chart_(grammar, budget) {}

  void prepare(Goal goal) override {
    free_rules_->prepare(goal);
    const bool wants_any =
        goal == Goal::kOneDerivation || (goal == Goal::kBestDerivation && !grammar_.has_weights);
    detail_ = wants_any ? Detail::kNews : Detail::kNothing;
  }

  bool recognize(const Input &input) override {
    parses_.reset();
    forms_.reset();
    search_.reset();
    is_built_ = false;
    fits_skeleton_ = filter_.recognize(input);
    fits_free_rules_ = fits_skeleton_ && free_rules_->recognize(input);
    if (fits_free_rules_ || !fits_skeleton_) {
      return fits_free_rules_;
    }
    if (input.size() >= kLongSentence) {
      free_rules_ = grammar_.free_rules->new_workspace(budget_);
    }
    if (!shortens()) {
      is_built_ = true;
      return chart_.build(filter_, detail_);
    }
    if (PackedParses *packed = parses()) {
      return packed->exist();
    }
    return search_.emplace(grammar_, filter_.rules(), input, budget_).decide();
  }

  void count(Answer &answer) override {
    if (!contexts_matter()) {
      free_rules_->count(answer);
    } else if (PackedParses *packed = parses()) {
      packed->count(answer);
    } else if (const FormGraph *graph = all_forms()) {
      count_by_search(*graph, budget_, answer);
    } else {
      throw Unavailable(kTooManyForms);
    }
  }

  void derivations(std::size_t limit, Answer &answer) override {
    if (limit == 1) {
      any_derivation(answer);
    } else if (!contexts_matter()) {
      free_rules_->derivations(limit, answer);
    } else if (!shortens()) {
      sample_or_list(limit, answer);
    } else if (!list_exactly(limit, answer)) {
      any_derivation(answer);
      throw Unavailable(kTooManyForms);
    }
  }

  void best_derivations(std::size_t limit, Answer &answer) override {
    if (!grammar_.has_weights && !filter_.input().has_weights()) {
      if (!rank_if_affordable(limit, answer)) {
        derivations(limit, answer);
      }
    } else if (!rank_in_forest(limit, answer)) {
      const FormGraph *graph = all_forms();
      if (graph == nullptr) {
        throw Unavailable(kTooManyForms);
      }
      list_by_search(*graph, Ranking::kByWeight, limit, budget_, answer);
    }
  }

  void explain(Answer &answer) override {
    Rejection rejection{.kind = RejectionKind::kContexts};
    if (!fits_skeleton_) {
      rejection = filter_.parser().rejection();
      rejection.kind = RejectionKind::kEvenWithoutContexts;
    } else if (!shortens()) {
      built_chart();
      is_built_ = false;
      rejection.rule = chart_.rule_at_fault();
    }
    answer.set_rejection(rejection);
  }

  void chart(Answer &answer) override {
    if (!contexts_matter()) {
      filter_.parser().chart(answer);
    } else if (!shortens()) {
      report_graph(built_chart(), grammar_.source, budget_, answer);
    } else {
      throw Unavailable(
          "rules that shorten bear on this sentence, so no chart holds all its forms");
    }
  }

 private:
  void any_derivation(Answer &answer) {
    if (fits_free_rules_) {
      free_rules_->derivations(1, answer);
    } else if (!shortens()) {
      report_one_derivation(built_chart(), grammar_.source, budget_, answer);
    } else if (search_) {
      search_->report_derivation(answer);
    } else {
      parses_->derivations(1, answer);
    }
  }

  // False if no forest holds the parses.
  bool rank_in_forest(std::size_t limit, Answer &answer) {
    if (!contexts_matter()) {
      free_rules_->best_derivations(limit, answer);
    } else if (PackedParses *packed = parses()) {
      packed->best_derivations(limit, answer);
    } else {
      return false;
    }
    return true;
  }

  // Without weights any parse is a heaviest, so the order must not cost a sentence its tree.
  bool rank_if_affordable(std::size_t limit, Answer &answer) {
    try {
      return filter_.link_count() <= kMaxLinksForOrder && rank_in_forest(limit, answer);
    } catch (const LimitReached &reached) {
      if (reached.reason() != INTARSIA_REASON_MEMORY_LIMIT || limit > 1) {
        throw;
      }
    }
    parses_.reset();
    filter_.release();
    free_rules_ = grammar_.free_rules->new_workspace(budget_);
    recognize(filter_.input());
    return false;
  }

  void sample_or_list(std::size_t limit, Answer &answer) {
    const Samples samples(built_chart(), grammar_.source, limit, budget_);
    const auto can_list = [&] { return parses() != nullptr || all_forms() != nullptr; };
    if (samples.size() < limit && samples.back_up(can_list, answer)) {
      list_exactly(limit, answer);
      return;
    }
    samples.report(answer);
    if (samples.size() < limit) {
      throw Unavailable(kTooManyForms);
    }
  }

  bool list_exactly(std::size_t limit, Answer &answer) {
    if (PackedParses *packed = parses()) {
      packed->derivations(limit, answer);
    } else if (const FormGraph *graph = all_forms()) {
      list_by_search(*graph, Ranking::kShortestFirst, limit, budget_, answer);
    } else {
      return false;
    }
    return true;
  }

  // Whether some parse by the skeleton uses a rule with its contexts dropped.
  bool contexts_matter() {
    return fits_skeleton_ && (!fits_free_rules_ || filter_.parser().parts().conditional);
  }

  bool shortens() {
    return grammar_.shortens && std::ranges::any_of(filter_.rules(), [&](const Rule *rule) {
             return grammar_.erasures.shortfall(*rule) > 0;
           });
  }

  // Null if the parses cannot be packed.
  PackedParses *parses() {
    const auto rewrites_one = [&](const Rule *rule) {
      return grammar_.source.rules()[rule->number].replaced().size() == 1;
    };
    if (!parses_ && std::ranges::all_of(filter_.rules(), rewrites_one)) {
      parses_.emplace(grammar_.skeleton, filter_.input(), filter_.parser().parts(), budget_);
    }
    return parses_ && parses_->are_known() ? &*parses_ : nullptr;
  }

  // Null if the forms are too many.
  const FormGraph *all_forms() {
    if (!forms_) {
      forms_.emplace(grammar_, filter_.rules(), filter_.input(), budget_);
      forms_->explore(FormGraph::Until::kClosed, kMaxGraphWork);
    }
    return forms_->is_closed() ? &*forms_ : nullptr;
  }

  Chart &built_chart() {
    if (!is_built_) {
      chart_.build(filter_, Detail::kNothing);
      is_built_ = true;
    }
    return chart_.chart();
  }

  const PhraseGrammar &grammar_;
  Budget &budget_;
  SkeletonFilter filter_;
  std::unique_ptr<Workspace> free_rules_;
  PhraseChart chart_;
  Detail detail_ = Detail::kNothing;

  // The sentence at hand.
  bool fits_skeleton_ = false;
  bool fits_free_rules_ = false;
  bool is_built_ = false;
  std::optional<PackedParses> parses_;
  std::optional<FormGraph> forms_;
  std::optional<ShorteningSearch> search_;
};

}  // namespace

std::unique_ptr<Engine> compile_phrase_grammar(const RuleSet &grammar, Budget &budget) {
  return std::make_unique<EngineOf<PhraseGrammar, PhraseWorkspace>>(grammar, budget);
}

}  // namespace intarsia::chart
