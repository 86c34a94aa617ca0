// Turns sentences into what is printed for them.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <vector>

#include "bindings/cli/commands.h"
#include "bindings/cli/feed.h"
#include "intarsia/intarsia.hpp"

namespace intarsia::cli {

// In a search, a sentence counts as accepted unless the search stopped short.
struct Tally {
  std::uint64_t accepted = 0;
  std::uint64_t rejected = 0;
  std::uint64_t undecided = 0;
  std::uint64_t noted = 0;  // the sentences that deserve a note
  std::uint64_t matches = 0;
  std::uint64_t parts = 0;  // of long sentences, but for the last of each

  [[nodiscard]] std::uint64_t sentences() const { return accepted + rejected + undecided; }

  // How many of the feed's sentences and parts these are.
  [[nodiscard]] std::uint64_t taken() const { return sentences() + parts; }

  void count(intarsia_verdict verdict);
  Tally &operator+=(const Tally &other);
};

// A line for standard error, and how much of its answer's text comes before it.
struct Note {
  std::size_t offset;
  std::string line;
};

// The answer for consecutive sentences. It ends before the first one that was cancelled, or
// that is malformed.
struct Answer {
  [[nodiscard]] std::string_view text() const { return written.empty() ? drawn : written; }

  std::string written;         // the text, if the program made it
  detail::Buffer drawings;     // the text, if the library made it
  std::string_view drawn;      // the part of `drawings` before the first cancelled sentence
  std::exception_ptr failure;  // says what is wrong with the sentence after these
  std::vector<Note> notes;     // for the first of the sentences that deserve one
  Tally tally;
  std::optional<double> done;  // as in Slice
  bool urgent = false;         // someone may be waiting for it
};

// Any number of threads may use one at once, but the parts of a sentence must come in turn. It
// gives the library batches by the C interface, since a Sentence would be a copy of each.
class Answerer {
 public:
  explicit Answerer(const LimitFlags &limits) : limits_(limits) {}
  Answerer(const Answerer &) = delete;
  Answerer &operator=(const Answerer &) = delete;
  virtual ~Answerer() = default;

  [[nodiscard]] Answer answer(const Portion &portion, const intarsia_cancel *cancel);

  // How many notes are shown in all.
  [[nodiscard]] virtual std::size_t max_notes() const = 0;

  // Says that no more notes will be shown, so that none is worked out.
  void omit_notes() { wants_notes_ = false; }

  // For the progress bar and the summary.
  [[nodiscard]] virtual std::string describe(const Tally &tally) const = 0;

 protected:
  [[nodiscard]] bool wants_notes() const { return wants_notes_; }

  // What was reached, and how to get further. Nothing for a reason that lies in the sentence alone.
  [[nodiscard]] std::optional<std::string> describe_limit(intarsia_reason reason) const;

 private:
  // Throws the library's Error if any of the sentences is at fault.
  virtual Answer answer_all(const Portion &portion, const intarsia_limits &limits) = 0;

  LimitFlags limits_;
  std::atomic<bool> wants_notes_{true};
};

}  // namespace intarsia::cli
