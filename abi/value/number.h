// Exact arithmetic. Each operand is a number, and a result past kMaxNumberBits throws LimitReached
// before the work is done.
#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <string_view>

#include "abi/value/value.h"

namespace intarsia::value {

enum class Arithmetic : std::uint8_t { kAdd, kSubtract, kMultiply, kDivide, kModulo, kPower };

// As in Python, but null where that has an error or a complex number. A power whose exponent is not
// whole is only as exact as a double.
Value calculate(Arithmetic operation, const Value &a, const Value &b, ValueStore &store);

std::strong_ordering compare(const Value &a, const Value &b, Budget &budget);

// The ASCII digits, times ten to that power.
Value decimal(std::string_view digits, std::int64_t exponent, ValueStore &store);

// All its digits if it is whole, and otherwise those of the nearest double.
void write_number(const Value &number, std::pmr::string &text);

}  // namespace intarsia::value
