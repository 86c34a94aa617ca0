// What each of the three generators is asked to do. Lengths and sentences leave the markers out.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

#include "proto/grammar/rule_set.h"

namespace intarsia::generate {

// Receives a sentence, valid during the call, and says whether it wants another.
using Take = std::function<bool(Symbols)>;

// Why a listing, shortest first and without repeats, ended.
enum class Listed : std::uint8_t {
  kAll,
  kUpToLength,  // longer sentences may exist
  kEnough,      // `take` wanted no more
};

// Sentences at random. A listing has shown that there is one to find.
struct Drawing {
  Symbols shortest;  // a sentence, no longer than `max_length`
  std::size_t max_length = 0;
  std::uint64_t seed = 0;
};

}  // namespace intarsia::generate
