// Turns sentences into what `parse` prints for them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "bindings/cli/answerer.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::cli {

class ParseAnswerer final : public Answerer {
 public:
  // The command and the parser must outlive it.
  ParseAnswerer(const ParseCommand &command, const Parser &parser, bool typed);

  [[nodiscard]] std::size_t max_notes() const override { return kMaxNotes; }
  [[nodiscard]] std::string describe(const Tally &tally) const override;

 private:
  // The most sentences that are explained on standard error, in formats that have no room for it.
  static constexpr std::size_t kMaxNotes = 10;

  // What intarsia_parser_print gives.
  struct Printed {
    std::vector<intarsia_outcome> outcomes;
    std::vector<std::size_t> bounds;  // the text of sentence i lies between entries i and i + 1
    detail::Buffer text;
  };

  [[nodiscard]] Printed print(const intarsia_batch &batch, const intarsia_limits &limits) const;
  [[nodiscard]] v1::Results parse(const intarsia_batch &batch, std::string_view options,
                                  const intarsia_limits &limits) const;

  Answer answer_all(const Portion &portion, const intarsia_limits &limits) override;
  [[nodiscard]] Answer verdicts(const Portion &portion, const intarsia_limits &limits) const;
  [[nodiscard]] Answer messages(const intarsia_batch &batch, const intarsia_limits &limits) const;
  [[nodiscard]] Answer trees(const Portion &portion, const intarsia_limits &limits) const;
  [[nodiscard]] Answer drawings(const Portion &portion, const intarsia_limits &limits) const;

  // Notes what the format has no room to say of the portion's sentence at `index`.
  void note(const Portion &portion, std::size_t index, intarsia_outcome outcome,
            Answer &answer) const;
  [[nodiscard]] std::string cause(const intarsia_batch &sentence, intarsia_outcome outcome) const;

  const ParseCommand &command_;
  const Parser &parser_;
  bool typed_;                  // whether someone types the input at a terminal
  std::string parse_options_;   // a serialized v1.ParseOptions
  std::string render_options_;  // a serialized v1.RenderOptions
};

}  // namespace intarsia::cli
