#include "abi/value/spelt_number.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string>

#include "abi/text/unicode.h"
#include "abi/value/number.h"

namespace intarsia::value {
namespace {

// Unicode keeps each script's ten digits in a row, from zero.
std::optional<char> ascii_digit(char32_t value) {
  if (kind_of_character(value) != CharacterKind::kDigit) {
    return std::nullopt;
  }
  char32_t first = value < 0x80 ? '0' : value;
  while (kind_of_character(first - 1) == CharacterKind::kDigit) {
    --first;
  }
  return static_cast<char>('0' + (value - first) % 10);
}

std::optional<Fraction> vulgar_fraction(char32_t value) {
  constexpr std::u32string_view kSigns = U"¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
  constexpr std::array<Fraction, kSigns.size()> kValues{{{1, 4},
                                                         {1, 2},
                                                         {3, 4},
                                                         {1, 7},
                                                         {1, 9},
                                                         {1, 10},
                                                         {1, 3},
                                                         {2, 3},
                                                         {1, 5},
                                                         {2, 5},
                                                         {3, 5},
                                                         {4, 5},
                                                         {1, 6},
                                                         {5, 6},
                                                         {1, 8},
                                                         {3, 8},
                                                         {5, 8},
                                                         {7, 8}}};
  const std::size_t index = kSigns.find(value);
  return index < kSigns.size() ? std::optional(kValues[index]) : std::nullopt;
}

class NumberReader {
 public:
  NumberReader(std::string_view text, char32_t decimal_mark, ValueStore &store)
      : rest_(text), decimal_mark_(decimal_mark), store_(store) {}

  Value read() {
    skip_space();
    const bool is_negative = take_sign();
    std::string digits;
    if (!take_groups(digits)) {
      return {};
    }
    const bool has_mark = take(decimal_mark_) || take(U'٫');
    std::int64_t exponent = -static_cast<std::int64_t>(has_mark ? take_digits(digits) : 0);
    const bool has_exponent = !digits.empty() && (take('e') || take('E'));
    if (has_exponent && !take_exponent(exponent)) {
      return {};
    }
    skip_space();
    const std::optional<Fraction> part =
        has_mark || has_exponent ? std::nullopt : vulgar_fraction(next());
    if (part) {
      advance();
      skip_space();
    }
    if (!rest_.empty() || (digits.empty() && !part)) {
      return {};
    }
    const Value whole = decimal(digits, exponent, store_);
    const Value size = part ? calculate(Arithmetic::kAdd, whole, *part, store_) : whole;
    return is_negative ? calculate(Arithmetic::kSubtract, Fraction{}, size, store_) : size;
  }

 private:
  [[nodiscard]] char32_t next() const { return first_code_point(rest_).value; }
  void advance() { rest_.remove_prefix(first_code_point(rest_).size); }

  bool take(char32_t value) {
    const bool is_next = !rest_.empty() && next() == value;
    if (is_next) {
      advance();
    }
    return is_next;
  }

  void skip_space() {
    while (is_white_space(next())) {
      advance();
    }
  }

  // Gives whether it is a minus. A space may follow, as where the sign is a terminal of its own.
  bool take_sign() {
    const bool is_minus = !take('+') && (take('-') || take(U'−'));
    skip_space();
    return is_minus;
  }

  std::size_t take_digits(std::string &digits) {
    const std::size_t before = digits.size();
    for (std::optional<char> digit; (digit = ascii_digit(next())); advance()) {
      digits += *digit;
    }
    return digits.size() - before;
  }

  // False if the groups have wrong sizes.
  bool take_groups(std::string &digits) {
    constexpr std::u32string_view kMarks = U",.'’_٬";
    const std::size_t first = take_digits(digits);
    for (std::size_t last = 3; first > 0;) {
      const std::string_view before = rest_;
      const char32_t mark = next();
      const bool is_mark = is_white_space(mark) || kMarks.find(mark) != std::u32string_view::npos;
      advance();
      if (!is_mark || mark == decimal_mark_ || !ascii_digit(next())) {
        rest_ = before;
        return last == 3;
      }
      last = take_digits(digits);
      if (first > 3 || digits.front() == '0' || last < 2 || last > 3) {
        return false;
      }
    }
    return true;
  }

  bool take_exponent(std::int64_t &exponent) {
    constexpr std::int64_t kFarPastTheLimit = std::int64_t{1} << 40;
    const bool is_negative = take_sign();
    std::string digits;
    std::int64_t size = 0;
    take_digits(digits);
    for (const char digit : digits) {
      size = std::min(10 * size + (digit - '0'), kFarPastTheLimit);
    }
    exponent += is_negative ? -size : size;
    return !digits.empty();
  }

  std::string_view rest_;
  char32_t decimal_mark_;
  ValueStore &store_;
};

}  // namespace

Value spelt_number(std::string_view text, char32_t decimal_mark, ValueStore &store) {
  store.budget().spend(4 * text.size());
  // Nearly all numbers are a few ASCII digits.
  std::uint32_t small = 0;
  if (const auto read = std::from_chars(text.data(), text.data() + text.size(), small);
      read.ec == std::errc() && read.ptr == text.data() + text.size()) {
    return Fraction{small};
  }
  return NumberReader(text, decimal_mark, store).read();
}

}  // namespace intarsia::value
