#include "backends/engines/collapsing_chart/chart/step_writer.h"

namespace intarsia::chart {

void StepWriter::begin(std::span<const ReadSymbol> read) {
  steps_.clear();
  form_size_ = 0;
  put(0, read);
}

void StepWriter::add(Step step, std::span<const ReadSymbol> read) {
  if (step.rule >= grammar_.rules().size()) {
    return;
  }
  form_size_ -= grammar_.rules()[step.rule].before.size();
  if (trie_.is_mirrored()) {
    step.position = static_cast<std::uint32_t>(form_size_ - step.position);
  }
  steps_.push_back(step);
  put(step.position, read);
}

// Adds the symbols to the form from left to right, and erases those that were skipped.
void StepWriter::put(std::uint32_t position, std::span<const ReadSymbol> read) {
  for (std::size_t i = 0; i < read.size(); ++i) {
    const auto [symbol, is_skipped] = read[trie_.is_mirrored() ? i : read.size() - 1 - i];
    if (is_skipped) {
      erase(symbol, position);
    } else if (symbol != kBlank && symbol != kEndMark) {
      ++position;
      ++form_size_;
    }
  }
}

void StepWriter::erase(SymbolId symbol, std::uint32_t position) {
  for (doomed_.assign(1, symbol); !doomed_.empty();) {
    const Rule &rule = trie_.erasures().first_step(doomed_.back());
    doomed_.pop_back();
    steps_.push_back({rule.number, position});
    doomed_.insert(doomed_.end(), rule.after.rbegin(), rule.after.rend());
  }
}

}  // namespace intarsia::chart
