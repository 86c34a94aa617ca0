// Sets of positions as bits. A block is 64 consecutive positions, and a word is a set within one.
#pragma once

#include <bit>
#include <cstdint>
#include <limits>

#include "proto/base/bits.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::gap_table {

using Word = std::uint64_t;
using Position = std::uint32_t;
using Block = std::uint32_t;

inline constexpr std::uint32_t kWordBits = 64;
inline constexpr Block kNoBlock = std::numeric_limits<Block>::max();

// The part of a longer set that lies in one block.
struct Piece {
  Block block;
  Word bits;
};

struct Cell {
  Position i;
  Position j;
};

// Consecutive positions, `end` excluded.
struct Run {
  Position begin;
  Position end;

  // The positions of the run that lie in the block.
  [[nodiscard]] constexpr Word in(Block block) const {
    const auto before = [&](Position p) {
      return block_of(p) > block ? ~Word{0} : block_of(p) == block ? bit_of(p) - 1 : 0;
    };
    return before(end) & ~before(begin);
  }
};

// The first position of a set that is not empty.
constexpr Position first_of(Word bits, Block block = 0) {
  return block * kWordBits + static_cast<Position>(__builtin_ctzll(bits));
}

template <class Bits>
constexpr Bits without_first(Bits bits) {
  return bits & (bits - 1);
}

template <class Visit>
void for_each_position(Piece piece, const Visit &visit) {
  for (Word rest = piece.bits; rest != 0; rest = without_first(rest)) {
    visit(first_of(rest, piece.block));
  }
}

// Every position before the last of the set. None if it is empty.
constexpr Word before_last_of(Word bits) { return std::bit_floor(bits | 1) - 1; }

// Two words as one, where the compiler has such a type.
#ifndef __SIZEOF_INT128__
using WideWord = Word;
#else
using WideWord = __uint128_t;

constexpr Position first_of(WideWord bits) {
  const auto low = static_cast<Word>(bits);
  return low != 0 ? first_of(low) : first_of(static_cast<Word>(bits >> kWordBits), 1);
}

constexpr WideWord before_last_of(WideWord bits) {
  const auto high = static_cast<Word>(bits >> kWordBits);
  return high != 0 ? (WideWord{std::bit_floor(high)} << kWordBits) - 1
                   : before_last_of(static_cast<Word>(bits));
}
#endif

// The positions of a set that pass a test.
template <class Bits, class Test>
Bits filter(Bits bits, const Test &test) {
  for (Bits rest = bits; rest != 0; rest = without_first(rest)) {
    bits ^= test(first_of(rest)) ? 0 : rest & -rest;
  }
  return bits;
}

// A set of symbols is summed up in a word too, each symbol by its code. Codes are exact for an
// alphabet of up to 64 symbols, and a filter beyond.
constexpr std::uint8_t code_of(SymbolId symbol) { return symbol % kWordBits; }
constexpr Word code_bit(SymbolId symbol) { return Word{1} << code_of(symbol); }

}  // namespace intarsia::gap_table
