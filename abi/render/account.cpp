#include "abi/render/account.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numbers>
#include <set>
#include <string_view>

#include "abi/render/false_start.h"
#include "abi/render/typography.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/result.pb.h"
#include "proto/grammar/quote.h"

namespace intarsia::render {
namespace {

constexpr std::size_t kRemarkColumns = 400;

std::string_view verdict_word(v1::Verdict verdict) {
  if (verdict == v1::VERDICT_UNDECIDED) {
    return "undecided";
  }
  return verdict == v1::VERDICT_ACCEPTED ? "accepted" : "rejected";
}

bool is_line_end(std::string_view text) { return text == "\n" || text == "\r\n" || text == "\r"; }

// Each pattern by its names, or else as it is written. A name with several patterns comes once.
std::vector<std::string_view> patterns_in_words(const v1::Rejection &rejection) {
  std::vector<std::string_view> words;
  std::set<std::string_view> said;
  auto named = rejection.expected_names().begin();
  for (const std::string &pattern : rejection.expected_patterns()) {
    const auto first = named;
    for (; named != rejection.expected_names().end() && named->pattern() == pattern; ++named) {
      if (said.insert(named->name()).second) {
        words.emplace_back(named->name());
      }
    }
    if (named == first) {
      words.push_back(pattern == "." ? std::string_view("anything") : pattern);
    }
  }
  return words;
}

std::string list_expected(const v1::Rejection &rejection) {
  std::vector<std::string> choices;
  const std::size_t size = rejection.expected().size() + std::size_t{rejection.unlisted()};
  const int listed = std::min(rejection.expected().size(),
                              size > kMaxExpectedShown ? kMaxExpectedShown - 1 : kMaxExpectedShown);
  const std::vector<std::string_view> patterns = patterns_in_words(rejection);
  const std::size_t listed_patterns = std::min<std::size_t>(patterns.size(), kMaxExpectedShown);
  choices.reserve(listed + listed_patterns + 2);
  for (int i = 0; i < listed; ++i) {
    const std::string &terminal = rejection.expected(i);
    choices.push_back(terminal == "\n" ? "a line end" : in_quotes(shown(terminal)));
  }
  for (std::size_t i = 0; i < listed_patterns; ++i) {
    choices.push_back(shown(patterns[i]));
  }
  if (const std::size_t more = size + patterns.size() - choices.size(); more > 0) {
    choices.push_back(cat("one of ", more, " more"));
  }
  if (rejection.end_expected()) {
    choices.emplace_back("the end of the sentence");
  }
  std::string text = "expected ";
  for (std::size_t i = 0; i < choices.size(); ++i) {
    text += cat(i == 0 ? "" : i + 1 < choices.size() ? ", " : " or ", choices[i]);
  }
  return choices.empty() ? "the grammar derives no sentence that could go on here" : text;
}

// As for "1+2" where a digit or a bracket could stand.
bool looks_unsplit(std::string_view token, const v1::Rejection &rejection) {
  const auto is_one_character = [](const std::string &text) {
    return find_invalid_utf8(text) == std::string::npos && first_grapheme_size(text) == text.size();
  };
  const std::string_view first = token.substr(0, first_grapheme_size(token));
  return first != token && std::ranges::count(rejection.expected(), first) > 0 &&
         std::ranges::all_of(rejection.expected(), is_one_character);
}

// What is wrong with the token at the rejection's position.
std::string describe_fault(const Subject &subject) {
  const v1::Rejection &rejection = subject.result.rejection();
  const std::string &token = subject.result.tokens(static_cast<int>(rejection.position()));
  if (is_line_end(token)) {
    return "the line cannot end here";
  }
  const std::optional<FalseStart> start = find_false_start(subject);
  if (!start) {
    return in_quotes(shown_token(token)) + " cannot stand here";
  }
  const auto &names = rejection.expected_names();
  const auto named = std::ranges::find(names, start->pattern, &v1::PatternName::pattern);
  const std::string_view line = start->text.substr(0, start->text.find_first_of("\r\n"));
  return cat(in_quotes(shown_token(cat(line, line == start->text ? "" : kEllipsis))),
             " begins like ", shown(named == names.end() ? start->pattern : named->name()),
             start->is_cut_short ? ", but ends too soon" : ", but does not match it");
}

void explain_position(const Subject &subject, std::vector<std::string> &remarks) {
  const RuleSet &grammar = subject.grammar;
  const v1::Result &result = subject.result;
  const v1::Rejection &rejection = result.rejection();
  const auto position = static_cast<int>(rejection.position());
  if (position == 0 && rejection.expected().empty() && rejection.expected_patterns().empty() &&
      !rejection.end_expected()) {
    remarks.emplace_back("the grammar derives no sentence at all");
    return;
  }
  const bool at_end = position >= result.tokens().size() - (grammar.markers() ? 1 : 0);
  const bool loose = rejection.kind() == v1::REJECTION_KIND_EVEN_WITHOUT_CONTEXTS;
  const std::string token = at_end ? "" : in_quotes(shown_token(result.tokens(position)));
  const bool named_as_unknown = !at_end && result.detail().find(token) != std::string::npos;
  if (!named_as_unknown) {
    remarks.push_back(cat(at_end ? "the sentence ends too soon" : describe_fault(subject),
                          loose ? ", even with contexts ignored" : ""));
  }
  remarks.push_back(cat(loose ? "with contexts ignored, " : "", list_expected(rejection)));
  if (named_as_unknown && grammar.split() == Split::kWords &&
      looks_unsplit(result.tokens(position), rejection)) {
    remarks.emplace_back("if each character is a token, split into characters (--chars)");
  }
}

void explain_rejection(const Subject &subject, std::vector<std::string> &remarks) {
  const RuleSet &grammar = subject.grammar;
  const v1::Rejection &rejection = subject.result.rejection();
  if (rejection.kind() == v1::REJECTION_KIND_GUARD) {
    return;  // The result's detail says it all.
  }
  if (rejection.has_position()) {
    explain_position(subject, remarks);
  } else if (rejection.kind() == v1::REJECTION_KIND_CONTEXTS) {
    remarks.emplace_back("it fits only when contexts are ignored");
  }
  if (rejection.has_rule()) {
    const Rule &rule = grammar.rules()[rejection.rule()];
    remarks.push_back(cat("a context fails in ", rule_title(grammar, rule),
                          rule.place.line > 0 ? cat(" (line ", rule.place.line, ")") : ""));
  }
}

// Where to look in the user's file or text for a sentence that is not accepted.
std::string describe_place(const v1::Result &result) {
  const v1::Rejection &rejection = result.rejection();
  if (rejection.has_line()) {
    return cat("at line ", (result.line() > 0 ? result.line() : 1) + rejection.line() - 1,
               ", column ", rejection.column());
  }
  return result.line() > 0 && result.verdict() != v1::VERDICT_ACCEPTED
             ? cat("at line ", result.line())
             : "";
}

std::string describe_count(const std::string &count) {
  if (count == "infinite") {
    return "an infinite number of derivations";
  }
  return cat(printable(count), count == "1" ? " derivation" : " derivations");
}

std::string_view extra_name(v1::Extra extra) {
  switch (extra) {
    case v1::EXTRA_COUNT:
      return "the count is missing";
    case v1::EXTRA_DERIVATIONS:
      return "derivations are missing";
    case v1::EXTRA_BEST:
      return "best derivations are missing";
    case v1::EXTRA_CHART:
      return "the chart is missing";
    case v1::EXTRA_EXPLANATION:
      return "the explanation is missing";
    default:
      return "something is missing";
  }
}

std::string six_digits(double number) {
  std::array<char, 32> digits{};
  return {digits.data(),
          std::to_chars(digits.begin(), digits.end(), number, std::chars_format::general, 6).ptr};
}

// The product of many weights may be too small or too large for a double.
std::string weight_from_log(double log_weight) {
  if (const double weight = std::exp(log_weight); std::isnormal(weight)) {
    return six_digits(weight);
  }
  return cat("10^", six_digits(log_weight / std::numbers::ln10));
}

}  // namespace

Account Account::of(const Subject &subject) {
  const v1::Result &result = subject.result;
  Account account{Excerpt::of(subject), std::string(verdict_word(result.verdict()))};
  std::vector<std::string> &remarks = account.remarks;
  if (result.has_detail()) {
    remarks.push_back(shown(result.detail(), kRemarkColumns));
  }
  explain_rejection(subject, remarks);
  if (result.has_derivation_count()) {
    remarks.push_back(describe_count(result.derivation_count()));
  }
  for (const v1::Omission &omission : result.omissions()) {
    remarks.push_back(
        cat(extra_name(omission.extra()), ": ", shown(omission.detail(), kRemarkColumns)));
  }
  if (const std::string place = describe_place(result); !place.empty()) {
    remarks.push_back(place);
  }
  if (result.has_sentence_id()) {
    remarks.push_back("sent_id " + shown(result.sentence_id()));
  }
  return account;
}

std::string Account::carets() const {
  return fault_width == 0 ? ""
                          : padded("", columns_of(verdict + ": ") + fault_column) +
                                std::string(fault_width, '^');
}

std::string derivation_title(const v1::Result &result, int index) {
  const v1::Derivation &derivation = result.derivations(index);
  if (derivation.has_log_weight()) {
    return cat("derivation ", index + 1, ", weight ", weight_from_log(derivation.log_weight()));
  }
  return result.derivations().size() > 1 ? cat("derivation ", index + 1) : "";
}

std::string derivations_shortening(const v1::Result &result) {
  const int size = result.derivations().size();
  return size <= kMaxPictureDerivations
             ? ""
             : cat("shortened: ", kMaxPictureDerivations, " of ", size, " derivations are drawn");
}

std::string_view label_of(const RuleSet &grammar, SymbolId symbol) {
  const Symbol &described = grammar.symbols()[symbol];
  return described.written.empty() ? std::string_view(described.name) : described.written;
}

std::string rule_title(const RuleSet &grammar, const Rule &rule) {
  return cat("rule ", rule.number, ": ", shown(quote(grammar, rule), kRemarkColumns));
}

std::string chart_title(const v1::Result &result) {
  const v1::Chart &chart = result.chart();
  if (chart.kind() == v1::CHART_KIND_GAP_TABLE) {
    return cat("table of ", counted(chart.edges().size(), "filled cell"));
  }
  return cat("chart of ", chart.vertex_count(), chart.vertex_count() == 1 ? " vertex" : " vertices",
             " and ", counted(chart.edges().size(), "edge"));
}

}  // namespace intarsia::render
