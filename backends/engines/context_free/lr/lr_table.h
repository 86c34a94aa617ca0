// The moves of the LR machine that are known so far, by window and letter.
//
// Each look-up waits for the one before it, so where the terminals are few a window has a row with
// a column for each. A hash table takes all other letters.
#pragma once

#include <bit>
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
        others_(budget) {
    std::size_t last = kNoColumn;
    for (SymbolId id = 0; id < columns_.size() && last <= UINT8_MAX; ++id) {
      if (id >= grammar.symbol_count() || grammar.is_terminal(id)) {
        columns_[id] = static_cast<std::uint8_t>(++last);
      }
    }
    if (last > UINT8_MAX) {
      columns_.assign(columns_.size(), kNoColumn);
    } else {
      shift_ = std::bit_width(last);
    }
  }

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
    if (has_column(letter)) {
      rows_[(std::size_t{window} << shift_) + columns_[letter]] = entry;
    } else {
      other_numbers_.try_emplace(pair_key(window, letter), others_.size());
      others_.push(entry);
    }
  }

 private:
  static constexpr std::uint8_t kNoColumn = 0;  // A row has this entry too, but never sets it.

  [[nodiscard]] bool has_column(std::uint32_t letter) const {
    return letter < columns_.size() && columns_[letter] != kNoColumn;
  }

  Vec<std::uint8_t> columns_;  // by letter
  std::size_t shift_ = 0;      // the logarithm of a row's width
  PodVector<Entry> rows_;
  FlatMap other_numbers_;
  PodVector<Entry> others_;
};

}  // namespace intarsia::context_free
