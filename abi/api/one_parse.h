// For the calls that give one sentence's tree or value, or else an error that says why there is
// none.
#pragma once

#include <functional>

#include "abi/api/boundary.h"
#include "abi/host/parser.h"

namespace intarsia {

// `take` may be called again, if it has thrown LimitReached. Throws NoParse or Stopped if no parse
// was taken.
void take_one_parse(const Parser &parser, const intarsia_batch *batch, intarsia_choice choice,
                    const intarsia_limits *limits,
                    const std::function<void(const Parse &, Budget &)> &take);

// In the caller's file, if the sentence has a line there.
Place place_of_rejection(const v1::Result &result);

// For a sentence that is not rejected, and yet has no tree.
Stopped kept_back(intarsia_reason reason);

}  // namespace intarsia
