#include "backends/engines/context_free/cky/cky_filter.h"

#include <algorithm>
#include <bit>
#include <cstddef>

namespace intarsia::context_free {

CkyFilter::CkyFilter(const CkyGrammar &grammar, Budget &budget)
    : grammar_(grammar),
      budget_(budget),
      arrivals_(&budget),
      tables_(&budget),
      rows_(grammar.label_count, &budget) {}

void CkyFilter::begin(const Lattice &lattice) {
  band_ = kNoBand;
  after_a_word_ = 0;
  arrivals_.assign(lattice.length() + 1, 0);
  arrivals_.front() = kBoundaryCode;
  for (const Reading &reading : lattice.readings()) {
    arrivals_[reading.to] |= grammar_.of_token[reading.terminal];
    after_a_word_ |= reading.to - reading.from > 1 ? ~Rows{0} : 0;
  }
}

void CkyFilter::move_to(std::uint32_t row) {
  if (band_ != row / kBandRows) {
    band_ = row / kBandRows;
    judge_band();
  }
  row_ = Rows{1} << row % kBandRows;
  arrival_ = arrivals_[row];
}

void CkyFilter::judge_band() {
  tables_.assign((grammar_.code_count + 7) / 8, {});
  const std::size_t first = std::size_t{band_} * kBandRows;
  for (std::size_t row = first; row < std::min(first + kBandRows, arrivals_.size()); ++row) {
    for (Codes rest = arrivals_[row]; rest != 0; rest &= rest - 1) {
      const int code = std::countr_zero(rest);
      tables_[code / 8][1U << code % 8] |= Rows{1} << (row - first);
    }
  }
  for (auto &table : tables_) {
    for (std::size_t value = 1; value < table.size(); ++value) {
      table[value] = table[value & (value - 1)] | table[value & -value];
    }
  }

  budget_.spend(2 * rows_.size());
  std::ranges::transform(grammar_.before, rows_.begin(), [&](Codes codes) {
    Rows rows = 0;
    for (const auto &table : tables_) {
      rows |= table[codes % table.size()];
      codes >>= 8;
    }
    return rows;
  });
  for (CkyLabel tail = grammar_.first_tail; tail < grammar_.label_count; ++tail) {
    rows_[tail] &= splits(grammar_.pairs[tail].front());
  }
}

}  // namespace intarsia::context_free
