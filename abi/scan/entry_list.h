// The entries of a `%list`, arranged for finding them in text.
//
// One list serves any grammar. So its trie has the loosest keys that a terminal can have, with case
// folded and white space made plain, and a stricter grammar checks what that finds.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "abi/scan/byte_pairs.h"
#include "abi/scan/literal_trie.h"
#include "abi/text/splitter.h"

namespace intarsia {

struct Entry {
  enum class Kind : std::uint8_t { kText, kString, kJson };  // of its value

  std::string_view text;
  std::string_view value;  // if not its text
  Kind kind = Kind::kText;
  double weight = 1;
};

// Immutable once it is finished, and then shared between threads.
class EntryList {
 public:
  // The text is valid UTF-8 and not blank, JSON is valid, and the weight is positive and finite.
  // The memory stays charged to the budget.
  void add(Entry entry, Budget &budget);
  void finish(Budget &budget);

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(stored_.size()); }
  [[nodiscard]] Entry operator[](std::uint32_t number) const;

  // Its terminals are the numbers of entries.
  [[nodiscard]] const LiteralTrie &trie() const { return trie_; }

  [[nodiscard]] const BytePairs &pairs(bool ignore_case) const {
    return ignore_case ? folded_pairs_ : exact_pairs_;
  }

  // Of the entries under one key, the one that the list's terminal takes the text for. One in the
  // same case comes before any other, then the heaviest, and then the first.
  [[nodiscard]] std::optional<std::uint32_t> choose(Symbols numbers, std::string_view text,
                                                    const RuleSet &grammar,
                                                    SymbolId terminal) const;

  // The same among all entries.
  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view text, const RuleSet &grammar,
                                                  SymbolId terminal) const;

 private:
  struct Stored {
    std::uint32_t begin;  // in `bytes_`, of the text and then the value
    std::uint32_t text_size;
    std::uint32_t value_size;
    Entry::Kind kind;
    double weight;
  };

  std::string bytes_;
  std::vector<Stored> stored_;
  LiteralTrie trie_;
  BytePairs exact_pairs_;
  BytePairs folded_pairs_;
};

// The list for each of RuleSet::lists().
using Lists = std::span<const std::shared_ptr<const EntryList>>;

}  // namespace intarsia
