#include "abi/value/number.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <iterator>
#include <numeric>
#include <optional>
#include <utility>

#include <boost/multiprecision/cpp_int.hpp>

#include "proto/base/input_limits.h"

namespace intarsia::value {
namespace {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

constexpr unsigned kWordBits = 64;
constexpr int kDoubleBits = 53;

// Not yet in lowest terms, and the denominator may be negative.
struct Ratio {
  Integer numerator;
  Integer denominator = 1;
};

[[noreturn]] void throw_too_large() { throw LimitReached(INTARSIA_REASON_VALUE_LIMIT); }

std::size_t bits_of(const Integer &integer) { return integer == 0 ? 0 : msb(abs(integer)) + 1; }

std::size_t bits_of(const Ratio &ratio) {
  return std::max(bits_of(ratio.numerator), bits_of(ratio.denominator));
}

Ratio ratio_of(const Value &number) {
  if (const Fraction *small = number.as<Fraction>()) {
    return {small->numerator, small->denominator};
  }
  const BigFraction &big = **number.as<const BigFraction *>();
  Ratio ratio;
  import_bits(ratio.numerator, big.numerator.begin(), big.numerator.end(), kWordBits);
  import_bits(ratio.denominator, big.denominator.begin(), big.denominator.end(), kWordBits);
  ratio.numerator *= big.is_negative ? -1 : 1;
  return ratio;
}

// To divide by the greatest common divisor takes about the square of the size.
Value value_of(Ratio ratio, ValueStore &store) {
  if (ratio.denominator == 0) {
    return {};
  }
  store.budget().spend(kWordBits + bits_of(ratio) * bits_of(ratio) / kWordBits);
  const Integer divisor =
      gcd(abs(ratio.numerator), abs(ratio.denominator)) * ratio.denominator.sign();
  ratio = {ratio.numerator / divisor, ratio.denominator / divisor};
  if (bits_of(ratio) > kMaxNumberBits) {
    throw_too_large();
  }
  if (bits_of(ratio) < kWordBits) {
    return Fraction{ratio.numerator.convert_to<std::int64_t>(),
                    ratio.denominator.convert_to<std::int64_t>()};
  }
  const auto words_of = [&](const Integer &integer) {
    std::array<std::uint64_t, kMaxNumberBits / kWordBits> words{};
    return store.copy<std::uint64_t>(
        {words.begin(), export_bits(integer, words.begin(), kWordBits)});
  };
  const BigFraction big{ratio.numerator < 0, words_of(abs(ratio.numerator)),
                        words_of(ratio.denominator)};
  return store.copy<BigFraction>({&big, 1}).data();
}

// A quotient with two bits to spare, and one more for any remainder, rounds as the ratio does.
double nearest_double(const Ratio &ratio) {
  const int shift = kDoubleBits + 3 + static_cast<int>(bits_of(ratio.denominator)) -
                    static_cast<int>(bits_of(ratio.numerator));
  Integer quotient;
  Integer rest;
  divide_qr(abs(ratio.numerator) << std::max(shift, 0), ratio.denominator << std::max(-shift, 0),
            quotient, rest);
  const std::uint64_t sticky = quotient.convert_to<std::uint64_t>() | (rest != 0 ? 1 : 0);
  return ratio.numerator.sign() * std::ldexp(static_cast<double>(sticky), -shift);
}

Value exactly(double real, ValueStore &store) {
  if (std::isnan(real)) {
    return {};
  }
  if (std::isinf(real)) {
    throw_too_large();
  }
  int exponent = 0;
  const auto digits =
      static_cast<std::int64_t>(std::ldexp(std::frexp(real, &exponent), kDoubleBits));
  exponent -= kDoubleBits;
  return value_of(
      {digits * (Integer(1) << std::max(exponent, 0)), Integer(1) << std::max(-exponent, 0)},
      store);
}

Value power(Ratio base, const Ratio &exponent, ValueStore &store) {
  if (base.numerator == 0) {
    return exponent.numerator < 0 ? Value() : Fraction{exponent.numerator == 0 ? 1 : 0};
  }
  if (exponent.denominator != 1) {
    return exactly(std::pow(nearest_double(base), nearest_double(exponent)), store);
  }
  if (exponent.numerator < 0) {
    std::swap(base.numerator, base.denominator);
  }
  const Integer times = bits_of(base) == 1 ? abs(exponent.numerator) % 2 : abs(exponent.numerator);
  if (times * (bits_of(base) - 1) > kMaxNumberBits) {
    throw_too_large();
  }
  const auto count = times.convert_to<unsigned>();
  return value_of({pow(base.numerator, count), pow(base.denominator, count)}, store);
}

// The remainder has the sign of the divisor.
template <class Whole>
Whole floored_remainder(const Whole &a, const Whole &b) {
  const Whole rest = a % b;
  return rest != 0 && (rest < 0) != (b < 0) ? Whole(rest + b) : rest;
}

// Gives a numerator and a denominator, which is 0 for a division by zero.
template <class Whole, class Operand>
std::pair<Whole, Whole> combine(Arithmetic operation, const Operand &a, const Operand &b) {
  const Whole left = Whole(a.numerator) * b.denominator;
  const Whole right = Whole(b.numerator) * a.denominator;
  const Whole common = Whole(a.denominator) * b.denominator;
  switch (operation) {
    case Arithmetic::kAdd:
      return {left + right, common};
    case Arithmetic::kSubtract:
      return {left - right, common};
    case Arithmetic::kMultiply:
      return {Whole(a.numerator) * b.numerator, common};
    case Arithmetic::kDivide:
      return {left, right};
    default:
      return right == 0 ? std::pair<Whole, Whole>()
                        : std::pair(floored_remainder(left, right), common);
  }
}

__extension__ using Wide = __int128;

// Nearly all numbers are small, and need no memory.
std::optional<Fraction> calculate_small(Arithmetic operation, Fraction a, Fraction b) {
  const auto [numerator, denominator] = combine<Wide>(operation, a, b);
  const auto fits = [](Wide whole) { return whole >= -INT64_MAX && whole <= INT64_MAX; };
  if (denominator == 0 || !fits(numerator) || !fits(denominator)) {
    return std::nullopt;
  }
  const Fraction raw{static_cast<std::int64_t>(numerator), static_cast<std::int64_t>(denominator)};
  if (raw.denominator == 1) {
    return raw;
  }
  const std::int64_t divisor =
      std::gcd(raw.numerator, raw.denominator) * (denominator < 0 ? -1 : 1);
  return Fraction{raw.numerator / divisor, raw.denominator / divisor};
}

template <class Number>
void write_digits(Number number, std::pmr::string &text) {
  std::array<char, 32> digits{};
  text.append(digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr);
}

// Digits alone would pass for an exact integer.
void write_double(double real, std::pmr::string &text) {
  const std::size_t start = text.size();
  write_digits(real, text);
  text += text.find_first_of(".e", start) == std::string::npos ? ".0" : "";
}

}  // namespace

Value calculate(Arithmetic operation, const Value &a, const Value &b, ValueStore &store) {
  if (operation == Arithmetic::kPower) {
    return power(ratio_of(a), ratio_of(b), store);
  }
  if (a.as<Fraction>() != nullptr && b.as<Fraction>() != nullptr) {
    if (const auto small = calculate_small(operation, *a.as<Fraction>(), *b.as<Fraction>())) {
      return *small;
    }
  }
  auto [numerator, denominator] = combine<Integer>(operation, ratio_of(a), ratio_of(b));
  return value_of({std::move(numerator), std::move(denominator)}, store);
}

std::strong_ordering compare(const Value &a, const Value &b, Budget &budget) {
  if (a.as<Fraction>() != nullptr && b.as<Fraction>() != nullptr) {
    return combine<Wide>(Arithmetic::kSubtract, *a.as<Fraction>(), *b.as<Fraction>()).first <=> 0;
  }
  budget.spend(kMaxNumberBits);
  return combine<Integer>(Arithmetic::kSubtract, ratio_of(a), ratio_of(b)).first.sign() <=> 0;
}

Value decimal(std::string_view digits, std::int64_t exponent, ValueStore &store) {
  constexpr std::int64_t kSmallDigits = 18;
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
  for (; digits.ends_with('0'); digits.remove_suffix(1)) {
    ++exponent;
  }
  if (digits.empty()) {
    return Fraction{};
  }
  if (std::ssize(digits) + std::max<std::int64_t>(exponent, 0) <= kSmallDigits &&
      -exponent <= kSmallDigits) {
    Fraction whole;
    Fraction scale{1};
    std::from_chars(digits.data(), digits.data() + digits.size(), whole.numerator);
    for (std::int64_t left = std::abs(exponent); left > 0; --left) {
      scale.numerator *= 10;
    }
    return calculate(exponent < 0 ? Arithmetic::kDivide : Arithmetic::kMultiply, whole, scale,
                     store);
  }
  if (digits.size() > kMaxNumberBits || std::cmp_greater(std::abs(exponent), kMaxNumberBits)) {
    throw_too_large();
  }
  const Integer whole{std::string(digits)};
  const Integer scale = pow(Integer(10), static_cast<unsigned>(std::abs(exponent)));
  return value_of(exponent < 0 ? Ratio{whole, scale} : Ratio{whole * scale}, store);
}

// A fraction beyond every double is written as its whole part.
void write_number(const Value &number, std::pmr::string &text) {
  const Fraction *small = number.as<Fraction>();
  if (small != nullptr && small->denominator == 1) {
    return write_digits(small->numerator, text);
  }
  constexpr std::int64_t kExact = std::int64_t{1} << kDoubleBits;
  if (small != nullptr && std::max(std::abs(small->numerator), small->denominator) <= kExact) {
    return write_double(
        static_cast<double>(small->numerator) / static_cast<double>(small->denominator), text);
  }
  const Ratio ratio = ratio_of(number);
  if (const double real = nearest_double(ratio); ratio.denominator != 1 && std::isfinite(real)) {
    return write_double(real, text);
  }
  text += Integer(ratio.numerator / ratio.denominator).str();
}

}  // namespace intarsia::value
