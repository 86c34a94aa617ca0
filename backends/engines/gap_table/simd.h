// The steps that vector instructions speed up, each with a portable twin.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>

#include "backends/engines/gap_table/position_sets.h"
#include "backends/sdk/processor.h"

namespace intarsia::gap_table {

// Adds a set of many words to another that is at least as long.
void merge_words(Simd simd, std::span<const Word> from, std::span<Word> into);

// A matcher turns a set of codes into the positions that hold one of them, among up to 64 symbols.
// What it says of positions past the last symbol means nothing.
//
// This one looks up four codes at a time, in tables that it builds for the sentence.
class PortableMatcher {
 public:
  explicit PortableMatcher(Symbols symbols) {
    for (Position p = 0; p < symbols.size(); ++p) {
      const std::uint8_t code = code_of(symbols[p]);
      Lookup &lookup = lookups_[code / kCodesAtOnce];
      for (std::size_t subset = 0; subset < lookup.size(); ++subset) {
        lookup[subset] |= (subset >> code % kCodesAtOnce & 1) << p;
      }
    }
  }

  Word operator()(Word codes) const {
    Word positions = 0;
    for (const Lookup &lookup : lookups_) {
      positions |= lookup[codes % lookup.size()];
      codes >>= kCodesAtOnce;
    }
    return positions;
  }

 private:
  static constexpr std::size_t kCodesAtOnce = 4;
  using Lookup = std::array<Word, 1U << kCodesAtOnce>;

  std::array<Lookup, kWordBits / kCodesAtOnce> lookups_{};
};

#ifdef INTARSIA_AVX2
// Gives each position a byte lane. A shuffle brings the lane the byte of the set that has its code,
// and a comparison tests the code's bit in that byte.
class Avx2Matcher {
 public:
  explicit Avx2Matcher(Symbols symbols) : fits_one_vector_(symbols.size() <= kLanes) {
    for (Position p = 0; p < symbols.size(); ++p) {
      byte_[p] = code_of(symbols[p]) / 8;
      bit_[p] = static_cast<std::uint8_t>(1U << code_of(symbols[p]) % 8);
    }
  }

  [[INTARSIA_AVX2]] Word operator()(Word codes) const {
    const Word low = match(codes, 0);
    return fits_one_vector_ ? low : low | match(codes, kLanes) << kLanes;
  }

 private:
  static constexpr std::size_t kLanes = sizeof(__m256i);

  [[nodiscard, INTARSIA_AVX2]] Word match(Word codes, std::size_t first) const {
    const __m256i set = _mm256_set1_epi64x(static_cast<std::int64_t>(codes));
    const __m256i byte = _mm256_load_si256(reinterpret_cast<const __m256i *>(&byte_[first]));
    const __m256i bit = _mm256_load_si256(reinterpret_cast<const __m256i *>(&bit_[first]));
    const __m256i held = _mm256_and_si256(_mm256_shuffle_epi8(set, byte), bit);
    return static_cast<std::uint32_t>(_mm256_movemask_epi8(_mm256_cmpeq_epi8(held, bit)));
  }

  alignas(kLanes) std::array<std::uint8_t, kWordBits> byte_{};
  alignas(kLanes) std::array<std::uint8_t, kWordBits> bit_{};
  bool fits_one_vector_;
};
#endif

// The log weight of what has no derivation.
inline constexpr double kImpossible = -std::numeric_limits<double>::infinity();

// Arrays of log weights are padded to whole vectors of so many.
inline constexpr Position kWeightsAtOnce = 4;

// Both steps add a number to a run of weights that begins a vector. `add` stores the sums, and
// `raise` only those that are higher. They may go on to the end of the last vector.
struct PortableWeights {
  static void add(double term, const double *from, double *into, Run run) {
    for (std::size_t p = run.begin; p < run.end; ++p) {
      into[p] = term + from[p];
    }
  }

  static void raise(double term, const double *from, double *into, Run run) {
    for (std::size_t p = run.begin; p < run.end; ++p) {
      into[p] = std::max(into[p], term + from[p]);
    }
  }
};

#ifdef INTARSIA_AVX2
struct Avx2Weights {
  [[INTARSIA_AVX2]] static void add(double term, const double *from, double *into, Run run) {
    for (std::size_t p = run.begin; p < run.end; p += kWeightsAtOnce) {
      _mm256_storeu_pd(into + p, _mm256_add_pd(_mm256_set1_pd(term), _mm256_loadu_pd(from + p)));
    }
  }

  [[INTARSIA_AVX2]] static void raise(double term, const double *from, double *into, Run run) {
    for (std::size_t p = run.begin; p < run.end; p += kWeightsAtOnce) {
      const __m256d sums = _mm256_add_pd(_mm256_set1_pd(term), _mm256_loadu_pd(from + p));
      _mm256_storeu_pd(into + p, _mm256_max_pd(sums, _mm256_loadu_pd(into + p)));
    }
  }
};
#endif

}  // namespace intarsia::gap_table
