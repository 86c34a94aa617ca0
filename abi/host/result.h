// The host's share of a v1.Result, so that all backends' results look alike.
#pragma once

#include "abi/host/work_limits.h"
#include "abi/input/sentence.h"

namespace intarsia {

namespace v1 {
class ParseOptions;
class Result;
}  // namespace v1

void set_outcome(intarsia_outcome outcome, v1::Result &result);

// What makes a backend's result unfit to pass on, or null.
const char *find_result_fault(const RuleSet &grammar, const Sentence &sentence,
                              const v1::Result &result);

// Adds the tokens, the words for each reason, and an omission for each extra that is missing.
void complete_result(const RuleSet &grammar, const Sentence &sentence,
                     const v1::ParseOptions &options, const WorkLimits &limits, v1::Result &result);

}  // namespace intarsia
