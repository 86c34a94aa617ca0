#include "abi/notation/abnf/abnf_lexer.h"

#include <algorithm>

#include "abi/notation/text/cursor.h"
#include "abi/notation/text/syntax.h"
#include "abi/text/unicode.h"

namespace intarsia {
namespace {

using AbnfKind = AbnfToken::Kind;

// A page ends with "Author   Category   [Page 7]", and the next begins with "RFC 5234   Title".
// A form feed may join the two.
bool is_page_furniture(std::string_view line) {
  line = trim_end(line.substr(0, line.find('\f')));
  const std::size_t page = line.rfind("[Page ");
  if (page != std::string_view::npos && line.find_first_of("=;\"") == std::string_view::npos) {
    const std::string_view number = line.substr(page + std::string_view("[Page ").size());
    return digits_size(number) > 0 && number.substr(digits_size(number)) == "]";
  }
  std::string_view rest = line;
  const std::string_view first = take_word(rest);
  const std::string_view second = take_word(rest);
  return (first == "RFC" && !second.empty() && digits_size(second) == second.size()) ||
         (first == "Internet-Draft" && !second.starts_with('=')) || line == "<CODE ENDS>" ||
         line.starts_with("<CODE BEGINS>");
}

// These directives have taken effect before the rules are read, so the lexer skips them.
bool is_abnf_directive(std::string_view line) {
  const std::string_view name = take_word(line);
  const std::string_view value = take_word(line);
  return (name == "%notation" && value == "abnf") || (name == "%start" && !value.empty());
}

// The size of the first `skipped` bytes with the letters, digits and `others` after them.
std::size_t run_size(std::string_view text, std::size_t skipped, std::string_view others) {
  const auto goes_on = [&](char byte) {
    return is_ascii_alphanumeric(byte) || others.find(byte) != std::string_view::npos;
  };
  return std::ranges::find_if_not(text.substr(skipped), goes_on) - text.begin();
}

// The text is the rest of a line.
std::pair<AbnfKind, std::size_t> cut_abnf_token(std::string_view text) {
  const char first = text.front();
  if (is_ascii_letter(first)) {
    return {AbnfKind::kName, run_size(text, 1, "-_")};
  }
  if (is_ascii_digit(first) || first == '*') {
    const std::size_t min = digits_size(text);
    const bool has_star = text.substr(min).starts_with('*');
    return {AbnfKind::kRepeat, has_star ? min + 1 + digits_size(text.substr(min + 1)) : min};
  }
  if (first == '=') {
    return {AbnfKind::kEquals, text.starts_with("=/") ? 2 : 1};
  }
  const bool is_marked = first == '%' && text.size() > 2 && text[2] == '"' &&
                         std::string_view("sSiI").find(text[1]) != std::string_view::npos;
  if (first == '%' && !is_marked) {
    return {AbnfKind::kNumber, run_size(text, 1, ".-")};
  }
  if (first == '"' || first == '<' || is_marked) {
    const std::size_t end = text.find(first == '<' ? '>' : '"', is_marked ? 3 : 1);
    if (first == '<' || end != std::string_view::npos) {  // An RFC lets prose run over lines.
      return {first == '<' ? AbnfKind::kProse : AbnfKind::kString,
              std::min(end, text.size() - 1) + 1};
    }
  }
  return {AbnfKind::kOther, first_code_point(text).size};
}

}  // namespace

Vec<AbnfToken> cut_abnf(std::string_view text, Budget &budget) {
  Vec<AbnfToken> tokens(&budget);
  Cursor lines{text};
  for (; !lines.rest.empty(); lines.skip_line()) {
    Cursor cursor{lines.rest_of_line(), lines.place};
    budget.spend(cursor.rest.size() + 1);
    if (is_page_furniture(trim(cursor.rest)) || is_abnf_directive(cursor.rest)) {
      continue;
    }
    const char *previous_end = nullptr;
    for (cursor.skip_spaces(); !cursor.rest.empty() && cursor.rest.front() != ';';
         cursor.skip_spaces()) {
      const auto [kind, size] = cut_abnf_token(cursor.rest);
      tokens.push_back({kind, cursor.rest.substr(0, size), cursor.place,
                        cursor.rest.data() != previous_end, previous_end == nullptr});
      cursor.advance(size);
      previous_end = cursor.rest.data();
    }
  }
  tokens.push_back({.place = lines.place, .after_gap = true, .begins_line = true});
  return tokens;
}

}  // namespace intarsia
