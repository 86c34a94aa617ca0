#include "bindings/cli/answerer.h"

namespace intarsia::cli {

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
  matches += other.matches;
  parts += other.parts;
  return *this;
}

Answer Answerer::answer(const Portion &portion, const intarsia_cancel *cancel) {
  try {
    return answer_all(portion, limits_.under(cancel));
  } catch (const Error &error) {
    if (error.status() != INTARSIA_BAD_INPUT && error.status() != INTARSIA_BAD_GRAMMAR) {
      throw;
    }
    if (portion.batch.count > 1) {
      return {};  // They are then answered one by one, so that those before the fault are not lost.
    }
    if (error.status() == INTARSIA_BAD_GRAMMAR) {  // An expression has met a wrong type.
      return {.failure = std::current_exception(),
              .notes = {{0, message_line(portion.place(), "note",
                                         "this sentence brings out an error in the grammar")}}};
    }
    // The library names the line or the sentence, but knows neither the file nor those before.
    return {.failure =
                std::make_exception_ptr(Complaint(portion.place(), error.causes().at(0).message))};
  }
}

std::optional<std::string> Answerer::describe_limit(intarsia_reason reason) const {
  switch (reason) {
    case INTARSIA_REASON_TIME_LIMIT:
      return "the time limit was reached; --timeout raises it";
    case INTARSIA_REASON_MEMORY_LIMIT:
      return "the memory limit of " + std::to_string(limits_.max_memory_mebibytes) +
             " MiB was reached; --max-memory raises it";
    case INTARSIA_REASON_UNDECIDABLE:
      return "rules shorten forms, and neither verdict could be proved";
    case INTARSIA_REASON_VALUE_LIMIT:
      return "a number or a value is larger than the library allows";
    case INTARSIA_REASON_GUARD_LIMIT:
      return "guards failed in as many parses as are tried; make the grammar less ambiguous";
    default:
      return std::nullopt;
  }
}

}  // namespace intarsia::cli
