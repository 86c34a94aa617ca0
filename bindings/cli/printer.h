// Prints answers in input order, in whatever order the threads finish them.
#pragma once

#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <map>
#include <mutex>
#include <optional>
#include <string>

#include "bindings/cli/answerer.h"
#include "bindings/cli/cancel.h"
#include "bindings/cli/progress.h"

namespace intarsia::cli {

// Standard output only ever gets whole answers.
class Printer {
 public:
  // The answerer must outlive it.
  Printer(OutputFormat format, const Answerer &answerer, bool shows_progress);

  // `first` is that of the answer's portion. A thread that is far ahead of a slow
  // sentence waits here, which bounds the memory. Gives whether more notes will be shown. Throws
  // an answer's failure when its turn comes.
  bool put(std::uint64_t first, Answer answer, const Stop &stop);

  // Returns when all before `first` is printed, or when stopped.
  void wait_for_turn(std::uint64_t first, const Stop &stop);

  // Writes what is buffered and redraws the progress bar.
  void tick();

  // Writes all that is left, and gives the tally of what was printed.
  Tally finish();

 private:
  void print(const Answer &answer);
  void append(std::string_view text);
  void flush();

  std::mutex mutex_;
  std::condition_variable advanced_;
  std::map<std::uint64_t, Answer> early_;  // answers whose turn has not come
  std::size_t early_bytes_ = 0;

  std::size_t max_notes_;
  bool makes_sheet_;      // if so, `buffer_` is written only at the end
  bool shares_terminal_;  // with the progress bar
  std::string buffer_;
  Tally tally_;
  std::optional<double> done_;
  Progress progress_;
};

}  // namespace intarsia::cli
