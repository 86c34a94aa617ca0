#include "backends/engines/gap_table/gap_engine.h"

#include <cstddef>

#include "backends/engines/forest/forest.h"
#include "backends/engines/gap_table/explainer.h"
#include "backends/engines/gap_table/gap_forest.h"
#include "backends/engines/gap_table/insertion_trie.h"
#include "backends/engines/gap_table/read_off.h"
#include "backends/engines/gap_table/short_table.h"
#include "backends/engines/gap_table/sweep.h"
#include "backends/engines/gap_table/table_chart.h"
#include "backends/engines/gap_table/weight_table.h"

namespace intarsia::gap_table {
namespace {

struct GapSystem {
  GapSystem(const RuleSet &grammar, Budget &budget, Simd chosen)
      : source(grammar), trie(grammar, budget), simd(chosen) {}

  const RuleSet &source;
  InsertionTrie trie;
  Simd simd;
};

class GapWorkspace final : public Workspace {
 public:
  GapWorkspace(const GapSystem &system, Budget &budget)
      : grammar_(system.source),
        trie_(system.trie),
        budget_(budget),
        positions_(system.trie.boundary(), budget),
        derivation_(system.source, positions_, budget),
        short_table_(system.trie, positions_, system.simd, budget),
        read_off_(system.trie, positions_, short_rows_, budget),
        weight_table_(system.trie, positions_, system.simd, budget),
        sweep_(system.trie, positions_, system.simd, budget),
        forest_(system.source, sweep_, budget),
        explainer_(sweep_, budget) {}

  void prepare(Goal goal) override { goal_ = goal; }

  bool recognize(const Input &input) override {
    positions_.assign(input);
    is_swept_ = !ShortTable::applies(positions_);
    has_short_rows_ = goal_ != Goal::kVerdict && ReadOff::applies(positions_);
    return is_swept_ ? sweep_.recognize()
                     : short_table_.recognize(has_short_rows_ ? &short_rows_ : nullptr);
  }

  void count(Answer &answer) override {
    answer.set_count(count_trees(forest(GapForest::kAllAlternatives), budget_));
  }

  void derivations(std::size_t limit, Answer &answer) override {
    if (limit == 1 && ReadOff::applies(positions_)) {
      if (!has_short_rows_) {
        has_short_rows_ = short_table_.recognize(&short_rows_);
      }
      read_off_.read(derivation_);
      derivation_.hand_to(answer);
      return;
    }
    visit_first_trees(forest(limit), limit, budget_, [&](Tree tree) { add_tree(tree, answer); });
  }

  void best_derivations(std::size_t limit, Answer &answer) override {
    if (limit == 1 && !trie_.is_weighted() && !positions_.input().has_weights()) {
      derivations(1, answer);
    } else if (limit == 1 &&
               (ShortTable::applies(positions_) || WeightTable::suits(sweep_.table()))) {
      weight_table_.find_best(derivation_);
      derivation_.hand_to(answer);
    } else {
      visit_best_trees(forest(GapForest::kAllAlternatives), limit, budget_,
                       [&](Tree tree) { add_tree(tree, answer); });
    }
  }

  void explain(Answer &answer) override {
    ensure_swept();
    answer.set_rejection(explainer_.explain());
  }

  void chart(Answer &answer) override {
    report_chart(grammar_, sweep_.table(), forest(1), budget_, answer);
  }

 private:
  // The verdict for a short sentence leaves no table that a forest could read.
  void ensure_swept() {
    if (!is_swept_) {
      sweep_.recognize();
      is_swept_ = true;
    }
  }

  void add_tree(Tree tree, Answer &answer) {
    forest_.read(tree, derivation_);
    derivation_.hand_to(answer);
  }

  GapForest &forest(std::size_t max_alternatives) {
    ensure_swept();
    forest_.reset(max_alternatives);
    return forest_;
  }

  const RuleSet &grammar_;
  const InsertionTrie &trie_;
  Budget &budget_;
  Goal goal_ = Goal::kVerdict;
  bool has_short_rows_ = false;
  bool is_swept_ = false;
  Positions positions_;
  Derivation derivation_;
  ShortTable short_table_;
  ShortRows short_rows_{};
  ReadOff read_off_;
  WeightTable weight_table_;
  Sweep sweep_;
  GapForest forest_;
  Explainer explainer_;
};

}  // namespace

std::unique_ptr<Engine> compile(const RuleSet &grammar, Budget &budget, Simd simd) {
  return std::make_unique<EngineOf<GapSystem, GapWorkspace>>(grammar, budget, simd);
}

}  // namespace intarsia::gap_table
