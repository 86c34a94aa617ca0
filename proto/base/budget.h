// The limits on one piece of work. Loops `spend`, containers allocate from the budget, and either
// throws LimitReached, so an algorithm needs no code of its own for running out.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <limits>
#include <memory_resource>
#include <vector>

#include "intarsia/intarsia.h"

namespace intarsia {

class LimitReached : public std::exception {
 public:
  explicit LimitReached(intarsia_reason reason) noexcept : reason_(reason) {}

  [[nodiscard]] intarsia_reason reason() const noexcept { return reason_; }
  [[nodiscard]] const char *what() const noexcept override;

 private:
  intarsia_reason reason_;
};

// Used by one thread at a time. It must outlive the containers that allocate from it.
class Budget final : public std::pmr::memory_resource {
 public:
  using ShouldStop = intarsia_reason (*)(void *context);

  // Sets the limits for the next piece of work; until then there are none. Memory that is still
  // held counts against them. `should_stop` may be null.
  void begin(std::uint64_t max_bytes, ShouldStop should_stop, void *context) noexcept {
    max_bytes_ = max_bytes;
    should_stop_ = should_stop;
    context_ = context;
    fuel_ = kFuel;
  }

  // Accounts for work, in units of a few nanoseconds: an item visited, a word of a row.
  void spend(std::size_t work = 1) {
    fuel_ -= static_cast<std::int64_t>(work);
    if (fuel_ < 0) [[unlikely]] {
      check();
    }
  }

  // Looks at the clock now, as work that waits has to.
  void check();

  // Account for memory that is allocated elsewhere, such as the limbs of a big integer.
  void charge(std::size_t bytes);
  void refund(std::size_t bytes) noexcept { held_ -= bytes; }

  [[nodiscard]] std::uint64_t held() const noexcept { return held_; }

 private:
  static constexpr std::int64_t kFuel = 1 << 15;  // the work between two looks at the clock

  void *do_allocate(std::size_t bytes, std::size_t alignment) override;
  void do_deallocate(void *block, std::size_t bytes, std::size_t alignment) override;
  [[nodiscard]] bool do_is_equal(const memory_resource &other) const noexcept override {
    return this == &other;
  }

  std::int64_t fuel_ = kFuel;
  std::uint64_t held_ = 0;
  std::uint64_t max_bytes_ = std::numeric_limits<std::uint64_t>::max();
  ShouldStop should_stop_ = nullptr;
  void *context_ = nullptr;
};

// Memory that is allocated elsewhere, and counts against a budget for as long as this lives.
class Charge {
 public:
  explicit Charge(Budget &budget, std::size_t bytes = 0) : budget_(budget) { add(bytes); }
  Charge(const Charge &) = delete;
  Charge &operator=(const Charge &) = delete;
  ~Charge() { budget_.refund(bytes_); }

  void add(std::size_t bytes) {
    budget_.spend(bytes / 8);
    budget_.charge(bytes);
    bytes_ += bytes;
  }

 private:
  Budget &budget_;
  std::size_t bytes_ = 0;
};

// A vector that counts against a budget: `Vec<int> stack(&budget)`. Its copies do not.
template <class T>
using Vec = std::pmr::vector<T>;

}  // namespace intarsia
