#include "abi/notation/builder/operators.h"

#include <algorithm>
#include <utility>

#include "abi/text/diagnostic_text.h"
#include "proto/grammar/lowering.h"

namespace intarsia {

std::uint32_t repeat_count(std::string_view digits) {
  std::uint32_t count = 0;
  for (const char digit : digits) {
    count = std::min(count * 10 + static_cast<std::uint32_t>(digit - '0'), kMaxRepeatCount + 1);
  }
  return count;
}

Bounds bounds_of_operator(std::string_view text) {
  if (text.size() == 1) {
    return text == "?" ? kOptional : text == "*" ? kStar : kPlus;
  }
  const auto digits_in = [](std::string_view part) {
    part.remove_prefix(std::min(part.find_first_not_of("{, "), part.size()));
    return part.substr(0, part.find_first_of("} "));
  };
  const std::size_t comma = text.find(',');
  const std::uint32_t min = repeat_count(digits_in(text.substr(0, comma)));
  if (comma == std::string_view::npos) {
    return {min, min};
  }
  const std::string_view max = digits_in(text.substr(comma));
  return {min, max.empty() ? kUnbounded : repeat_count(max)};
}

Operators::Operators(std::string file, Budget &budget)
    : file_(std::move(file)),
      budget_(budget),
      expressions_(budget),
      texts_(&budget),
      spellings_(&budget),
      counted_(budget) {}

void Operators::check_nesting(std::size_t depth, Place place) const {
  if (depth > kMaxNesting) {
    fail_over(place, "the depth of these groups is", kMaxNesting);
  }
}

Term Operators::choice(Terms alternatives) {
  return make_choice(expressions_, alternatives, budget_);
}

Term Operators::repetition(Term operand, Bounds bounds, Place place) {
  if (std::max(bounds.min, bounds.copies()) > kMaxRepeatCount) {
    fail_over(place, "this repeat count is", kMaxRepeatCount);
  }
  if (bounds.min > bounds.max) {
    throw Failure(INTARSIA_BAD_GRAMMAR,
                  "this asks for at least " + std::to_string(bounds.min) + " and at most " +
                      std::to_string(bounds.max) + "; put the lower count first",
                  place, file_);
  }
  if (expressions_.copies(operand) * bounds.copies() > kMaxRepeatCount) {
    fail_over(place, "the product of these nested repeat counts is", kMaxRepeatCount);
  }
  const Term term = make_repetition(expressions_, operand, bounds, budget_);
  if (bounds.copies() > 1 && counted_.add({term}).is_new) {
    counts_ += bounds.copies();
  }
  if (counts_ > kMaxRepeatCountsInAll) {
    fail_over(place, "the sum of the grammar's repeat counts is", kMaxRepeatCountsInAll);
  }
  return term;
}

void Operators::spell(Term term, std::string_view text, Place place) {
  if (Expressions::is_symbol(term) || spelling(term)) {
    return;
  }
  const std::string shown = shortened(text, kMaxSpellingBytes);
  char *copy = std::pmr::polymorphic_allocator<char>(&texts_).allocate(shown.size());
  const std::size_t index = Expressions::index_of(term);
  spellings_.resize(std::max(spellings_.size(), index + 1));
  spellings_[index] = {{copy, shown.copy(copy, shown.size())}, place};
}

std::optional<Operators::Spelling> Operators::spelling(Term compound) const {
  const std::size_t index = Expressions::index_of(compound);
  const bool is_spelled = index < spellings_.size() && !spellings_[index].text.empty();
  return is_spelled ? std::optional(spellings_[index]) : std::nullopt;
}

void Operators::fail_over(Place place, const std::string &what, std::size_t limit) const {
  throw Failure(INTARSIA_TOO_LARGE, what + " over the limit of " + std::to_string(limit), place,
                file_);
}

}  // namespace intarsia
