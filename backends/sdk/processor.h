// The choice of vector instructions. The build assumes no more than the base processor: code for
// AVX2 is marked function by function, and runs only where `choose_simd` has found it.
#pragma once

#if defined(__x86_64__)
#include <immintrin.h>
#define INTARSIA_AVX2 gnu::target("avx2,bmi,bmi2,popcnt")
#endif

#include <cstdint>

namespace intarsia {

enum class Simd : std::uint8_t { kPortable, kAvx2 };

// The best that this processor has, unless the environment says INTARSIA_SIMD=portable.
Simd choose_simd();

}  // namespace intarsia
