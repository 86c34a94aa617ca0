#include "backends/engines/collapsing_chart/search/padded_chart.h"

#include <algorithm>
#include <utility>

#include "proto/base/flat_map.h"

namespace intarsia::chart {

PaddedChart::PaddedChart(const PhraseGrammar &grammar, RulesInPlay rules, const Input &input,
                         Budget &budget)
    : grammar_(grammar),
      rules_(rules),
      input_(input),
      budget_(budget),
      charts_(grammar.erasures, grammar.outline, budget),
      side_(&budget) {
  for (const Rule *rule : rules) {
    largest_shortfall_ = std::max(largest_shortfall_, grammar.erasures.shortfall(*rule));
  }
  blanks_ = largest_shortfall_;
}

std::optional<bool> PaddedChart::try_decide(std::size_t max_work) {
  for (std::size_t work = 0; work < max_work; work += charts_.work(), add_blanks()) {
    charts_.labels().reset(input_, {.has_stretches = false, .blanks = next_number(blanks_)});
    const std::optional<bool> accepted =
        charts_.try_build([&](RuleTrie &trie) { fill(trie); }, max_work - work, Detail::kNothing);
    if (accepted != false || fewest_blanks_left() >= largest_shortfall_) {
      return accepted;
    }
  }
  return std::nullopt;
}

// Adds as many as keep the work about doubling, since a blank too many may cost dearly.
void PaddedChart::add_blanks() {
  const bool is_steep = charts_.work() > 2 * std::exchange(last_work_, charts_.work());
  raise_ = is_steep ? (raise_ + 1) / 2 : 2 * raise_;
  blanks_ += raise_;
}

// Blanks go towards the end that the chart begins at, so they are there to be used from the outset.
// A derivation that needs fewer than are allowed has the rest beside its start symbol.
void PaddedChart::fill(RuleTrie &trie) {
  const bool go_left = trie.is_mirrored();
  trie.add_axiom(grammar_.source.axioms().front(), blanks_);
  FlatMap passed(budget_);
  for (const Rule *written : rules_) {
    Rule rule = *written;
    rule.after = padded(rule.after, go_left ? rule.left_size : rule.after.size() - rule.right_size,
                        grammar_.erasures.shortfall(rule));
    trie.add_rule(rule);
    for (const SymbolId symbol : written->after) {
      if (passed.try_emplace(symbol, 0).second) {
        trie.add_blank_move(symbol);
      }
    }
  }
}

// Valid until the next call.
Symbols PaddedChart::padded(Symbols symbols, std::size_t index, std::size_t blanks) {
  side_.assign(symbols.begin(), symbols.end());
  side_.insert(side_.begin() + static_cast<std::ptrdiff_t>(index), blanks, kBlank);
  return side_;
}

// The fewest blanks in any form of the whole sentence. An edge leads to an older vertex.
std::size_t PaddedChart::fewest_blanks_left() {
  const Chart &built = chart();
  Vec<std::uint32_t> fewest(std::max(built.root(), kEnd) + 1, kNone, &budget_);
  fewest[kEnd] = 0;
  for (Vertex vertex = kEnd + 1; vertex <= built.root(); ++vertex) {
    for (const auto [label, target] : built.vertices().edges(vertex)) {
      budget_.spend();
      const std::uint32_t own = built.labels()[label].symbol == kBlank ? 1 : 0;
      fewest[vertex] = std::min(fewest[vertex], fewest[target] + own);
    }
  }
  return fewest[built.root()];
}

}  // namespace intarsia::chart
