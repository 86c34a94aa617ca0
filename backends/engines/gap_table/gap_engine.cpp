#include "backends/engines/gap_table/gap_engine.h"

#include <cstddef>
#include <optional>

#include "backends/engines/forest/forest.h"
#include "backends/engines/gap_table/explainer.h"
#include "backends/engines/gap_table/gap_forest.h"
#include "backends/engines/gap_table/insertion_trie.h"
#include "backends/engines/gap_table/short_table.h"
#include "backends/engines/gap_table/sweep.h"
#include "backends/engines/gap_table/table_chart.h"

namespace intarsia::gap_table {
namespace {

class GapWorkspace final : public Workspace {
 public:
  GapWorkspace(const RuleSet &grammar, const InsertionTrie &trie, Simd simd, Budget &budget)
      : grammar_(grammar),
        budget_(budget),
        positions_(trie.boundary(), budget),
        derivation_(grammar, positions_, budget),
        short_table_(trie, simd, budget),
        sweep_(trie, positions_, simd, budget),
        forest_(grammar, sweep_, budget) {}

  bool recognize(Symbols tokens) override {
    tokens_ = tokens;
    is_swept_ = false;
    if (tokens.size() <= ShortTable::kMaxTokens) {
      return short_table_.recognize(tokens);
    }
    positions_.assign(tokens);
    return sweep();
  }

  bool recognize_lattice(const Lattice &lattice) override {
    positions_.assign(lattice);
    return sweep();
  }

  void count(Answer &answer) override {
    answer.set_count(count_trees(forest(GapForest::kAllAlternatives), budget_));
  }

  void derivations(std::size_t limit, Answer &answer) override {
    visit_first_trees(forest(limit), limit, budget_, [&](Tree tree) { add_tree(tree, answer); });
  }

  void best_derivations(std::size_t limit, Answer &answer) override {
    visit_best_trees(forest(GapForest::kAllAlternatives), limit, budget_,
                     [&](Tree tree) { add_tree(tree, answer); });
  }

  void explain(Answer &answer) override {
    ensure_swept();
    if (!explainer_) {
      explainer_.emplace(sweep_, budget_);
    }
    answer.set_rejection(explainer_->explain());
  }

  void chart(Answer &answer) override {
    report_chart(grammar_, sweep_.table(), forest(1), budget_, answer);
  }

 private:
  bool sweep() {
    is_swept_ = true;
    return sweep_.recognize();
  }

  // The verdict for a short sentence leaves no table behind.
  void ensure_swept() {
    if (!is_swept_) {
      positions_.assign(tokens_);
      sweep();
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
  Budget &budget_;
  Symbols tokens_;
  bool is_swept_ = false;
  Positions positions_;
  Derivation derivation_;
  ShortTable short_table_;
  Sweep sweep_;
  GapForest forest_;
  std::optional<Explainer> explainer_;  // made when first needed, since it indexes the rules
};

class GapEngine final : public Engine {
 public:
  GapEngine(const RuleSet &grammar, Budget &budget, Simd simd)
      : grammar_(grammar), trie_(grammar, budget), simd_(simd) {}

  [[nodiscard]] std::unique_ptr<Workspace> new_workspace(Budget &budget) const override {
    return std::make_unique<GapWorkspace>(grammar_, trie_, simd_, budget);
  }

 private:
  const RuleSet &grammar_;
  InsertionTrie trie_;
  Simd simd_;
};

}  // namespace

std::unique_ptr<Engine> compile(const RuleSet &grammar, Budget &budget, Simd simd) {
  return std::make_unique<GapEngine>(grammar, budget, simd);
}

}  // namespace intarsia::gap_table
