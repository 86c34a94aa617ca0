// Limits on work.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>

#include "call.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

class Cancel {
 public:
  // Stops every call that runs under this token, now or later. Safe in a signal handler.
  void request() { intarsia_cancel_request(cancel_.get()); }

  [[nodiscard]] const intarsia_cancel *get() const { return cancel_.get(); }

 private:
  using Handle = detail::Handle<intarsia_cancel, intarsia_cancel_free>;

  Handle cancel_ = detail::make<Handle>(intarsia_cancel_new);
};

// What a call may use. Time and memory are counted for each sentence anew, and a sentence that
// reaches a limit is undecided. For work on a grammar they hold for the whole call, which throws
// INTARSIA_STOPPED at one, and memory is by default unlimited.
struct Limits {
  std::chrono::duration<double> timeout{};  // 0: no limit
  std::uint64_t max_memory = 0;             // in bytes; 0: the default
  const Cancel *cancel = nullptr;
  std::size_t threads = 1;  // for a batch, the caller's included
};

namespace detail {

inline intarsia_limits raw(const Limits &limits) {
  return {sizeof(intarsia_limits), limits.timeout.count(), limits.max_memory,
          limits.cancel == nullptr ? nullptr : limits.cancel->get(), limits.threads};
}

}  // namespace detail
}  // namespace intarsia
