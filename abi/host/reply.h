// The host's end of an intarsia_reply: it keeps what a plugin says during a call.
#pragma once

#include <string>
#include <utility>

#include "intarsia/backend.h"
#include "proto/base/diagnostic.h"

namespace intarsia {

class Reply {
 public:
  Reply() = default;
  Reply(const Reply &) = delete;
  Reply &operator=(const Reply &) = delete;
  ~Reply() = default;

  // Forgets the last call, and gives the argument for the next.
  const intarsia_reply *open() noexcept {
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

 private:
  static void fail(void *self, std::uint32_t line, std::uint32_t column,
                   const char *message) noexcept;
  static intarsia_status write(void *self, intarsia_view bytes) noexcept;

  intarsia_reply interface_{sizeof(intarsia_reply), this, fail, write};
  std::string cause_;
  bool cause_is_lost_ = false;
  Place place_;
  std::string answer_;
};

}  // namespace intarsia
