// A string's value as a polynomial, at four points modulo a prime. That of a concatenation takes
// constant time, so a repeat is known without spelling it out. Two strings that are shorter than
// the prime share their 124 bits by a chance too small to meet, and that could only drop a
// sentence, never make a false one.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "proto/grammar/rule_set.h"

namespace intarsia::generate {

class Fingerprint {
 public:
  // Of the empty string.
  Fingerprint() = default;

  explicit Fingerprint(SymbolId symbol) : scale_(kPoints) { value_.fill(symbol + 1); }

  friend Fingerprint operator+(const Fingerprint &front, const Fingerprint &back) {
    Fingerprint whole;
    for (std::size_t i = 0; i < kPoints.size(); ++i) {
      whole.value_[i] = reduce(std::uint64_t{front.value_[i]} * back.scale_[i] + back.value_[i]);
      whole.scale_[i] = reduce(std::uint64_t{front.scale_[i]} * back.scale_[i]);
    }
    return whole;
  }

  friend bool operator==(const Fingerprint &, const Fingerprint &) = default;

  [[nodiscard]] std::uint64_t bits() const { return std::uint64_t{value_[0]} << 32 | value_[1]; }

 private:
  using Residues = std::array<std::uint32_t, 4>;

  static constexpr std::uint32_t kPrime = 0x7FFFFFFF;
  // Primitive roots, so that no two positions in a string count alike.
  static constexpr Residues kPoints{742938285, 950706376, 1226874159, 1343714438};

  static std::uint32_t reduce(std::uint64_t n) { return static_cast<std::uint32_t>(n % kPrime); }

  Residues value_{};
  Residues scale_{1, 1, 1, 1};  // each point to the power of the length
};

}  // namespace intarsia::generate
