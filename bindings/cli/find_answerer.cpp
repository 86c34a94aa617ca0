#include "bindings/cli/find_answerer.h"

#include <algorithm>
#include <chrono>
#include <limits>
#include <string_view>

namespace intarsia::cli {
namespace {

Origin origin_of(const Portion &portion, std::size_t index) {
  const std::uint64_t line =
      portion.batch.lines == nullptr ? portion.first + index + 1 : portion.batch.lines[index];
  return {.file = portion.source, .sentence_line = line, .line = line};
}

}  // namespace

FindAnswerer::FindAnswerer(const FindCommand &command, const Parser &parser)
    : Answerer(command.limits),
      parser_(parser),
      options_{.size = sizeof options_,
               .max_span = command.max_span,
               .all = command.all ? 1 : 0,
               .values = 1},
      writer_(command, parser) {}

std::string FindAnswerer::describe(const Tally &tally) const {
  return with_commas(tally.matches) + (tally.matches == 1 ? " match" : " matches") +
         (tally.undecided > 0 ? ", " + with_commas(tally.undecided) + " stopped short" : "");
}

Answer FindAnswerer::answer_all(const Portion &portion, const intarsia_limits &limits) {
  if (portion.is_part()) {
    return answer_part(portion, limits);
  }
  const auto matches = detail::make<Matches>(intarsia_parser_find, parser_.get(), &portion.batch,
                                             &options_, &limits);
  Answer answer;
  for (std::size_t i = 0; i < portion.batch.count; ++i) {
    const intarsia_findings &findings = *intarsia_matches_in(matches.get(), i);
    if (findings.reason == INTARSIA_REASON_CANCELLED) {
      break;
    }
    const bool is_done = findings.reason == INTARSIA_REASON_NONE;
    if (findings.match_count > 0 || !is_done) {
      report(portion, i, *matches, origin_of(portion, i), answer);
    }
    ++(is_done ? answer.tally.accepted : answer.tally.undecided);
  }
  return answer;
}

Answer FindAnswerer::answer_part(const Portion &part, const intarsia_limits &limits) {
  if (!part.continues) {
    window_ = {.origin = origin_of(part, 0)};
  }
  Answer answer;
  if (!window_.has_stopped) {
    window_.origin.file = part.source;
    window_.text += detail::bytes_of(*part.batch.sentences);
    // Where searches get no further, the window doubles between them, so the time stays linear.
    const bool is_due = !part.goes_on || window_.text.size() >= 2 * window_.kept;
    if (is_due && !search_window(part, limits, answer)) {
      return {};
    }
  }
  if (part.goes_on) {
    ++answer.tally.parts;
  } else {
    ++(window_.has_stopped ? answer.tally.undecided : answer.tally.accepted);
  }
  return answer;
}

bool FindAnswerer::search_window(const Portion &part, intarsia_limits limits, Answer &answer) {
  if (limits.timeout_seconds > 0) {  // The parts share the sentence's time, and 0 means no limit.
    limits.timeout_seconds =
        std::max(limits.timeout_seconds - window_.seconds, std::numeric_limits<double>::min());
  }
  const intarsia_view text = detail::view(window_.text);
  intarsia_batch batch = part.batch;
  batch.sentences = &text;
  intarsia_find_options options = options_;
  options.goes_on = part.goes_on ? 1 : 0;
  options.from = window_.from;

  const auto start = std::chrono::steady_clock::now();
  const auto matches =
      detail::make<Matches>(intarsia_parser_find, parser_.get(), &batch, &options, &limits);
  window_.seconds +=
      std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();

  const intarsia_findings &findings = *intarsia_matches_in(matches.get(), 0);
  if (findings.reason == INTARSIA_REASON_CANCELLED) {
    return false;
  }
  report(part, 0, *matches, window_.origin, answer);
  window_.has_stopped = findings.reason != INTARSIA_REASON_NONE;
  window_.advance_to(findings.stopped_at);
  return true;
}

void FindAnswerer::Window::advance_to(std::size_t place) {
  std::size_t dropped = place - std::min<std::size_t>(place, INTARSIA_SEARCH_MARGIN);
  while (dropped < place && !begins_character(text[dropped])) {
    ++dropped;
  }
  origin.offset += dropped;
  origin.line += count_line_ends(text, 0, dropped);
  text.erase(0, dropped);
  from = place - dropped;
  kept = text.size();
}

void FindAnswerer::report(const Portion &portion, std::size_t index,
                          const intarsia_matches &matches, const Origin &origin,
                          Answer &answer) const {
  const intarsia_findings &findings = *intarsia_matches_in(&matches, index);
  writer_.write(matches, index, origin, answer.written);
  answer.tally.matches += findings.match_count;
  if (findings.reason == INTARSIA_REASON_NONE) {
    return;
  }
  const std::string cause =
      describe_limit(findings.reason)
          .value_or(findings.reason == INTARSIA_REASON_UNSUPPORTED
                        ? "the text has several paths of readings, and the backend takes only one"
                        : "the text is longer than the library allows");
  ++answer.tally.noted;
  answer.notes.push_back(
      {answer.written.size(),
       message_line(portion.sub(index, 1).place(), "note",
                    "the search stopped at byte " +
                        std::to_string(origin.offset + findings.stopped_at) + ": " + cause)});
}

}  // namespace intarsia::cli
