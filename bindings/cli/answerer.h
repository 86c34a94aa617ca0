// Turns sentences into what is printed for them.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "bindings/cli/client.h"
#include "bindings/cli/commands.h"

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

// The answer for consecutive sentences. It ends before the first one that was cancelled.
struct Answer {
  std::string text;
  std::vector<std::string> notes;  // for the first of the sentences that deserve one
  Tally tally;
  std::optional<double> done;  // as in Slice
  bool urgent = false;         // someone may be waiting for it
};

// Serves any number of threads.
class Answerer {
 public:
  // The command and the parser must outlive it. `source` names the input in notes.
  Answerer(const ParseCommand &command, const client::Parser &parser, std::string source);

  // Whether sentences are cheap enough to be worth answering several to a call. If not, a batch
  // must hold just one.
  [[nodiscard]] bool takes_many() const { return command_.format == OutputFormat::kVerdict; }

  // `first` is the number of sentences before the batch.
  [[nodiscard]] Answer answer(const intarsia_batch &batch, std::uint64_t first,
                              const intarsia_cancel *cancel) const;

  // Says that no more notes will be shown, so that none is worked out.
  void omit_notes() { wants_notes_ = false; }

 private:
  [[nodiscard]] Answer verdicts(const intarsia_batch &batch, std::uint64_t first,
                                const intarsia_limits &limits) const;
  [[nodiscard]] Answer full_answer(const intarsia_batch &batch, std::uint64_t first,
                                   const intarsia_limits &limits) const;
  [[nodiscard]] std::string cause(const intarsia_batch &sentence, intarsia_reason reason) const;
  [[nodiscard]] std::string note(const intarsia_batch &sentence, std::uint64_t index,
                                 const std::string &message) const;

  const ParseCommand &command_;
  const client::Parser &parser_;
  std::string source_;
  v1::ParseOptions parse_options_;
  v1::RenderOptions render_options_;
  std::atomic<bool> wants_notes_{true};
};

}  // namespace intarsia::cli
