// The host's share of a v1.Result, so that all backends' results look alike.
#pragma once

#include "abi/host/worker.h"

namespace intarsia {

// Adds to what the worker has found for its last sentence: the names and the tokens, the words for
// each reason, and an omission for each extra that is missing. A plain sentence's result gets the
// text and the offsets only if `needs_text`.
void complete_result(Worker &worker, const BatchItem &item, const v1::ParseOptions &options,
                     bool needs_text, v1::Result &result);

}  // namespace intarsia
