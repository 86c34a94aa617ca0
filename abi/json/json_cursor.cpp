#include "abi/json/json_cursor.h"

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "abi/text/diagnostic_text.h"
#include "abi/text/unicode.h"

namespace intarsia {
namespace {

constexpr std::size_t kWorkPerJsonToken = 4;

bool is_json_quote(char c) { return c == '"' || c == '\''; }

bool is_in_json_word(char c) {
  return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
         c == '-' || c == '+' || c == '.';
}

// Python writes NaN and Infinity bare, and `from_chars` knows both.
bool is_json_value(std::string_view word) {
  double number = 0;
  return word == "true" || word == "false" || word == "null" ||
         (!word.empty() && std::from_chars(word.begin(), word.end(), number).ptr == word.end());
}

}  // namespace

std::size_t JsonCursor::offset() {
  for (; at_ < text_.size() && (text_[at_] == ' ' || (text_[at_] >= '\t' && text_[at_] <= '\r'));
       ++at_) {
    budget_.spend();
  }
  return at_;
}

char JsonCursor::peek() { return offset() < text_.size() ? text_[at_] : '\0'; }

bool JsonCursor::take(std::string_view token) {
  const bool is_next = peek() == token.front() && text_.substr(at_).starts_with(token);
  at_ += is_next ? token.size() : 0;
  return is_next;
}

bool JsonCursor::has_item(char closer, bool is_first) {
  budget_.spend(kWorkPerJsonToken);
  if (!is_first && peek() != closer && !take(",")) {
    fail_expecting(std::string("`,` or `") + closer + '`');
  }
  return !take({&closer, 1});
}

std::string_view JsonCursor::key() {
  if (!is_json_quote(peek()) && !is_in_json_word(peek())) {
    fail_expecting("a field's name in quotes");
  }
  const std::string_view name = is_json_quote(peek()) ? string() : word();
  if (!take(":")) {
    fail_expecting("`:`");
  }
  return name;
}

bool JsonCursor::is_at_container() { return peek() == '{' || peek() == '['; }

JsonScalar JsonCursor::scalar() {
  if (is_json_quote(peek())) {
    return {string(), true};
  }
  const std::string_view bare = word();
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  if (bare.empty() || !(std::ranges::all_of(bare, is_digit) || is_json_value(bare))) {
    at_ -= bare.size();
    fail_expecting("a value");
  }
  return {bare, false};
}

void JsonCursor::skip_value() {
  std::pmr::string closers(&budget_);  // of the lists and objects that are open
  do {
    bool is_first = true;
    if (take("{")) {
      closers += '}';
    } else if (take("[")) {
      closers += ']';
    } else {
      scalar();
      is_first = false;
    }
    for (; !closers.empty() && !has_item(closers.back(), is_first); is_first = false) {
      closers.pop_back();
    }
    if (closers.ends_with('}')) {
      key();
    }
  } while (!closers.empty());
}

void JsonCursor::expect_end() {
  if (offset() < text_.size()) {
    fail_expecting("nothing after the closing `}`");
  }
}

void JsonCursor::fail_expecting(std::string_view wanted) {
  const std::size_t begin = offset();
  const std::size_t size =
      std::max({word().size(), first_code_point(text_.substr(begin)).size, std::size_t{1}});
  throw BadJson(
      begin, "expected " + std::string(wanted) +
                 (begin == text_.size() ? ", but the text ends"
                                        : ", not " + revealed(excerpt(text_.substr(begin, size)))));
}

std::string_view JsonCursor::word() {
  const std::size_t begin = at_;
  for (; at_ < text_.size() && is_in_json_word(text_[at_]); ++at_) {
    budget_.spend();
  }
  return text_.substr(begin, at_ - begin);
}

std::string_view JsonCursor::string() {
  const std::size_t opening = at_++;
  const char quote = text_[opening];
  unescaped_.clear();
  while (true) {
    const std::size_t begin = at_;
    for (; at_ < text_.size() && text_[at_] != quote && text_[at_] != '\\'; ++at_) {
      budget_.spend();
    }
    const std::string_view run = text_.substr(begin, at_ - begin);
    if (const std::size_t fault = find_invalid_utf8(run); fault != std::string_view::npos) {
      throw BadJson(begin + fault, "the byte " + printable(run.substr(fault, 1)) +
                                       " is not UTF-8; save the file as UTF-8");
    }
    if (at_ == text_.size()) {
      throw BadJson(opening, "the string has no closing quote");
    }
    if (text_[at_++] == quote) {
      return unescaped_.empty() ? run : unescaped_.append(run);
    }
    unescaped_ += run;
    append_escape();
  }
}

// The cursor stands behind the backslash.
void JsonCursor::append_escape() {
  constexpr std::string_view kLetters = R"("'\/bfnrt)";
  constexpr std::string_view kMeanings = "\"'\\/\b\f\n\r\t";
  budget_.spend(kWorkPerJsonToken);
  const std::size_t backslash = at_ - 1;
  const char letter = at_ < text_.size() ? text_[at_++] : '\0';
  if (const std::size_t index = kLetters.find(letter); index != std::string_view::npos) {
    unescaped_ += kMeanings[index];
    return;
  }
  if (letter != 'u') {
    throw BadJson(backslash, R"(JSON has no such escape; write a backslash as `\\`)");
  }
  char32_t value = code_unit();
  if (value >> 10 == 0xD800 >> 10 && text_.substr(at_).starts_with("\\u")) {
    at_ += 2;
    if (const char32_t low = code_unit(); low >> 10 == 0xDC00 >> 10) {
      value = 0x10000 + ((value & 0x3FF) << 10 | (low & 0x3FF));
    }
  }
  if (value >= 0xD800 && value <= 0xDFFF) {
    throw BadJson(backslash, "the escape is half of a UTF-16 character");
  }
  std::string bytes;
  append_code_point(value, bytes);
  unescaped_ += bytes;
}

char32_t JsonCursor::code_unit() {
  constexpr std::size_t kDigits = 4;
  const std::string_view digits = text_.substr(at_, kDigits);
  std::uint16_t unit = 0;
  if (digits.size() < kDigits ||
      std::from_chars(digits.begin(), digits.end(), unit, 16).ptr != digits.end()) {
    throw BadJson(at_ - 2, R"(`\u` takes four hexadecimal digits)");
  }
  at_ += kDigits;
  return unit;
}

}  // namespace intarsia
