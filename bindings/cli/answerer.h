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
#include "intarsia/v1/result.pb.h"

namespace intarsia::cli {

// The most sentences that are explained on standard error, in formats that have no room for it.
inline constexpr std::size_t kMaxNotes = 10;

struct Tally {
  std::uint64_t accepted = 0;
  std::uint64_t rejected = 0;
  std::uint64_t undecided = 0;
  std::uint64_t noted = 0;  // the sentences that deserve a note

  [[nodiscard]] std::uint64_t sentences() const { return accepted + rejected + undecided; }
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

// Any number of threads may use one at once. It gives the library batches by the C interface, since
// a Sentence would be a copy of each.
class Answerer {
 public:
  // The command and the parser must outlive it.
  Answerer(const ParseCommand &command, const Parser &parser, const Feed &feed);

  // `first` is the number of sentences before the batch.
  [[nodiscard]] Answer answer(const intarsia_batch &batch, std::uint64_t first,
                              const intarsia_cancel *cancel) const;

  // Says that no more notes will be shown, so that none is worked out.
  void omit_notes() { wants_notes_ = false; }

 private:
  // What intarsia_parser_print gives.
  struct Printed {
    std::vector<intarsia_outcome> outcomes;
    std::vector<std::size_t> bounds;  // the text of sentence i lies between entries i and i + 1
    detail::Buffer text;
  };

  [[nodiscard]] Printed print(const intarsia_batch &batch, const intarsia_limits &limits) const;
  [[nodiscard]] v1::Results parse(const intarsia_batch &batch, std::string_view options,
                                  const intarsia_limits &limits) const;

  [[nodiscard]] Answer answer_all(const intarsia_batch &batch, std::uint64_t first,
                                  const intarsia_limits &limits) const;
  [[nodiscard]] Answer verdicts(const intarsia_batch &batch, std::uint64_t first,
                                const intarsia_limits &limits) const;
  [[nodiscard]] Answer messages(const intarsia_batch &batch, const intarsia_limits &limits) const;
  [[nodiscard]] Answer trees(const intarsia_batch &batch, std::uint64_t first,
                             const intarsia_limits &limits) const;
  [[nodiscard]] Answer drawings(const intarsia_batch &batch, std::uint64_t first,
                                const intarsia_limits &limits) const;

  // Notes what the format has no room to say of the batch's sentence at `index`.
  void note(const intarsia_batch &batch, std::uint64_t first, std::size_t index,
            intarsia_outcome outcome, Answer &answer) const;
  [[nodiscard]] std::string cause(const intarsia_batch &sentence, intarsia_outcome outcome) const;

  const ParseCommand &command_;
  const Parser &parser_;
  std::string source_;          // names the input in notes
  bool typed_;                  // whether someone types the input at a terminal
  std::string parse_options_;   // a serialized v1.ParseOptions
  std::string render_options_;  // a serialized v1.RenderOptions
  std::atomic<bool> wants_notes_{true};
};

}  // namespace intarsia::cli
