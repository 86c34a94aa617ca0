// Turns the steps that a chart has undone into steps of the grammar as it is written.
//
// A chart may be mirrored, skips what vanishes, and may have rules of its own that move blanks.
// A skipped symbol is erased right after the step that writes it, before any context can see it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/engines/collapsing_chart/chart/form_lists.h"
#include "backends/engines/collapsing_chart/chart/rule_trie.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

class StepWriter {
 public:
  StepWriter(const RuleSet &grammar, const RuleTrie &trie, Budget &budget)
      : grammar_(grammar), trie_(trie), steps_(&budget), doomed_(&budget) {}

  // These take what the chart read for an axiom or a right side, from last to first.
  void begin(std::span<const ReadSymbol> read);
  void add(Step step, std::span<const ReadSymbol> read);

  [[nodiscard]] std::span<const Step> steps() const { return steps_; }

 private:
  void put(std::uint32_t position, std::span<const ReadSymbol> read);
  void erase(SymbolId symbol, std::uint32_t position);

  const RuleSet &grammar_;
  const RuleTrie &trie_;
  Vec<Step> steps_;
  Vec<SymbolId> doomed_;
  std::size_t form_size_ = 0;
};

}  // namespace intarsia::chart
