#include "backends/engines/gap_table/gap_engine.h"

#include <cstddef>
#include <optional>

#include "backends/engines/forest/forest.h"
#include "backends/engines/gap_table/explainer.h"
#include "backends/engines/gap_table/gap_forest.h"
#include "backends/engines/gap_table/insertion_trie.h"
#include "backends/engines/gap_table/short_table.h"
#include "backends/engines/gap_table/sweep.h"
#include "proto/grammar/quote.h"

namespace intarsia::gap_table {
namespace {

class GapWorkspace final : public Workspace {
 public:
  GapWorkspace(const RuleSet &grammar, const InsertionTrie &trie, Simd simd, Budget &budget)
      : grammar_(grammar),
        budget_(budget),
        short_table_(trie, simd, budget),
        sweep_(trie, simd, budget),
        forest_(grammar, sweep_, budget) {}

  bool recognize(Symbols tokens) override {
    tokens_ = tokens;
    is_swept_ = tokens.size() > ShortTable::kMaxTokens;
    return is_swept_ ? sweep_.recognize(tokens) : short_table_.recognize(tokens);
  }

  void count(Answer &answer) override {
    answer.set_count(count_trees(forest(GapForest::kAllAlternatives), budget_));
  }

  void derivations(std::size_t limit, Answer &answer) override {
    visit_first_trees(forest(limit), limit, budget_,
                      [&](Tree tree) { forest_.add_derivation(tree, answer); });
  }

  void best_derivations(std::size_t limit, Answer &answer) override {
    visit_best_trees(forest(GapForest::kAllAlternatives), limit, budget_,
                     [&](Tree tree) { forest_.add_derivation(tree, answer); });
  }

  void explain(Answer &answer) override {
    ensure_swept();
    if (!explainer_) {
      explainer_.emplace(sweep_, budget_);
    }
    answer.set_rejection(explainer_->explain());
  }

  // Leaves out the boundaries. A cell's label is a string that can be inserted there first.
  void chart(Answer &answer) override {
    GapForest &cells = forest(1);
    const Table &table = sweep_.table();
    answer.set_chart(ChartKind::kGapTable, tokens_.size());
    for (Position i = 1; i < table.last(); ++i) {
      table.for_each_cell(i, [&](Position j) {
        if (j < table.last()) {
          answer.add_edge(
              i - 1, j - 1,
              j == i + 1 ? "" : quote(grammar_, cells.rule_in_cell(i, j).replacement()));
        }
      });
    }
  }

 private:
  // The verdict for a short sentence leaves no table behind.
  void ensure_swept() {
    if (!is_swept_) {
      sweep_.recognize(tokens_);
      is_swept_ = true;
    }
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
  ShortTable short_table_;
  Sweep sweep_;
  GapForest forest_;
  std::optional<Explainer> explainer_;  // made when first needed, since it indexes the rules
};

class GapEngine final : public Engine {
 public:
  GapEngine(const RuleSet &grammar, Simd simd) : grammar_(grammar), trie_(grammar), simd_(simd) {}

  [[nodiscard]] std::unique_ptr<Workspace> new_workspace(Budget &budget) const override {
    return std::make_unique<GapWorkspace>(grammar_, trie_, simd_, budget);
  }

 private:
  const RuleSet &grammar_;
  InsertionTrie trie_;
  Simd simd_;
};

}  // namespace

std::unique_ptr<Engine> compile(const RuleSet &grammar, Simd simd) {
  return std::make_unique<GapEngine>(grammar, simd);
}

}  // namespace intarsia::gap_table
