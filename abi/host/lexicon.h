// From a token to its terminal. Every token of every sentence passes through here.
#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>
#include <vector>

#include "proto/model/rule_set.h"

namespace intarsia {

class Lexicon {
 public:
  // The grammar outlives the lexicon.
  explicit Lexicon(const RuleSet &grammar);

  // The terminal with exactly these bytes, or RuleSet::unknown_token().
  [[nodiscard]] SymbolId find(std::string_view token) const {
    const std::uint64_t digest = digest_of(token);
    for (std::size_t index = home_of(digest);; index = (index + 1) & (slots_.size() - 1)) {
      const Slot &slot = slots_[index];
      if (slot.id == unknown_ ||
          (slot.digest == digest && slot.size == token.size() &&
           (slot.size <= sizeof digest || grammar_.name(slot.id) == token))) {
        return slot.id;
      }
    }
  }

 private:
  static constexpr std::uint64_t kMultiplier = 0x9E3779B97F4A7C15;

  struct Slot {
    std::uint64_t digest;
    std::uint32_t size;
    SymbolId id;  // `unknown_` in a free slot
  };

  template <class Word>
  static std::uint64_t load(const char *bytes) {
    Word word;
    std::memcpy(&word, bytes, sizeof word);
    return word;
  }

  // Up to eight bytes, the digest holds every byte, so with the size it identifies the token and no
  // name is read. Beyond that it is a hash.
  static std::uint64_t digest_of(std::string_view token) {
    const char *const bytes = token.data();
    const std::size_t size = token.size();
    if (size < 4) {
      return size == 0 ? 0
                       : load<std::uint8_t>(bytes) | load<std::uint8_t>(bytes + size / 2) << 8 |
                             load<std::uint8_t>(bytes + size - 1) << 16;
    }
    if (size <= 8) {
      return load<std::uint32_t>(bytes) | load<std::uint32_t>(bytes + size - 4) << 32;
    }
    std::uint64_t hash = load<std::uint64_t>(bytes + size - 8);
    for (std::size_t at = 0; at + 8 < size; at += 8) {
      hash = (hash ^ hash >> 32) * kMultiplier ^ load<std::uint64_t>(bytes + at);
    }
    return hash;
  }

  [[nodiscard]] std::size_t home_of(std::uint64_t digest) const {
    return (digest ^ digest >> 29) * kMultiplier >> shift_;
  }

  const RuleSet &grammar_;
  SymbolId unknown_;
  std::vector<Slot> slots_;  // open addressing, at most a quarter full
  int shift_;
};

}  // namespace intarsia
