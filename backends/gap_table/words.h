// Sets of positions as bits. A block is 64 consecutive positions, and a word is a set within one.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

#include "proto/model/rule_set.h"

namespace intarsia::gap_table {

using Word = std::uint64_t;
using Position = std::uint32_t;
using Block = std::uint32_t;

inline constexpr std::uint32_t kWordBits = 64;

// The part of a longer set that lies in one block.
struct Piece {
  Block block;
  Word bits;
};

constexpr Block block_of(Position position) { return position / kWordBits; }
constexpr Word bit_of(Position position) { return Word{1} << position % kWordBits; }

// The first position of a set that is not empty.
constexpr Position first_of(Word bits, Block block = 0) {
  return block * kWordBits + static_cast<Position>(std::countr_zero(bits));
}

constexpr Word without_first(Word bits) { return bits & (bits - 1); }

// Every position before the last of the set. None if it is empty.
constexpr Word before_last_of(Word bits) { return std::bit_floor(bits | 1) - 1; }

template <class Visit>
void for_each_position(Piece piece, const Visit &visit) {
  for (Word rest = piece.bits; rest != 0; rest = without_first(rest)) {
    visit(first_of(rest, piece.block));
  }
}

// A set of symbols is summed up in a word too, each symbol by its code. Codes are exact for an
// alphabet of up to 64 symbols, and a filter beyond.
constexpr std::uint8_t code_of(SymbolId symbol) { return symbol % kWordBits; }
constexpr Word code_bit(SymbolId symbol) { return Word{1} << code_of(symbol); }

// For each of up to 64 symbols, finds the positions among them that hold the same symbol.
inline void find_twins(Symbols symbols, std::span<Word> twins) {
  std::array<Word, kWordBits> with_code{};
  SymbolId all_bits = 0;
  for (Position p = 0; p < symbols.size(); ++p) {
    with_code[code_of(symbols[p])] |= bit_of(p);
    all_bits |= symbols[p];
  }
  for (Position p = 0; p < symbols.size(); ++p) {
    twins[p] = with_code[code_of(symbols[p])];
    if (all_bits >= kWordBits) {
      for_each_position({0, twins[p]}, [&](Position other) {
        twins[p] ^= symbols[other] == symbols[p] ? 0 : bit_of(other);
      });
    }
  }
}

}  // namespace intarsia::gap_table
