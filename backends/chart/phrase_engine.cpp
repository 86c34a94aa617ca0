// Parses with the skeleton first, then builds the chart from what the skeleton's forest has a use
// for. The skeleton may reject. It accepts only if no rule in its forest has a context.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>

#include "backends/chart/chart.h"
#include "backends/chart/engines.h"
#include "backends/chart/read_out.h"
#include "backends/chart/skeleton.h"
#include "backends/context_free/context_free.h"
#include "proto/model/classify.h"

namespace intarsia::chart {
namespace {

// A chart that looks for a rule at fault may take this many moves, and so many times those of the
// verdict's chart. With contexts waived a chart can be far larger, and the rule is only a hint.
constexpr std::size_t kFreeProbeMoves = 100'000;
constexpr std::size_t kProbeMovesFactor = 4;

class PhraseWorkspace final : public Workspace {
 public:
  PhraseWorkspace(const RuleSet &grammar, const Skeleton &skeleton, Budget &budget)
      : grammar_(grammar),
        skeleton_(skeleton),
        budget_(budget),
        parser_(skeleton.compiled().new_parser(budget)),
        labels_(budget),
        trie_(budget),
        chart_(trie_, labels_, budget),
        tied_(budget) {}

  bool recognize(Symbols tokens) override {
    forest_ = nullptr;
    if (!parser_->recognize(tokens)) {
      return false;
    }
    const context_free::Parts &parts = parser_->parts();
    if (!parts.conditional) {
      return true;
    }
    forest_ = &parts;
    labels_.reset(tokens);
    for (const auto &[symbol, begin, end] : parts.constituents) {
      labels_.add({skeleton_.original(symbol), begin, end});
    }
    tie_rules();
    const bool accepted = chart_.build();
    verdict_moves_ = chart_.moves_taken();
    return accepted;
  }

  void count(Answer &answer) override {
    if (forest_ != nullptr) {
      throw Unavailable("contexts bear on this sentence, so its derivations cannot be counted");
    }
    parser_->count(answer);
  }

  void derivations(std::size_t limit, Answer &answer) override {
    if (forest_ == nullptr) {
      parser_->derivations(limit, answer);
      return;
    }
    report_derivations(chart_, limit, budget_, answer);
  }

  void best_derivations(std::size_t limit, Answer &answer) override {
    if (forest_ != nullptr) {
      throw Unavailable("contexts bear on this sentence, so its best derivation cannot be found");
    }
    parser_->best_derivations(limit, answer);
  }

  void explain(Answer &answer) override {
    if (forest_ != nullptr) {
      answer.set_rejection({.kind = RejectionKind::kContexts, .rule = find_rule_at_fault()});
      return;
    }
    Rejection rejection = parser_->rejection();
    rejection.kind = RejectionKind::kEvenWithoutContexts;
    answer.set_rejection(rejection);
  }

  void chart(Answer &answer) override {
    if (forest_ == nullptr) {
      parser_->chart(answer);
      return;
    }
    tie_rules();
    chart_.build();
    report_graph(chart_, grammar_, budget_, answer);
  }

 private:
  // Fills the trie with the rules that the forest uses, each tied to where it does. Those numbered
  // below `first_enforced` have their contexts waived.
  void tie_rules(std::uint32_t first_enforced = 0) {
    trie_.clear();
    tied_.clear();
    trie_.add_axiom(grammar_.axioms().front());
    for (const context_free::Use &use : forest_->uses) {
      budget_.spend(2);
      if (!tied_.try_emplace(pair_key(use.production, use.begin), 0).second) {
        continue;
      }
      const Rule *waived = first_enforced == 0 ? nullptr : skeleton_.waived(use.production);
      if (waived != nullptr && waived->number < first_enforced) {
        trie_.add_rule(*waived, use.begin);
      }
      for (const Rule &rule : skeleton_.rules_of(use.production)) {
        trie_.add_rule(rule, use.begin);
      }
    }
  }

  // The first rule such that the sentence is accepted once the contexts of the rules up to it are
  // waived. With all waived the chart is the forest, so there is one, and bisection finds it.
  std::optional<std::uint32_t> find_rule_at_fault() {
    Vec<std::uint32_t> suspects(&budget_);
    FlatMap seen(budget_);
    for (const context_free::Use &use : forest_->uses) {
      budget_.spend(2);
      const Rule *waived = skeleton_.waived(use.production);
      if (waived != nullptr && seen.try_emplace(waived->number, 0).second) {
        suspects.push_back(waived->number);
      }
    }
    std::ranges::sort(suspects);

    std::span<const std::uint32_t> left = suspects;
    while (left.size() > 1) {
      const std::size_t half = left.size() / 2;
      tie_rules(left[half]);
      const auto accepted = chart_.try_build(kFreeProbeMoves + kProbeMovesFactor * verdict_moves_);
      if (!accepted) {
        return std::nullopt;
      }
      left = *accepted ? left.first(half) : left.subspan(half);
    }
    return left.front();
  }

  const RuleSet &grammar_;
  const Skeleton &skeleton_;
  Budget &budget_;
  std::unique_ptr<context_free::Parser> parser_;
  const context_free::Parts *forest_ = nullptr;  // null if the parser's answers are the answers
  Labels labels_;
  RuleTrie trie_;
  Chart chart_;
  FlatMap tied_;  // the pairs of production and position that are in the trie
  std::size_t verdict_moves_ = 0;
};

class PhraseEngine final : public Engine {
 public:
  explicit PhraseEngine(const RuleSet &grammar) : grammar_(grammar), skeleton_(grammar) {}

  [[nodiscard]] std::unique_ptr<Workspace> new_workspace(Budget &budget) const override {
    return std::make_unique<PhraseWorkspace>(grammar_, skeleton_, budget);
  }

 private:
  const RuleSet &grammar_;
  Skeleton skeleton_;
};

}  // namespace

std::unique_ptr<Engine> compile_phrase_grammar(const RuleSet &grammar) {
  if (is_context_free(grammar)) {
    return context_free::compile(grammar);
  }
  return std::make_unique<PhraseEngine>(grammar);
}

}  // namespace intarsia::chart
