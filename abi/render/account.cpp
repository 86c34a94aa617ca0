#include "abi/render/account.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numbers>
#include <string_view>

#include "abi/render/typography.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/result.pb.h"
#include "proto/grammar/quote.h"

namespace intarsia::render {
namespace {

constexpr std::size_t kMaxSentenceShown = 100;
// A caret is lost if the line above it wraps, so a wide sentence is cut to fit any terminal.
constexpr int kMaxColumnsWithCaret = 90;
constexpr int kColumnsAroundCaret = 64;
constexpr int kMaxExpectedShown = 16;
constexpr std::size_t kRemarkColumns = 400;

std::string_view verdict_word(v1::Verdict verdict) {
  if (verdict == v1::VERDICT_UNDECIDED) {
    return "undecided";
  }
  return verdict == v1::VERDICT_ACCEPTED ? "accepted" : "rejected";
}

// The tokens that fit in so many columns, from the fault outwards. The fault itself always does.
Window around_fault(const v1::Result &result, int columns) {
  const std::size_t size = result.tokens().size();
  const auto fits = [&](std::size_t i) {
    columns -= 1 + columns_of(shown(result.tokens(static_cast<int>(i))));
    return columns >= 0;
  };
  Window window{result.rejection().position(), result.rejection().position()};
  if (window.end < size) {
    fits(window.end++);
  }
  while (columns >= 0 && window.size() < size) {
    window.begin -= window.begin > 0 && fits(window.begin - 1) ? 1 : 0;
    window.end += window.end < size && fits(window.end) ? 1 : 0;
  }
  return window;
}

Window sentence_window(const v1::Result &result) {
  const std::size_t size = result.tokens().size();
  if (!result.rejection().has_position()) {
    return Window::around(0, size, kMaxSentenceShown);
  }
  const Window wide = around_fault(result, kMaxColumnsWithCaret);
  return wide.size() == size ? wide : around_fault(result, kColumnsAroundCaret);
}

void spell_sentence(const v1::Result &result, Account &account) {
  const std::size_t size = result.tokens().size();
  const bool has_fault = result.rejection().has_position();
  const std::size_t fault = result.rejection().position();
  const Window window = sentence_window(result);
  std::string &text = account.sentence;
  text = window.begin > 0 ? kEllipsis : "";
  // The fault may lie just past the last token.
  for (std::size_t i = window.begin; i < window.end || (has_fault && i == fault); ++i) {
    const std::string token = i < size ? shown(result.tokens(static_cast<int>(i))) : "";
    const int space = i > 0 ? 1 : 0;
    if (has_fault && i == fault) {
      account.fault_column = columns_of(text) + space;
      account.fault_width = std::max(columns_of(token), 1);
    }
    text.append(i < size ? space : 0, ' ').append(token);
  }
  if (size == 0) {
    text = result.reason() == v1::REASON_INPUT_LIMIT ? kEllipsis : kEpsilon;
  } else if (window.size() < size) {
    text += window.end < size ? " …" : "";
    account.shortening =
        cat("shortened: tokens ", window.begin + 1, " to ", window.end, " of ", size, " are shown");
  }
}

std::string list_expected(const v1::Rejection &rejection) {
  std::vector<std::string> choices;
  const int size = rejection.expected().size();
  const int listed = size > kMaxExpectedShown ? kMaxExpectedShown - 1 : size;
  choices.reserve(listed + 2);
  for (int i = 0; i < listed; ++i) {
    choices.push_back(in_quotes(shown(rejection.expected(i))));
  }
  if (listed < size) {
    choices.push_back(cat("one of ", size - listed, " more"));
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

void explain_position(const RuleSet &grammar, const v1::Result &result,
                      std::vector<std::string> &remarks) {
  const v1::Rejection &rejection = result.rejection();
  const auto position = static_cast<int>(rejection.position());
  if (position == 0 && rejection.expected().empty() && !rejection.end_expected()) {
    remarks.emplace_back("the grammar derives no sentence at all");
    return;
  }
  const bool at_end = position >= result.tokens().size() - (grammar.markers() ? 1 : 0);
  const bool loose = rejection.kind() == v1::REJECTION_KIND_EVEN_WITHOUT_CONTEXTS;
  const std::string token = at_end ? "" : in_quotes(shown(result.tokens(position)));
  const bool named_as_unknown = !at_end && result.detail().find(token) != std::string::npos;
  if (!named_as_unknown) {
    remarks.push_back(cat(at_end ? "the sentence ends too soon" : token + " cannot stand here",
                          loose ? ", even with contexts ignored" : ""));
  }
  remarks.push_back(cat(loose ? "with contexts ignored, " : "", list_expected(rejection)));
  if (named_as_unknown && looks_unsplit(result.tokens(position), rejection)) {
    remarks.emplace_back("if each character is a token, split into characters (--chars)");
  }
}

void explain_rejection(const RuleSet &grammar, const v1::Result &result,
                       std::vector<std::string> &remarks) {
  const v1::Rejection &rejection = result.rejection();
  if (rejection.has_position()) {
    explain_position(grammar, result, remarks);
  } else if (rejection.kind() == v1::REJECTION_KIND_CONTEXTS) {
    remarks.emplace_back("it fits only when contexts are ignored");
  }
  if (rejection.has_rule()) {
    const Rule &rule = grammar.rules()[rejection.rule()];
    remarks.push_back(cat("a context fails in ", rule_title(grammar, rule),
                          rule.place.line > 0 ? cat(" (line ", rule.place.line, ")") : ""));
  }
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

Account Account::of(const RuleSet &grammar, const v1::Result &result) {
  Account account;
  account.verdict = verdict_word(result.verdict());
  spell_sentence(result, account);
  std::vector<std::string> &remarks = account.remarks;
  if (result.has_detail()) {
    remarks.push_back(shown(result.detail(), kRemarkColumns));
  }
  explain_rejection(grammar, result, remarks);
  if (result.has_derivation_count()) {
    remarks.push_back(describe_count(result.derivation_count()));
  }
  for (const v1::Omission &omission : result.omissions()) {
    remarks.push_back(
        cat(extra_name(omission.extra()), ": ", shown(omission.detail(), kRemarkColumns)));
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
