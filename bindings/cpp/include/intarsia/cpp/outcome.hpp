// Verdicts, and the error for a sentence that is rejected.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "error.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

// A limit or a cancel gives kUndecided, and never one of the other two.
enum class Verdict : intarsia_verdict {
  kAccepted = INTARSIA_ACCEPTED,
  kRejected = INTARSIA_REJECTED,
  kUndecided = INTARSIA_UNDECIDED,
};

struct Outcome {
  [[nodiscard]] bool accepted() const { return verdict == Verdict::kAccepted; }
  [[nodiscard]] bool rejected() const { return verdict == Verdict::kRejected; }

  bool operator==(const Outcome &) const = default;

  friend std::ostream &operator<<(std::ostream &out, Outcome outcome) {
    return out << (outcome.accepted() ? "accepted" : outcome.rejected() ? "rejected" : "undecided");
  }

  Verdict verdict = Verdict::kUndecided;
  // Why there is no verdict, or that an unknown token decided it, or why an extra is missing.
  Reason reason = Reason::kNone;
};

// A pattern that is all of a rule's right side, and the name that the rule rewrites.
struct PatternName {
  std::string pattern;
  std::string name;
};

// Where a sentence goes wrong, and what could stand there. One that fits only when contexts are
// ignored has no place.
struct Rejection {
  // The values of v1.RejectionKind.
  enum class Kind : std::uint8_t { kNone, kExact, kEvenWithoutContexts, kContexts, kGuard };

  std::optional<std::size_t> position;  // of the piece at fault, from 0
  std::optional<std::size_t> offset;    // of the byte there; present if trees were asked for
  std::uint32_t line = 0;               // at the offset, from 1, within the sentence
  std::uint32_t column = 0;             // at the offset, in characters from 1
  std::vector<std::string> expected;    // plain terminals, sorted
  std::vector<std::string> expected_patterns;
  bool end_expected = false;
  std::vector<PatternName> expected_names{};  // of those patterns; one may have none, or several
  Kind kind = Kind::kNone;
  std::optional<std::uint32_t> rule{};  // whose context or guard is at fault
};

// Thrown for the tree of a rejected sentence. Its status is INTARSIA_BAD_INPUT.
class Rejected : public Error {
 public:
  Rejected(const std::string &text, Rejection rejection)
      : Error(INTARSIA_BAD_INPUT, text),
        rejection_(std::make_shared<const Rejection>(std::move(rejection))) {}

  // It is empty if there is no explanation.
  [[nodiscard]] const Rejection &rejection() const { return *rejection_; }

 private:
  std::shared_ptr<const Rejection> rejection_;
};

namespace detail {

inline Outcome outcome_of(intarsia_outcome raw) {
  return {Verdict{raw.verdict}, Reason{raw.reason}};
}

}  // namespace detail
}  // namespace intarsia
