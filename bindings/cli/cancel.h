// The two ways in which the program stops a call to the library.
#pragma once

#include <atomic>
#include <mutex>

#include "intarsia/intarsia.hpp"

namespace intarsia::cli {

// Ctrl-C cancels this token for as long as it lives. There is one at a time. A second Ctrl-C
// ends the program, for when it cannot finish its output.
class Stop {
 public:
  Stop();
  Stop(const Stop &) = delete;
  Stop &operator=(const Stop &) = delete;
  ~Stop();

  void request();
  [[nodiscard]] bool requested() const { return requested_; }
  [[nodiscard]] const intarsia_cancel *token() const { return token_.get(); }

  // If Ctrl-C was pressed, ends the program by that signal, so that a calling script stops too.
  static void exit_if_interrupted();

 private:
  Cancel token_;
  std::atomic<bool> requested_{false};
};

// A token that cancels a call which lasts through two ticks of a timer.
class Fuse {
 public:
  // The token for the next call.
  const intarsia_cancel *light();

  // The timer's thread calls this at even intervals.
  void tick();

 private:
  static constexpr int kLength = 2;

  std::mutex mutex_;
  Cancel token_;
  int ticks_ = 0;
};

}  // namespace intarsia::cli
