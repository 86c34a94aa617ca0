// Turns sentences into what `find` prints for them.
//
// A long sentence comes in parts. Each is added to a window, which is searched as far as the
// library can be sure. The window then drops all but the margin before that place.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "bindings/cli/answerer.h"
#include "bindings/cli/match_writer.h"

namespace intarsia::cli {

class FindAnswerer final : public Answerer {
 public:
  // The command and the parser must outlive it.
  FindAnswerer(const FindCommand &command, const Parser &parser);

  // Only a note tells where a search stopped, so none is left out.
  [[nodiscard]] std::size_t max_notes() const override { return SIZE_MAX; }
  [[nodiscard]] std::string describe(const Tally &tally) const override;

 private:
  using Matches = detail::Handle<intarsia_matches, intarsia_matches_free>;

  // The search of a sentence that comes in parts.
  struct Window {
    // Keeps what a search that goes on from this byte of the text needs.
    void advance_to(std::size_t place);

    std::string text;
    Origin origin;
    std::size_t from = 0;
    std::size_t kept = 0;  // the text's size after the last search
    double seconds = 0;    // that its searches have taken
    bool has_stopped = false;
  };

  Answer answer_all(const Portion &portion, const intarsia_limits &limits) override;
  Answer answer_part(const Portion &part, const intarsia_limits &limits);

  // False if it is cancelled.
  bool search_window(const Portion &part, intarsia_limits limits, Answer &answer);

  // Adds the matches of the sentence at `index`, and a note if its search stopped short.
  void report(const Portion &portion, std::size_t index, const intarsia_matches &matches,
              const Origin &origin, Answer &answer) const;

  const Parser &parser_;
  intarsia_find_options options_;
  MatchWriter writer_;
  Window window_;
};

}  // namespace intarsia::cli
