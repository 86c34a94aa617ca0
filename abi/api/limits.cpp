#include "abi/api/boundary.h"
#include "abi/host/work_limits.h"

using namespace intarsia;

intarsia_status intarsia_cancel_new(intarsia_cancel **cancel, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_cancel *&made = output(cancel, "cancel");
    made = new intarsia_cancel();
  });
}

void intarsia_cancel_request(intarsia_cancel *cancel) {
  if (cancel != nullptr) {
    cancel->requested.store(true, std::memory_order_relaxed);
  }
}

void intarsia_cancel_free(intarsia_cancel *cancel) { delete cancel; }
