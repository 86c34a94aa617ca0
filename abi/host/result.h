// The host's share of a v1.Result, so that all backends' results look alike.
#pragma once

#include "abi/host/work_limits.h"
#include "abi/scan/sentence.h"

namespace intarsia {

namespace v1 {
class ParseOptions;
class Result;
}  // namespace v1

void set_outcome(intarsia_outcome outcome, v1::Result &result);

// Notes that not all the derivations that were asked for are there, unless that is noted already.
void omit_derivations(const v1::ParseOptions &options, intarsia_reason reason, v1::Result &result);

// Turns a result for the tokens of a sentence's one path into one for its pieces.
void count_in_pieces(const Sentence &sentence, v1::Result &result);

// Adds the text, where the tokens lie in it, and where a rejection does. Call it once, and last.
void add_text(const Sentence &sentence, v1::Result &result);

// Adds the tokens, the words for each reason, and an omission for each extra that is missing.
void complete_result(const RuleSet &grammar, const Sentence &sentence,
                     const v1::ParseOptions &options, const WorkLimits &limits, v1::Result &result);

}  // namespace intarsia
