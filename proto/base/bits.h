// Sets of positions as bits. Positions come in blocks of 64, so a set within a block is one word.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace intarsia {

constexpr std::uint32_t block_of(std::uint32_t position) { return position / 64; }
constexpr std::uint64_t bit_of(std::uint32_t position) { return std::uint64_t{1} << position % 64; }

using BitSquare = std::array<std::uint64_t, 64>;

// Swaps the off-diagonal quarters of the bit matrix, then those of each quarter, and so on.
template <std::size_t Half = 32, std::uint64_t LowHalves = 0xFFFFFFFF>
void transpose_bits(BitSquare &square) {
  for (std::size_t first = 0; first < 64; first += 2 * Half) {
    for (std::size_t row = first; row < first + Half; ++row) {
      const std::uint64_t differ = (square[row] >> Half ^ square[row + Half]) & LowHalves;
      square[row] ^= differ << Half;
      square[row + Half] ^= differ;
    }
  }
  if constexpr (Half > 1) {
    transpose_bits<Half / 2, LowHalves ^ LowHalves << Half / 2>(square);
  }
}

}  // namespace intarsia
