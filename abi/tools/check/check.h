// All that can be said of a grammar without a sentence.
#pragma once

#include "abi/host/host.h"
#include "intarsia/v1/report.pb.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// The grammar's names are in NFC. Throws a Failure if it is not valid.
void check_grammar(const Host &host, const v1::Grammar &grammar, v1::GrammarReport &report,
                   Allowance &allowance);

}  // namespace intarsia
