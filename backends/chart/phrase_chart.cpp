#include "backends/chart/phrase_chart.h"

#include <algorithm>
#include <span>

namespace intarsia::chart {
namespace {

// A chart that looks for a rule at fault may take this much work, and so many times that of the
// verdict's. With contexts waived a chart can be far larger, and the rule is only a hint.
constexpr std::size_t kFreeProbeWork = 4'000'000;
constexpr std::size_t kProbeWorkFactor = 4;

}  // namespace

PhraseChart::PhraseChart(const RuleSet &grammar, const Skeleton &skeleton, Budget &budget)
    : grammar_(grammar),
      skeleton_(skeleton),
      budget_(budget),
      sites_(&budget),
      known_sites_(budget),
      labels_(budget),
      trie_(budget),
      chart_(trie_, labels_, budget) {}

bool PhraseChart::decide(Symbols tokens, context_free::Parser &parser) {
  admit_forest(tokens, parser.parts());
  return chart_.build();
}

// With every context waived the chart accepts as the skeleton does. So there is such a rule, and
// bisection finds it.
std::optional<std::uint32_t> PhraseChart::find_rule_at_fault() {
  Vec<std::uint32_t> rules(&budget_);
  FlatMap seen(budget_);
  for (const Site &site : sites_) {
    budget_.spend(2);
    const Rule *waived = skeleton_.waived(site.production);
    if (waived != nullptr && seen.try_emplace(waived->number, 0).second) {
      rules.push_back(waived->number);
    }
  }
  std::ranges::sort(rules);

  const std::size_t max_work = kFreeProbeWork + kProbeWorkFactor * chart_.work();
  std::span<const std::uint32_t> suspects = rules;
  while (suspects.size() > 1) {
    const std::size_t half = suspects.size() / 2;
    fill_trie(suspects[half]);
    chart_.begin();
    const std::optional<bool> accepted = chart_.resume(max_work);
    if (!accepted) {
      return std::nullopt;
    }
    suspects = *accepted ? suspects.first(half) : suspects.subspan(half);
  }
  return suspects.front();
}

void PhraseChart::admit_forest(Symbols tokens, const context_free::Parts &forest) {
  labels_.reset(tokens);
  for (const auto &[symbol, begin, end] : forest.constituents) {
    labels_.add({skeleton_.original(symbol), begin, end});
  }
  labels_.close();
  sites_.clear();
  known_sites_.clear();
  for (const context_free::Use &use : forest.uses) {
    budget_.spend(2);
    if (known_sites_.try_emplace(pair_key(use.production, use.begin), 0).second) {
      sites_.push_back({use.production, use.begin});
    }
  }
  fill_trie();
}

// The rules numbered below `first_enforced_rule` have their contexts waived.
void PhraseChart::fill_trie(std::uint32_t first_enforced_rule) {
  trie_.clear();
  trie_.add_axiom(grammar_.axioms().front());
  for (const auto [production, position] : sites_) {
    budget_.spend();
    const Rule *waived = skeleton_.waived(production);
    if (waived != nullptr && waived->number < first_enforced_rule) {
      trie_.add_rule(*waived, position);
    }
    for (const Rule &rule : skeleton_.rules_of(production)) {
      trie_.add_rule(rule, position);
    }
  }
}

}  // namespace intarsia::chart
