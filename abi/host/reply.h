// The host's end of an intarsia_reply: it keeps what a plugin says during a call.
#pragma once

#include <string>
#include <utility>

#include "intarsia/backend.h"
#include "proto/model/diagnostic.h"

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
    answer_.clear();
    place_ = {};
    return &interface_;
  }

  [[nodiscard]] std::string take_answer() { return std::exchange(answer_, {}); }
  [[nodiscard]] Place place() const { return place_; }
  [[nodiscard]] std::string cause() const { return cause_.empty() ? "it gave no cause" : cause_; }

 private:
  static void fail(void *self, std::uint32_t line, std::uint32_t column,
                   const char *message) noexcept;
  static intarsia_status write(void *self, intarsia_view bytes) noexcept;

  intarsia_reply interface_{sizeof(intarsia_reply), this, fail, write};
  std::string cause_;
  Place place_;
  std::string answer_;
};

}  // namespace intarsia
