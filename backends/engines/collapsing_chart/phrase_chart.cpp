#include "backends/engines/collapsing_chart/phrase_chart.h"

#include <algorithm>
#include <numeric>

#include "backends/engines/collapsing_chart/read_out.h"

namespace intarsia::chart {
namespace {

// A forest is dense if it has this many links for each token and each production. One link costs
// about as much as so many units of the chart's work.
constexpr std::size_t kDenseLinks = 256;
constexpr std::size_t kWorkPerLink = 8;

}  // namespace

PhraseChart::PhraseChart(const RuleSet &grammar, const Skeleton &skeleton, Budget &budget)
    : grammar_(grammar),
      skeleton_(skeleton),
      budget_(budget),
      productions_(&budget),
      admitted_(budget),
      labels_(budget),
      trie_(budget),
      chart_(trie_, labels_, budget) {}

std::optional<bool> PhraseChart::try_unfiltered(Symbols tokens, std::size_t links) {
  if (links <= kDenseLinks * (tokens.size() + skeleton_.size())) {
    return std::nullopt;
  }
  labels_.reset(tokens);
  productions_.resize(skeleton_.size());
  std::iota(productions_.begin(), productions_.end(), 0);
  fill_trie();
  return chart_.try_build(kWorkPerLink * links);
}

void PhraseChart::admit_forest(Symbols tokens, const context_free::Parts &forest) {
  labels_.reset(tokens);
  for (const auto &[symbol, begin, end] : forest.constituents) {
    labels_.add({skeleton_.original(symbol), begin, end});
  }
  labels_.close();
  productions_.clear();
  admitted_.clear();
  for (const context_free::Use &use : forest.uses) {
    budget_.spend(2);
    if (admitted_.try_emplace(use.production, 0).second) {
      productions_.push_back(use.production);
    }
  }
}

bool PhraseChart::build() {
  fill_trie();
  return chart_.build();
}

// With every context waived the chart accepts as the skeleton does.
std::optional<std::uint32_t> PhraseChart::rule_at_fault() {
  Vec<std::uint32_t> rules(&budget_);
  FlatMap seen(budget_);
  for (const std::uint32_t production : productions_) {
    budget_.spend(2);
    const Rule *waived = skeleton_.waived(production);
    if (waived != nullptr && seen.try_emplace(waived->number, 0).second) {
      rules.push_back(waived->number);
    }
  }
  std::ranges::sort(rules);
  return find_rule_at_fault(
      rules, [&](std::uint32_t rule) { fill_trie(rule); }, chart_, chart_.work());
}

// The rules numbered below `first_enforced_rule` have their contexts waived.
void PhraseChart::fill_trie(std::uint32_t first_enforced_rule) {
  trie_.clear();
  trie_.add_axiom(grammar_.axioms().front());
  for (const std::uint32_t production : productions_) {
    budget_.spend();
    const Rule *waived = skeleton_.waived(production);
    if (waived != nullptr && waived->number < first_enforced_rule) {
      trie_.add_rule(*waived);
    }
    for (const Rule &rule : skeleton_.rules_of(production)) {
      trie_.add_rule(rule);
    }
  }
}

}  // namespace intarsia::chart
