#include "abi/notation/text/weights.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string>

#include "abi/notation/text/foreign_signs.h"
#include "abi/notation/text/syntax.h"
#include "abi/text/diagnostic_text.h"

namespace intarsia {
namespace {

constexpr double kNltkSumTolerance = 0.01;

// A comment that is only a weight, or that ends as a weighted rule does.
bool holds_weight(std::string_view comment) {
  const std::string_view text = trim(comment.substr(1));
  const std::size_t bracket = text.rfind('[');
  return is_stray_weight(text) ||
         (bracket != std::string_view::npos && text.find(kArrowSign) == std::string_view::npos &&
          is_stray_weight(text.substr(bracket)));
}

}  // namespace

double Weights::value(const Token &token) const {
  const std::string_view digits = token.text.substr(token.text.starts_with('+') ? 1 : 0);
  double value = 0;
  const auto [stop, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  const std::string_view rest(stop, digits.data() + digits.size());
  if (rest.starts_with('-')) {
    builder_.fail(token.place, excerpt(token.text) +
                                   " is not a weight; for a class of characters, write the pattern "
                                   "/[" +
                                   shortened(token.text, 40) +
                                   "]/ in a file with the line `%ebnf`");
  }
  if (!rest.empty()) {
    builder_.fail(
        token.place,
        excerpt(token.text) +
            " is not a weight; write a number with a decimal point, such as [0.25]" +
            (builder_.is(GrammarBuilder::Kind::kPhrase) ? ", or give that name a rule" : ""));
  }
  if (error != std::errc() || !std::isfinite(value) || value <= 0) {
    builder_.fail(token.place,
                  "the weight " + excerpt(token.text) +
                      " is out of range; a weight is positive and finite, so to switch "
                      "a rule off, remove it");
  }
  return value;
}

void Weights::note(const DraftRule &rule, const Token &end) {
  const SymbolId head = rule.replaced.front();
  if (rule.weight) {
    sums_.resize(std::max<std::size_t>(sums_.size(), head + 1));
    sums_[head] += rule.replaced.size() == 1 ? *rule.weight : 0;
    return;
  }
  first_missing_ = first_missing_.value_or(rule.place);
  if (rule.replaced.size() == 1 && head < sums_.size() && sums_[head] > 0 && sums_[head] < 1) {
    first_after_fraction_ = first_after_fraction_.value_or(rule.place);
  }
  if (!warned_of_comment_ && end.text.starts_with('#') && holds_weight(end.text)) {
    warned_of_comment_ = true;
    builder_.warn(end.place, v1::CODE_IGNORED_WEIGHT,
                  "# begins a comment, so the weight after it does not count; write it in brackets "
                  "before any comment, as in [0.5], and give a tag # a rule, as in `# -> '#'`");
  }
}

// NLTK reads such a file too, and gives the alternative probability 0.
void Weights::warn_of_missing() {
  bool are_complete = first_missing_ && !sums_.empty();
  for (SymbolId id = 0; are_complete && id < builder_.symbol_count(); ++id) {
    are_complete = !builder_.has_rule(id) || !builder_.symbol(id).written().empty() ||
                   (id < sums_.size() && std::abs(sums_[id] - 1) < kNltkSumTolerance);
  }
  if (are_complete) {
    builder_.warn(
        *first_missing_, v1::CODE_MISSING_WEIGHT,
        "this alternative weighs 1, since it has no weight, though the others already sum "
        "to 1; give it a weight");
  } else if (first_after_fraction_ && may_be_probabilities_) {
    builder_.warn(
        *first_after_fraction_, v1::CODE_MISSING_WEIGHT,
        "this alternative weighs 1, since it has no weight, and not a share of what those "
        "before it leave; give it a weight");
  }
}

}  // namespace intarsia
