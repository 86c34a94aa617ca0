#include "bindings/cli/answerer.h"

#include <unistd.h>

#include <algorithm>
#include <string_view>

#include "bindings/cli/json.h"
#include "bindings/cli/svg_sheet.h"

namespace intarsia::cli {
namespace {

std::string_view verdict_line(intarsia_verdict verdict) {
  switch (verdict) {
    case INTARSIA_ACCEPTED:
      return "accepted\n";
    case INTARSIA_REJECTED:
      return "rejected\n";
    default:
      return "undecided\n";
  }
}

v1::Format drawn_format(OutputFormat format) {
  switch (format) {
    case OutputFormat::kTree:
      return v1::FORMAT_TREE;
    case OutputFormat::kTreeJson:
      return v1::FORMAT_TREE_JSON;
    case OutputFormat::kDrawing:
      return v1::FORMAT_DRAWING;
    case OutputFormat::kSvg:
      return v1::FORMAT_SVG;
    case OutputFormat::kDot:
      return v1::FORMAT_DOT;
    default:
      return v1::FORMAT_TEXT;
  }
}

v1::ParseOptions parse_options_for(const ParseCommand &command) {
  const bool for_people = command.format != OutputFormat::kJson;
  v1::ParseOptions options;
  options.set_count(command.count);
  options.set_derivations(command.derivations.value_or(for_people ? 1 : 0));
  options.set_best(command.best);
  options.set_chart(command.chart);
  options.set_explain(command.explain || for_people);
  return options;
}

bool was_cancelled(const v1::Result &result) {
  const auto cancelled = [](const auto &part) { return part.reason() == v1::REASON_CANCELLED; };
  return cancelled(result) || std::ranges::any_of(result.omissions(), cancelled);
}

// What a verdict or a tree cannot say of a result.
std::string left_unsaid(const v1::Result &result) {
  if (result.verdict() == v1::VERDICT_ACCEPTED) {
    return "accepted, but " +
           (result.omissions().empty() ? "it has no tree" : result.omissions(0).detail());
  }
  return (result.verdict() == v1::VERDICT_REJECTED ? "rejected" : "undecided") +
         (result.has_detail() ? ": " + result.detail() : "");
}

// The sentences before the first that was cancelled.
std::size_t count_answered(const std::vector<intarsia_outcome> &outcomes) {
  return std::ranges::find(outcomes, INTARSIA_REASON_CANCELLED, &intarsia_outcome::reason) -
         outcomes.begin();
}

}  // namespace

void Tally::count(intarsia_verdict verdict) {
  if (verdict == INTARSIA_ACCEPTED) {
    ++accepted;
  } else {
    ++(verdict == INTARSIA_REJECTED ? rejected : undecided);
  }
}

Tally &Tally::operator+=(const Tally &other) {
  accepted += other.accepted;
  rejected += other.rejected;
  undecided += other.undecided;
  noted += other.noted;
  return *this;
}

Answerer::Answerer(const ParseCommand &command, const client::Parser &parser, const Feed &feed)
    : command_(command),
      parser_(parser),
      source_(feed.name()),
      typed_(feed.is_typed()),
      parse_options_(parse_options_for(command)) {
  render_options_.set_format(drawn_format(command.format));
  render_options_.set_color(wants_color(command.color, STDOUT_FILENO));
}

Answer Answerer::answer(const intarsia_batch &batch, std::uint64_t first,
                        const intarsia_cancel *cancel) const {
  const intarsia_limits limits = command_.limits.under(cancel);
  try {
    return answer_all(batch, first, limits);
  } catch (const client::Error &error) {
    if (error.status() != INTARSIA_BAD_INPUT) {
      throw;
    }
    if (batch.count > 1) {
      return {};  // They are then answered one by one, so that those before the fault are not lost.
    }
    // The library names the line or the sentence, but knows neither the file nor those before.
    const std::string_view message = error.what();
    const std::size_t cause =
        message.find(": ", message.find("error") + (batch.lines == nullptr ? 7 : 0)) + 2;
    return {.failure = std::make_exception_ptr(
                Complaint(place_of(source_, batch, first), message.substr(cause)))};
  }
}

Answer Answerer::answer_all(const intarsia_batch &batch, std::uint64_t first,
                            const intarsia_limits &limits) const {
  switch (command_.format) {
    case OutputFormat::kVerdict:
      return verdicts(batch, first, limits);
    case OutputFormat::kJson:
      return messages(batch, limits);
    case OutputFormat::kTree:
    case OutputFormat::kTreeJson:
      return trees(batch, first, limits);
    default:
      return drawings(batch, first, limits);
  }
}

Answer Answerer::verdicts(const intarsia_batch &batch, std::uint64_t first,
                          const intarsia_limits &limits) const {
  std::vector<intarsia_outcome> outcomes;
  parser_.recognize(batch, &limits, outcomes);
  Answer answer;
  answer.written.reserve(batch.count * verdict_line(INTARSIA_UNDECIDED).size());
  for (std::size_t i = 0, count = count_answered(outcomes); i < count; ++i) {
    answer.written += verdict_line(outcomes[i].verdict);
    answer.tally.count(outcomes[i].verdict);
    if (outcomes[i].reason != INTARSIA_REASON_NONE) {
      note(batch, first, i, outcomes[i], answer);
    }
  }
  return answer;
}

Answer Answerer::messages(const intarsia_batch &batch, const intarsia_limits &limits) const {
  const v1::Results parsed = parser_.parse(batch, parse_options_, &limits);
  Answer answer;
  for (int i = 0; i < parsed.results().size() && !was_cancelled(parsed.results(i)); ++i) {
    append_json_line(parsed.results(i), answer.written);
    answer.tally.count(parsed.results(i).verdict());
  }
  return answer;
}

Answer Answerer::trees(const intarsia_batch &batch, std::uint64_t first,
                       const intarsia_limits &limits) const {
  client::Printed printed = parser_.print(batch, parse_options_, render_options_, &limits);
  Answer answer{.drawings = std::move(printed.text)};
  for (std::size_t i = 0, count = count_answered(printed.outcomes); i < count; ++i) {
    const intarsia_outcome outcome = printed.outcomes[i];
    answer.drawn = answer.drawings.bytes().substr(0, printed.ends[i]);
    answer.tally.count(outcome.verdict);
    if (outcome.verdict != INTARSIA_ACCEPTED || outcome.reason != INTARSIA_REASON_NONE) {
      note(batch, first, i, outcome, answer);
    }
  }
  return answer;
}

Answer Answerer::drawings(const intarsia_batch &batch, std::uint64_t first,
                          const intarsia_limits &limits) const {
  const client::Printed printed = parser_.print(batch, parse_options_, render_options_, &limits);
  // A blank line sets results apart. A sentence that is typed stays with its own.
  const bool set_apart =
      command_.format == OutputFormat::kText || command_.format == OutputFormat::kDrawing;
  Answer answer;
  answer.written.reserve(printed.text.bytes().size() + batch.count);
  for (std::size_t i = 0, count = count_answered(printed.outcomes); i < count; ++i) {
    if (command_.format != OutputFormat::kSvg || first + i < kMaxSheetPictures) {
      answer.written += set_apart && !typed_ && first + i > 0 ? "\n" : "";
      answer.written += printed[i];
      answer.written += set_apart && typed_ ? "\n" : "";
    }
    answer.tally.count(printed.outcomes[i].verdict);
  }
  return answer;
}

void Answerer::note(const intarsia_batch &batch, std::uint64_t first, std::size_t index,
                    intarsia_outcome outcome, Answer &answer) const {
  if (++answer.tally.noted <= kMaxNotes && wants_notes_) {
    const intarsia_batch sentence = client::part_of(batch, index, 1);
    answer.notes.push_back(
        {answer.text().size(), message_line(place_of(source_, sentence, first + index), "note",
                                            cause(sentence, outcome))});
  }
}

std::string Answerer::cause(const intarsia_batch &sentence, intarsia_outcome outcome) const {
  const std::string lead = outcome.verdict == INTARSIA_ACCEPTED ? "accepted, but " : "undecided: ";
  switch (outcome.reason) {
    case INTARSIA_REASON_NONE:
      return command_.format == OutputFormat::kTree ? "rejected"
                                                    : "rejected; --format text says why";
    case INTARSIA_REASON_TIME_LIMIT:
      return lead + "the time limit was reached; --timeout raises it";
    case INTARSIA_REASON_MEMORY_LIMIT:
      return lead + "the memory limit of " + std::to_string(command_.limits.max_memory_mebibytes) +
             " MiB was reached; --max-memory raises it";
    case INTARSIA_REASON_UNDECIDABLE:
      return lead + "rules shorten forms, and neither verdict could be proved";
    default:
      // The other reasons are found before any search, so it costs little to ask for their words.
      v1::ParseOptions options;
      options.set_best(command_.best && outcome.verdict == INTARSIA_ACCEPTED);
      options.set_derivations(outcome.verdict == INTARSIA_ACCEPTED ? 1 : 0);
      const intarsia_limits limits = command_.limits.under(nullptr);
      return left_unsaid(parser_.parse(sentence, options, &limits).results(0));
  }
}

}  // namespace intarsia::cli
