#include "abi/notation/text/foreign_signs.h"

#include <algorithm>
#include <array>

#include "abi/notation/text/syntax.h"
#include "abi/text/typos.h"
#include "abi/text/unicode.h"

namespace intarsia {
namespace {

bool is_decimal_fraction(std::string_view text) {
  text.remove_prefix(digits_size(text));
  const std::size_t places = text.starts_with('.') ? digits_size(text.substr(1)) : 0;
  if (places == 0) {
    return false;
  }
  text.remove_prefix(1 + places);
  return text.empty() || (text.starts_with("e-") && digits_size(text.substr(2)) + 2 == text.size());
}

// It is true of `1/3`, `1e-3` and `0,3`.
bool is_fraction_without_point(std::string_view text) {
  const std::size_t digits = digits_size(text);
  const std::string_view rest = text.substr(digits);
  const std::size_t sign =
      rest.starts_with("e-") ? 2 : (rest.starts_with('/') || text.starts_with("0,") ? 1 : 0);
  return digits > 0 && sign > 0 && rest.size() > sign &&
         digits_size(rest.substr(sign)) == rest.size() - sign;
}

}  // namespace

bool is_sign_of_empty(std::string_view text) {
  constexpr std::array<std::string_view, 18> kSigns = {"ℰ", "ԑ", "𝛆", "𝜺", "𝝐", "𝛌", "λ", "Λ", "ϵ",
                                                       "ɛ", "Ɛ", "є", "Є", "ℇ", "∊", "𝜀", "𝜖", "𝜆"};
  return std::ranges::find(kSigns, text) != kSigns.end();
}

bool names_the_empty_string(std::string_view name) {
  constexpr auto kNames = std::to_array<std::string_view>(
      {"emptystring", "empty_string", "empty-string", "empty string", "nullstring", "epsilon",
       "varepsilon", "eps", "empty", "lambda", "null", "nil", "none", "void", "nothing", "∅", "ø",
       "Ø"});
  name.remove_prefix(std::min(name.find_first_not_of("_<*@$&\\-"), name.size()));
  name = name.substr(0, name.find_last_not_of("_>*$;-") + 1);
  return is_sign_of_empty(name) || name == kEpsilonSign ||
         std::ranges::any_of(kNames, [&](auto known) { return same_but_for_case(name, known); });
}

bool may_name_the_empty_string(std::string_view name) {
  constexpr auto kSigns = std::to_array<std::string_view>(
      {"e", "E", "\\e", "Ε", "∈", "€", "^", "∧", "ϕ", "φ", "Φ", "_", "&", "@", "$", "<>"});
  return std::ranges::find(kSigns, name) != kSigns.end();
}

bool is_stray_weight(std::string_view text) {
  for (const std::string_view label :
       {"probability", "Probability", "prob", "Prob", "weight", "Weight", "Pr", "p", "P", "w"}) {
    text.remove_prefix(text.starts_with(label) ? label.size() : 0);
  }
  text.remove_prefix(std::min(text.find_first_not_of("([{</:=@~^ "), text.size()));
  text = text.substr(0, text.find_last_not_of(")]}>/:;, ") + 1);
  if (text.size() > 1 && text.ends_with('%')) {
    text.remove_suffix(1);
    return digits_size(text) == text.size() || is_decimal_fraction(text);
  }
  return is_decimal_fraction(text) || is_fraction_without_point(text);
}

bool is_foreign_arrow(std::string_view name) {
  constexpr auto kArrows = std::to_array<std::string_view>(
      {"=", ":", ":=", ":-", "=>", "==>", "-", ">", "<-", "–>", "—>", "−>", "−", "\\to",
       "\\rightarrow", "\\longrightarrow", "\\Rightarrow", "-&gt;", "&rarr;"});
  const auto [value, size] = first_code_point(name);
  const bool is_pictured = (value >= U'←' && value <= U'⇿') || (value >= U'➔' && value <= U'➾') ||
                           (value >= U'⟵' && value <= U'⟿') ||
                           (value >= 0x1F800 && value <= 0x1F8AD) || value == 0xF0AE ||
                           value == 0xF0E0;  // in the fonts Symbol and Wingdings
  return (is_pictured && size == name.size()) || std::ranges::find(kArrows, name) != kArrows.end();
}

bool holds_w3c_character(std::string_view text) {
  const std::size_t at = text.find("#x");
  const std::string_view rest = at == std::string_view::npos ? "" : text.substr(at + 2);
  const std::size_t digits = std::min(rest.find_first_not_of("0123456789ABCDEF"), rest.size());
  return digits > 0 && (digits == rest.size() || !is_ascii_letter(rest[digits]));
}

bool is_rule_label(std::string_view word) {
  const bool has_letter = word.find_first_of("RrPp") == 0 && digits_size(word.substr(1)) > 0;
  word.remove_prefix(has_letter || word.find_first_of("([") == 0 ? 1 : 0);
  const std::size_t end = std::min(word.find_first_of(".:)]"), word.size());
  const std::string_view marks = word.substr(end);
  const std::size_t digits = digits_size(word);
  if (end == 0 || marks.size() > 2 || marks.find_first_not_of(".:)]") != std::string_view::npos) {
    return false;
  }
  if (marks.empty()) {
    return digits == end && !has_letter;
  }
  const bool is_lettered = digits + 1 == end && word[digits] >= 'a' && word[digits] <= 'z';
  const bool is_roman = word.find_first_not_of("ivx") == end;
  return digits == end || ((is_lettered || is_roman) && !marks.starts_with(':'));
}

}  // namespace intarsia
