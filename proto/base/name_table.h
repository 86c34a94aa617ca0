// From names to numbers. Every token of every sentence is looked up in one of these.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <utility>
#include <vector>

namespace intarsia {

class NameTable {
 public:
  static constexpr std::uint32_t kAbsent = UINT32_MAX;

  // The number of exactly these bytes, or kAbsent.
  [[nodiscard]] std::uint32_t find(std::string_view name) const {
    return slots_[probe(name, digest_of(name))].number;
  }

  // The same for a name of up to eight bytes, given also as a little-endian number.
  [[nodiscard]] std::uint32_t find_short(std::string_view name, std::uint64_t bytes) const {
    return slots_[probe(name, bytes)].number;
  }

  // Makes room for so many names in all.
  void reserve(std::size_t count) {
    if (kSlotsPerName * count > slots_.size()) {
      grow_to(std::bit_ceil(kSlotsPerName * count));
    }
  }

  // Gives a name that is absent its number. The name's bytes must outlive the table.
  void add(std::string_view name, std::uint32_t number) {
    reserve(++size_);
    const std::uint64_t digest = digest_of(name);
    slots_[probe(name, digest)] = {digest, name.data(), static_cast<std::uint32_t>(name.size()),
                                   number};
  }

 private:
  static constexpr std::uint64_t kMultiplier = 0x9E3779B97F4A7C15;
  static constexpr std::size_t kSlotsPerName = 2;
  static constexpr int kFirstBits = 10;  // so that the few tags of a tag set seldom collide

  struct Slot {
    std::uint64_t digest = 0;
    const char *name = nullptr;
    std::uint32_t size = 0;
    std::uint32_t number = kAbsent;  // in a free slot
  };

  template <class Word>
  static std::uint64_t load(const char *bytes) {
    static_assert(std::endian::native == std::endian::little);
    Word word;
    std::memcpy(&word, bytes, sizeof word);
    return word;
  }

  // Up to eight bytes, the digest is those bytes, so with the size it identifies the name and no
  // bytes are compared. Beyond that it is a hash.
  static std::uint64_t digest_of(std::string_view name) {
    const char *const bytes = name.data();
    const std::size_t size = name.size();
    if (size < 4) {
      return size == 0 ? 0
                       : load<std::uint8_t>(bytes) |
                             load<std::uint8_t>(bytes + size / 2) << 8 * (size / 2) |
                             load<std::uint8_t>(bytes + size - 1) << 8 * (size - 1);
    }
    if (size <= 8) {
      return load<std::uint32_t>(bytes) | load<std::uint32_t>(bytes + size - 4) << 8 * (size - 4);
    }
    std::uint64_t hash = load<std::uint64_t>(bytes + size - 8);
    for (std::size_t at = 0; at + 8 < size; at += 8) {
      hash = (hash ^ hash >> 32) * kMultiplier ^ load<std::uint64_t>(bytes + at);
    }
    return hash;
  }

  // The slot that holds the name, or the free one where it belongs.
  [[nodiscard]] std::size_t probe(std::string_view name, std::uint64_t digest) const {
    for (std::size_t index = (digest ^ digest >> 29) * kMultiplier >> shift_;;
         index = (index + 1) & (slots_.size() - 1)) {
      const Slot &slot = slots_[index];
      if (slot.number == kAbsent ||
          (slot.digest == digest && slot.size == name.size() &&
           (slot.size <= sizeof digest || std::string_view(slot.name, slot.size) == name))) {
        return index;
      }
    }
  }

  void grow_to(std::size_t size) {
    const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(size));
    shift_ = 64 - std::countr_zero(size);
    for (const Slot &slot : old) {
      if (slot.number != kAbsent) {
        slots_[probe({slot.name, slot.size}, slot.digest)] = slot;
      }
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(1U << kFirstBits);  // open addressing
  int shift_ = 64 - kFirstBits;
  std::size_t size_ = 0;
};

}  // namespace intarsia
