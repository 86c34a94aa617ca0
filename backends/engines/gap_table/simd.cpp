#include "backends/engines/gap_table/simd.h"

namespace intarsia::gap_table {
namespace {

void merge_portably(std::span<const Word> from, std::span<Word> into) {
  for (std::size_t i = 0; i < from.size(); ++i) {
    into[i] |= from[i];
  }
}

#ifdef INTARSIA_AVX2
[[INTARSIA_AVX2]] void merge_with_avx2(std::span<const Word> from, std::span<Word> into) {
  constexpr std::size_t kStep = sizeof(__m256i) / sizeof(Word);
  std::size_t done = 0;
  for (; done + kStep <= from.size(); done += kStep) {
    const auto *source = reinterpret_cast<const __m256i *>(&from[done]);
    auto *target = reinterpret_cast<__m256i *>(&into[done]);
    _mm256_storeu_si256(target,
                        _mm256_or_si256(_mm256_loadu_si256(source), _mm256_loadu_si256(target)));
  }
  merge_portably(from.subspan(done), into.subspan(done));
}
#endif

}  // namespace

void merge_words([[maybe_unused]] Simd simd, std::span<const Word> from, std::span<Word> into) {
#ifdef INTARSIA_AVX2
  if (simd == Simd::kAvx2) {
    merge_with_avx2(from, into);
    return;
  }
#endif
  merge_portably(from, into);
}

}  // namespace intarsia::gap_table
