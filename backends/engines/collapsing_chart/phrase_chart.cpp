#include "backends/engines/collapsing_chart/phrase_chart.h"

#include <algorithm>
#include <cstddef>

#include "backends/engines/collapsing_chart/chart/read_out.h"

namespace intarsia::chart {
namespace {

// One link of a forest costs about as much as so many units of the chart's work.
constexpr std::size_t kWorkPerLink = 8;

}  // namespace

PhraseChart::PhraseChart(const PhraseGrammar &grammar, Budget &budget)
    : grammar_(grammar),
      budget_(budget),
      productions_(&budget),
      charts_(grammar.erasures, grammar.outline, budget) {}

bool PhraseChart::build(SkeletonFilter &filter, Detail detail) {
  const TwoWayChart::Fill with_contexts = [this](RuleTrie &trie) { fill(trie, 0); };
  if (filter.is_dense()) {
    charts_.labels().reset(filter.input());
    filter.list_all(productions_);
    if (const auto accepted =
            charts_.try_build(with_contexts, kWorkPerLink * filter.link_count(), detail)) {
      return *accepted;
    }
  }
  admit_forest(filter);
  if (filter.input().size() >= kLongSentence) {
    filter.release();
  }
  return charts_.try_build(with_contexts, kNoLimit, detail) == true;
}

// With every context waived the chart accepts as the skeleton does.
std::optional<std::uint32_t> PhraseChart::rule_at_fault() {
  Vec<std::uint32_t> rules(&budget_);
  for (const std::uint32_t production : productions_) {
    budget_.spend(16);
    if (const Rule *waived = grammar_.skeleton.waived(production)) {
      rules.push_back(waived->number);
    }
  }
  std::ranges::sort(rules);
  rules.erase(std::unique(rules.begin(), rules.end()), rules.end());
  const auto waive_below = [&](std::uint32_t rule) {
    charts_.refill_winner([&](RuleTrie &trie) { fill(trie, rule); });
  };
  return find_rule_at_fault(rules, waive_below, chart(), chart().work());
}

void PhraseChart::admit_forest(SkeletonFilter &filter) {
  Labels &labels = charts_.labels();
  labels.reset(filter.input());
  for (const auto &[symbol, begin, end] : filter.parser().parts().constituents) {
    labels.add({grammar_.skeleton.original(symbol), begin, end});
  }
  labels.close();
  filter.list_used(productions_);
}

// The rules numbered below `first_enforced_rule` have their contexts waived.
void PhraseChart::fill(RuleTrie &trie, std::uint32_t first_enforced_rule) {
  trie.add_axiom(grammar_.source.axioms().front());
  for (const std::uint32_t production : productions_) {
    budget_.spend();
    const Rule *waived = grammar_.skeleton.waived(production);
    if (waived != nullptr && waived->number < first_enforced_rule) {
      trie.add_rule(*waived);
    }
    for (const Rule &rule : grammar_.skeleton.rules_of(production)) {
      trie.add_rule(rule);
    }
  }
}

}  // namespace intarsia::chart
