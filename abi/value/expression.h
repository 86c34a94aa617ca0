// The expressions after `=>` and `if`, read into code for a stack machine.
//
// From the loosest to the tightest, as in Python:
//
//   or    and    not    == != < <= > >=    + -    * / %    a sign    ^    x[i]
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "abi/value/value.h"

namespace intarsia::value {

struct BadExpression : std::runtime_error {
  BadExpression(std::size_t at, const std::string &fault) : std::runtime_error(fault), offset(at) {}

  std::size_t offset;
};

enum class Comparison : std::uint8_t { kEqual, kUnequal, kAtMost, kAtLeast, kLess, kMore };
enum class Function : std::uint8_t { kNumber, kSum, kJoin, kLower, kLength };

struct Instruction {
  enum class Kind : std::uint8_t {
    kConstant,  // pushes `constants[number]`
    kString,    // pushes `strings[number]`
    kNumeral,   // pushes the number that it spells, which is too large for a constant
    kChild,     // pushes what `names[number]` stands for
    kText,
    kList,    // of so many values
    kRecord,  // of so many keys and values
    kPart,
    kNot,
    kArithmetic,  // `variant` is an Arithmetic
    kCompare,     // `variant` is a Comparison; then it jumps to `number`
    kCompareOn,   // likewise, but if that holds it keeps the right operand, and goes on
    kOr,          // jumps to `number` if the value on top holds, and else drops that
    kAnd,         // the same, unless it holds
    kCall,        // `variant` is a Function, of so many arguments
  };

  Kind kind;
  std::uint8_t variant = 0;
  std::uint32_t number = 0;
};

// It owns all that it needs.
struct Expression {
  // One for each place where a child's name stands.
  struct Name {
    std::string text;  // in NFC
    std::size_t begin;
    std::size_t end;
  };

  std::vector<Instruction> code;
  std::vector<Value> constants;
  std::vector<std::string> strings;
  std::vector<Name> names;
  std::size_t end = 0;  // of its last token in the source
};

// Reads the longest expression that the valid UTF-8 begins with. A line end stops it, except inside
// brackets or after a backslash, and `#` begins a comment. Throws BadExpression.
Expression read_expression(std::string_view source, Budget &budget);

}  // namespace intarsia::value
