// The generators ignore guards and the contexts that look at the text, and a sentence may have
// other parses than the one that made it. So a parser reads each, and only one that it accepts is
// given.
#pragma once

#include <string_view>

#include "abi/host/parser.h"
#include "abi/tools/generate/generate.h"

namespace intarsia::generate {

class GuardFilter {
 public:
  // The allowance and its limits outlive it.
  GuardFilter(intarsia_view grammar, Bindings bindings, const WorkLimits &limits,
              Allowance &allowance);

  // Throws LimitReached, or a Failure for a guard that meets a wrong type.
  intarsia_verdict verdict_on(std::string_view text);

 private:
  const WorkLimits &limits_;
  Budget &budget_;
  Host host_;
  Parser parser_;
};

}  // namespace intarsia::generate
