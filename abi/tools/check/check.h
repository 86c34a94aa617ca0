// All that can be said of a grammar without a sentence.
#pragma once

#include "abi/host/host.h"
#include "abi/notation/builder/grammar_message.h"
#include "intarsia/v1/report.pb.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// Throws a Failure if a pattern does not compile.
void check_grammar(const Host &host, GrammarMessage &grammar, v1::GrammarReport &report,
                   Allowance &allowance);

}  // namespace intarsia
