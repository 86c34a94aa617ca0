#include "bindings/cli/parse_answerer.h"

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

Format drawn_format(OutputFormat format) {
  switch (format) {
    case OutputFormat::kTree:
      return Format::kTree;
    case OutputFormat::kTreeJson:
      return Format::kTreeJson;
    case OutputFormat::kValue:
      return Format::kValue;
    case OutputFormat::kDrawing:
      return Format::kDrawing;
    case OutputFormat::kSvg:
      return Format::kSvg;
    case OutputFormat::kDot:
      return Format::kDot;
    default:
      return Format::kText;
  }
}

ParseOptions parse_options_for(const ParseCommand &command) {
  const bool for_people = command.format != OutputFormat::kJson;
  return {.count = command.count,
          .derivations = command.derivations.value_or(for_people ? 1 : 0),
          .best = command.best,
          .chart = command.chart,
          .explain = command.explain || for_people,
          .prefer_best = !command.any};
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

ParseAnswerer::ParseAnswerer(const ParseCommand &command, const Parser &parser, bool typed)
    : Answerer(command.limits),
      command_(command),
      parser_(parser),
      typed_(typed),
      parse_options_(detail::encode(parse_options_for(command))),
      render_options_(detail::encode(RenderOptions{drawn_format(command.format),
                                                   wants_color(command.color, STDOUT_FILENO)})) {}

std::string ParseAnswerer::describe(const Tally &tally) const {
  return with_commas(tally.accepted) + " accepted, " + with_commas(tally.rejected) + " rejected" +
         (tally.undecided > 0 ? ", " + with_commas(tally.undecided) + " undecided" : "");
}

ParseAnswerer::Printed ParseAnswerer::print(const intarsia_batch &batch,
                                            const intarsia_limits &limits) const {
  Printed printed;
  printed.outcomes.resize(batch.count);
  printed.bounds.resize(1 + batch.count);
  detail::call(intarsia_parser_print, parser_.get(), &batch, detail::view(parse_options_),
               detail::view(render_options_), &limits, printed.outcomes.data(), &printed.bounds[1],
               printed.text.out());
  return printed;
}

v1::Results ParseAnswerer::parse(const intarsia_batch &batch, std::string_view options,
                                 const intarsia_limits &limits) const {
  detail::Buffer results;
  detail::call(intarsia_parser_parse, parser_.get(), &batch, detail::view(options), &limits,
               results.out());
  return detail::decode<v1::Results>(results.bytes());
}

Answer ParseAnswerer::answer_all(const Portion &portion, const intarsia_limits &limits) {
  switch (command_.format) {
    case OutputFormat::kVerdict:
      return verdicts(portion, limits);
    case OutputFormat::kJson:
      return messages(portion.batch, limits);
    case OutputFormat::kTree:
    case OutputFormat::kTreeJson:
    case OutputFormat::kValue:
      return trees(portion, limits);
    default:
      return drawings(portion, limits);
  }
}

Answer ParseAnswerer::verdicts(const Portion &portion, const intarsia_limits &limits) const {
  const intarsia_batch &batch = portion.batch;
  std::vector<intarsia_outcome> outcomes(batch.count);
  detail::call(intarsia_parser_recognize, parser_.get(), &batch, &limits, outcomes.data());
  Answer answer;
  answer.written.reserve(batch.count * verdict_line(INTARSIA_UNDECIDED).size());
  for (std::size_t i = 0, count = count_answered(outcomes); i < count; ++i) {
    answer.written += verdict_line(outcomes[i].verdict);
    answer.tally.count(outcomes[i].verdict);
    if (outcomes[i].reason != INTARSIA_REASON_NONE) {
      note(portion, i, outcomes[i], answer);
    }
  }
  return answer;
}

Answer ParseAnswerer::messages(const intarsia_batch &batch, const intarsia_limits &limits) const {
  const v1::Results parsed = parse(batch, parse_options_, limits);
  Answer answer;
  for (int i = 0; i < parsed.results().size() && !was_cancelled(parsed.results(i)); ++i) {
    append_json_line(parsed.results(i), answer.written);
    answer.tally.count(parsed.results(i).verdict());
  }
  return answer;
}

Answer ParseAnswerer::trees(const Portion &portion, const intarsia_limits &limits) const {
  Printed printed = print(portion.batch, limits);
  Answer answer{.drawings = std::move(printed.text)};
  for (std::size_t i = 0, count = count_answered(printed.outcomes); i < count; ++i) {
    const intarsia_outcome outcome = printed.outcomes[i];
    answer.drawn = answer.drawings.bytes().substr(0, printed.bounds[i + 1]);
    // Only the exit status tells a value that is missing from one that is null.
    const bool lacks_value = command_.format == OutputFormat::kValue &&
                             outcome.verdict == INTARSIA_ACCEPTED &&
                             outcome.reason != INTARSIA_REASON_NONE;
    answer.tally.count(lacks_value ? intarsia_verdict{INTARSIA_UNDECIDED} : outcome.verdict);
    if (outcome.verdict != INTARSIA_ACCEPTED || outcome.reason != INTARSIA_REASON_NONE) {
      note(portion, i, outcome, answer);
    }
  }
  return answer;
}

Answer ParseAnswerer::drawings(const Portion &portion, const intarsia_limits &limits) const {
  const Printed printed = print(portion.batch, limits);
  // A blank line sets results apart. A sentence that is typed stays with its own.
  const bool set_apart =
      command_.format == OutputFormat::kText || command_.format == OutputFormat::kDrawing;
  Answer answer;
  answer.written.reserve(printed.text.bytes().size() + portion.batch.count);
  for (std::size_t i = 0, count = count_answered(printed.outcomes); i < count; ++i) {
    if (command_.format != OutputFormat::kSvg || portion.first + i < kMaxSheetPictures) {
      answer.written += set_apart && !typed_ && portion.first + i > 0 ? "\n" : "";
      answer.written.append(printed.text.bytes(), printed.bounds[i],
                            printed.bounds[i + 1] - printed.bounds[i]);
      answer.written += set_apart && typed_ ? "\n" : "";
    }
    answer.tally.count(printed.outcomes[i].verdict);
  }
  return answer;
}

void ParseAnswerer::note(const Portion &portion, std::size_t index, intarsia_outcome outcome,
                         Answer &answer) const {
  if (++answer.tally.noted <= kMaxNotes && wants_notes()) {
    const Portion sentence = portion.sub(index, 1);
    answer.notes.push_back({answer.text().size(), message_line(sentence.place(), "note",
                                                               cause(sentence.batch, outcome))});
  }
}

std::string ParseAnswerer::cause(const intarsia_batch &sentence, intarsia_outcome outcome) const {
  if (outcome.reason == INTARSIA_REASON_NONE) {
    return command_.format == OutputFormat::kTree ? "rejected" : "rejected; --format text says why";
  }
  const bool accepted = outcome.verdict == INTARSIA_ACCEPTED;
  if (const std::optional<std::string> limit = describe_limit(outcome.reason)) {
    return (accepted ? "accepted, but " : "undecided: ") + *limit;
  }
  // The other reasons are found before any search, so it costs little to ask for their words.
  const ParseOptions options{.derivations = accepted ? 1U : 0U, .best = command_.best && accepted};
  return left_unsaid(
      parse(sentence, detail::encode(options), command_.limits.under(nullptr)).results(0));
}

}  // namespace intarsia::cli
