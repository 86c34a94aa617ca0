// The host trusts no plugin's v1.Result.
#pragma once

#include <cstddef>

#include "abi/scan/sentence.h"

namespace intarsia {

namespace v1 {
class Result;
}

// What makes a backend's result unfit to pass on, or null. `length` is that of the tokens or the
// lattice that it was given.
const char *find_result_fault(const RuleSet &grammar, const Sentence &sentence, std::size_t length,
                              const v1::Result &result);

}  // namespace intarsia
