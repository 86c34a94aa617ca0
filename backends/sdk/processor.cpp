#include "backends/sdk/processor.h"

#include <cstdlib>
#include <string_view>

namespace intarsia {

Simd choose_simd() {
  const char *wanted = secure_getenv("INTARSIA_SIMD");
  if (wanted != nullptr && std::string_view(wanted) == "portable") {
    return Simd::kPortable;
  }
#ifdef INTARSIA_AVX2
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
      __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt")) {
    return Simd::kAvx2;
  }
#endif
  return Simd::kPortable;
}

}  // namespace intarsia
