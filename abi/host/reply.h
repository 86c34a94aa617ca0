// The host's end of an intarsia_reply: it keeps what a plugin says during a call.
#pragma once

#include <exception>
#include <functional>
#include <string>
#include <utility>

#include "abi/host/work_limits.h"
#include "intarsia/backend.h"
#include "proto/base/diagnostic.h"

namespace intarsia {

using DerivationTaker = std::function<void(const intarsia_derivation &derivation)>;

class Reply {
 public:
  Reply() = default;
  Reply(const Reply &) = delete;
  Reply &operator=(const Reply &) = delete;
  ~Reply() = default;

  // Forgets the last call, and gives the argument for the next. An answer costs the stopwatch time.
  const intarsia_reply *open(Stopwatch *stopwatch = nullptr,
                             const DerivationTaker *taker = nullptr) noexcept {
    stopwatch_ = stopwatch;
    taker_ = taker;
    cause_.clear();
    cause_is_lost_ = false;
    answer_.clear();
    place_ = {};
    return &interface_;
  }

  [[nodiscard]] std::string take_answer() { return std::exchange(answer_, {}); }
  [[nodiscard]] Place place() const { return place_; }

  // Throws the bad_alloc that could not be thrown through the plugin, if there was one.
  [[nodiscard]] std::string cause() const;

  // Throws what the taker could not throw through the plugin.
  void rethrow_from_taker() {
    if (taker_failure_) {
      std::rethrow_exception(std::exchange(taker_failure_, nullptr));
    }
  }

 private:
  static void fail(void *self, std::uint32_t line, std::uint32_t column,
                   const char *message) noexcept;
  static intarsia_status write(void *self, intarsia_view bytes) noexcept;
  static void take(void *self, const intarsia_derivation *derivation) noexcept;

  intarsia_reply interface_{sizeof(intarsia_reply), this, fail, write, take};
  Stopwatch *stopwatch_ = nullptr;
  const DerivationTaker *taker_ = nullptr;  // until it has been called
  std::exception_ptr taker_failure_;
  std::string cause_;
  bool cause_is_lost_ = false;
  Place place_;
  std::string answer_;
};

}  // namespace intarsia
