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
  options.set_explain(command.explain || (for_people && command.format != OutputFormat::kTree));
  return options;
}

bool was_cancelled(const v1::Result &result) {
  const auto cancelled = [](const auto &part) { return part.reason() == v1::REASON_CANCELLED; };
  return cancelled(result) || std::ranges::any_of(result.omissions(), cancelled);
}

// What Penn brackets cannot say of a result; empty if there is nothing.
std::string left_unsaid(const v1::Result &result) {
  if (result.verdict() == v1::VERDICT_ACCEPTED) {
    return result.omissions().empty() ? "" : "accepted, but " + result.omissions(0).detail();
  }
  return (result.verdict() == v1::VERDICT_REJECTED ? "rejected" : "undecided") +
         (result.has_detail() ? ": " + result.detail() : "");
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
  return command_.format == OutputFormat::kVerdict ? verdicts(batch, first, limits)
                                                   : results(batch, first, limits);
}

Answer Answerer::verdicts(const intarsia_batch &batch, std::uint64_t first,
                          const intarsia_limits &limits) const {
  std::vector<intarsia_outcome> outcomes;
  parser_.recognize(batch, &limits, outcomes);
  Answer answer;
  answer.text.reserve(batch.count * verdict_line(INTARSIA_UNDECIDED).size());
  for (std::size_t i = 0; i < batch.count && outcomes[i].reason != INTARSIA_REASON_CANCELLED; ++i) {
    const auto [verdict, reason] = outcomes[i];
    answer.text += verdict_line(verdict);
    answer.tally.count(verdict);
    if (reason != INTARSIA_REASON_NONE && count_note(answer.tally)) {
      const intarsia_batch sentence = client::part_of(batch, i, 1);
      answer.notes.push_back(
          {answer.text.size(), note(sentence, first + i, cause(sentence, reason))});
    }
  }
  return answer;
}

Answer Answerer::results(const intarsia_batch &batch, std::uint64_t first,
                         const intarsia_limits &limits) const {
  const v1::Results parsed = parser_.parse(batch, parse_options_, &limits);
  Answer answer;
  for (int i = 0; i < parsed.results().size() && !was_cancelled(parsed.results(i)); ++i) {
    const v1::Result &result = parsed.results(i);
    append_result(result, first + i, answer.text);
    answer.tally.count(result.verdict());
    const std::string unsaid = command_.format == OutputFormat::kTree ? left_unsaid(result) : "";
    if (!unsaid.empty() && count_note(answer.tally)) {
      answer.notes.push_back(
          {answer.text.size(), note(client::part_of(batch, i, 1), first + i, unsaid)});
    }
  }
  return answer;
}

void Answerer::append_result(const v1::Result &result, std::uint64_t index,
                             std::string &text) const {
  const OutputFormat format = command_.format;
  if (format == OutputFormat::kJson) {
    append_json_line(result, text);
  } else if (format != OutputFormat::kSvg || index < kMaxSheetPictures) {
    // A blank line sets results apart. A sentence that is typed stays with its own.
    const bool set_apart = format == OutputFormat::kText || format == OutputFormat::kDrawing;
    text += set_apart && !typed_ && index > 0 ? "\n" : "";
    text += parser_.render(result, render_options_);
    text += set_apart && typed_ ? "\n" : "";
  }
}

bool Answerer::count_note(Tally &tally) const { return ++tally.noted <= kMaxNotes && wants_notes_; }

std::string Answerer::cause(const intarsia_batch &sentence, intarsia_reason reason) const {
  if (reason == INTARSIA_REASON_TIME_LIMIT) {
    return "undecided: the time limit was reached; --timeout raises it";
  }
  if (reason == INTARSIA_REASON_MEMORY_LIMIT) {
    return "undecided: the memory limit of " +
           std::to_string(command_.limits.max_memory_mebibytes) +
           " MiB was reached; --max-memory raises it";
  }
  // The other reasons are found before any parsing, so it costs little to ask for their words.
  const intarsia_limits limits = command_.limits.under(nullptr);
  return left_unsaid(parser_.parse(sentence, {}, &limits).results(0));
}

std::string Answerer::note(const intarsia_batch &sentence, std::uint64_t index,
                           const std::string &message) const {
  return message_line(sentence.lines == nullptr ? "sentence " + std::to_string(index + 1)
                                                : source_ + ':' + std::to_string(*sentence.lines),
                      "note", message);
}

}  // namespace intarsia::cli
