// A backend's v1.Result. The host trusts none, and fills in for a backend that gives none.
#pragma once

#include <cstddef>

#include "abi/scan/scan_plan.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia {

// What makes it unfit to pass on, or null. `length` is that of the question.
const char *find_result_fault(const ScanPlan &plan, std::size_t length, const v1::Result &result);

void set_outcome(intarsia_outcome outcome, v1::Result &result);

// Notes that an extra is missing or incomplete, unless that is noted already.
void omit(v1::Extra extra, intarsia_reason reason, v1::Result &result);

}  // namespace intarsia
