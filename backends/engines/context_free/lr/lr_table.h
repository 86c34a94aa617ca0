// The moves of the LR machine that are known so far, by window and letter.
//
// Each look-up waits for the one before it, so where few terminals will be met a window has a row,
// in which each gets a column when it is first read. A hash table takes all other letters.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/base/pod_vector.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::context_free {

class LrTable {
 public:
  // Values of `next` from here up are not windows.
  static constexpr std::uint32_t kDetour = 1U << 31;
  static constexpr std::uint32_t kUnknown = UINT32_MAX;

  struct Entry {
    std::uint32_t next = kUnknown;
    std::uint32_t move = 0;  // as LrTrace knows it
  };

  // The rows alone, for a loop to keep in registers. Valid until the table changes.
  struct Rows {
    const Entry *entries;
    const std::uint8_t *columns;
    std::size_t shift;

    // Unknown for a token that has no column.
    [[nodiscard]] Entry find(std::uint32_t window, SymbolId token) const {
      return (entries + columns[token])[std::size_t{window} << shift];
    }
  };

  // The letter after the unknown token ends a sentence, and has a column too.
  LrTable(const RuleSet &grammar, Budget &budget)
      : columns_(grammar.token_id_count() + 1, kNoColumn, &budget),
        rows_(budget),
        other_numbers_(budget),
        others_(budget),
        has_rows_(meets_few_terminals(grammar)) {}

  void set_window_count(std::size_t count) { rows_.append((count << shift_) - rows_.size(), {}); }

  [[nodiscard]] Rows rows() const { return {rows_.begin(), columns_.data(), shift_}; }

  [[nodiscard]] Entry find(std::uint32_t window, std::uint32_t letter) const {
    if (has_column(letter)) {
      return rows().find(window, letter);
    }
    const std::uint32_t *number = other_numbers_.find(pair_key(window, letter));
    return number != nullptr ? others_[*number] : Entry{};
  }

  void add(std::uint32_t window, std::uint32_t letter, Entry entry) {
    if (has_rows_ && letter < columns_.size() && !has_column(letter) && last_column_ < UINT8_MAX) {
      add_column(letter);
    }
    if (has_column(letter)) {
      rows_[(std::size_t{window} << shift_) + columns_[letter]] = entry;
    } else {
      other_numbers_.try_emplace(pair_key(window, letter), others_.size());
      others_.push(entry);
    }
  }

 private:
  static constexpr std::uint8_t kNoColumn = 0;  // A row has this entry too, but never sets it.

  // Raw text comes as classes of characters, and meets few of them however many terminals there
  // are.
  static bool meets_few_terminals(const RuleSet &grammar) {
    return grammar.split() == Split::kRaw ||
           std::ranges::count_if(grammar.symbols(), &Symbol::terminal) < UINT8_MAX - 2;
  }

  void add_column(std::uint32_t letter) {
    if (const std::size_t width = std::size_t{1} << shift_; last_column_ + 1U == width) {
      const std::size_t size = rows_.size();
      rows_.append(size, {});
      for (std::size_t row = size - width; row > 0; row -= width) {
        std::copy_n(rows_.begin() + row, width, rows_.begin() + 2 * row);
        std::fill_n(rows_.begin() + row, width, Entry{});
      }
      ++shift_;
    }
    columns_[letter] = ++last_column_;
  }

  [[nodiscard]] bool has_column(std::uint32_t letter) const {
    return letter < columns_.size() && columns_[letter] != kNoColumn;
  }

  Vec<std::uint8_t> columns_;  // by letter
  std::size_t shift_ = 0;      // the logarithm of a row's width
  PodVector<Entry> rows_;
  FlatMap other_numbers_;
  PodVector<Entry> others_;
  bool has_rows_;
  std::uint8_t last_column_ = kNoColumn;
};

}  // namespace intarsia::context_free
