// A progress bar and a closing summary on standard error, for long batches.
#pragma once

#include <chrono>
#include <optional>

#include "bindings/cli/answerer.h"

namespace intarsia::cli {

class Progress {
 public:
  // Shows nothing unless it is wanted and standard error is a terminal. The answerer must outlive
  // it.
  Progress(const Answerer &answerer, bool wanted);
  Progress(const Progress &) = delete;
  Progress &operator=(const Progress &) = delete;
  ~Progress() { erase(); }

  // `done` is the part of the input that is answered, if that is known.
  void draw(const Tally &tally, std::optional<double> done);

  // Makes way for other output.
  void erase();

  void summarize(const Tally &tally);

 private:
  [[nodiscard]] double seconds() const;

  const Answerer &answerer_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  bool summarizes_;
  bool draws_;
  bool on_screen_ = false;
};

}  // namespace intarsia::cli
