// Numbers distinct sequences of words from 0, in order of arrival, and keeps a copy of each.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <memory_resource>
#include <optional>
#include <span>

#include "proto/base/budget.h"
#include "proto/base/numbering.h"

namespace intarsia {

using Words = std::span<const std::uint32_t>;

inline std::uint64_t hash_words(Words words, std::uint64_t hash) {
  for (const std::uint32_t word : words) {
    hash = (std::rotl(hash, 23) ^ word) * 0x9E3779B97F4A7C15;
  }
  return hash;
}

// The copy is never freed by itself, so the resource should be a monotonic one.
inline std::span<std::uint32_t> copy_words(Words words, std::pmr::memory_resource &resource) {
  auto *copy = std::pmr::polymorphic_allocator<std::uint32_t>(&resource).allocate(words.size());
  return {copy, std::ranges::copy(words, copy).out};
}

class Sequences {
 public:
  explicit Sequences(Budget &budget) : copies_(&budget), numbering_(budget) {}

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(numbering_.size()); }

  // Valid for as long as the table is.
  [[nodiscard]] Words operator[](std::uint32_t number) const { return numbering_[number].words; }

  // It depends on the words alone, not on when they came.
  [[nodiscard]] std::uint64_t hash(std::uint32_t number) const { return numbering_[number].hash; }

  [[nodiscard]] std::optional<std::uint32_t> find(Words words) const {
    return numbering_.find(key_of(words));
  }

  std::uint32_t add(Words words) {
    Key key = key_of(words);
    if (const auto known = numbering_.find(key)) {
      return *known;
    }
    key.words = copy_words(words, copies_);
    return numbering_.add(key).number;
  }

 private:
  struct Key {
    Words words;
    std::uint64_t hash;

    [[nodiscard]] std::uint64_t bits() const { return hash; }
    friend bool operator==(const Key &a, const Key &b) {
      return a.hash == b.hash && std::ranges::equal(a.words, b.words);
    }
  };

  static Key key_of(Words words) { return {words, hash_words(words, words.size())}; }

  std::pmr::monotonic_buffer_resource copies_;
  Numbering<Key> numbering_;
};

}  // namespace intarsia
