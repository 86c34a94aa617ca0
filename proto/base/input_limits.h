// The largest inputs that the library takes. docs/limits.md states the same table.
#pragma once

#include <cstddef>

namespace intarsia {

inline constexpr std::size_t kMebibyte = std::size_t{1} << 20;

inline constexpr std::size_t kMaxSentenceTokens = 4'000'000;
inline constexpr std::size_t kMaxRules = 4'000'000;  // and as many axioms
inline constexpr std::size_t kMaxSymbols = 16'000'000;
inline constexpr std::size_t kMaxSymbolBytes = 65'536;
inline constexpr std::size_t kMaxNumberBits = 4'096;  // of a numerator or a denominator
inline constexpr std::size_t kMaxValueBytes = 256 * kMebibyte;
inline constexpr std::size_t kMaxExpressionDepth = 100;
inline constexpr std::size_t kMaxGuardedParses = 1'024;   // that are tried for one sentence
inline constexpr std::size_t kSearchMarginBytes = 4'096;  // that a pattern sees past a match's span
inline constexpr std::size_t kMaxLineBytes = 64 * kMebibyte;
inline constexpr std::size_t kMaxFileBytes = 512 * kMebibyte;  // a grammar or a treebank
inline constexpr std::size_t kMaxMessageBytes = 1024 * kMebibyte;

}  // namespace intarsia
