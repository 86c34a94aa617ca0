// What the fuzzers share. Each defines `fuzz`, and a client::Error that escapes it is a finding.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "intarsia/intarsia.h"
#include "intarsia/v1/grammar.pb.h"

namespace intarsia::test {

void fuzz(std::string_view input);

// Ends the run with a finding unless the claim holds.
void require(bool holds, std::string_view claim, std::string_view evidence = {});

// Runs something that may refuse its input, and gives whether it succeeded. A refusal must blame
// the input, not the library or a plugin, and its message must be safe to print.
bool succeeds(const std::function<void()> &action);

// Requires that the text reads as that grammar.
void require_meaning(const std::string &text, const v1::Grammar &grammar);

// Small, so that a hard input is undecided and the fuzzer moves on.
inline constexpr intarsia_limits kFuzzLimits{
    .size = sizeof(intarsia_limits), .timeout_seconds = 0.05, .max_memory_bytes = 16 << 20};

}  // namespace intarsia::test
