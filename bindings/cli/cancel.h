// The two ways in which the program stops a call to the library.
#pragma once

#include <atomic>
#include <mutex>

#include "bindings/cpp/client.h"

namespace intarsia::cli {

// A token that Ctrl-C pulls for as long as this lives. There is one at a time. A second Ctrl-C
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
  client::Cancel token_;
  std::atomic<bool> requested_{false};
};

// A token that burns down: it stops a call that lasts through two ticks.
class Fuse {
 public:
  // The token for the next call.
  const intarsia_cancel *light();

  // For another thread to call.
  void tick();

 private:
  static constexpr int kLength = 2;

  std::mutex mutex_;
  client::Cancel token_;
  int ticks_ = 0;
};

}  // namespace intarsia::cli
