#include "abi/value/interpreter.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "abi/text/diagnostic_text.h"
#include "abi/text/line_reader.h"
#include "abi/value/number.h"
#include "abi/value/spelt_number.h"

namespace intarsia::value {
namespace {

using Kind = Instruction::Kind;
using Text = std::string_view;

std::string describe(const Value &value) {
  return value.as<Text>() != nullptr ? "the string " + quote_token(*value.as<Text>())
                                     : std::string(value.kind());
}

// A string beside a number is nearly always a node's text that was meant as one.
[[noreturn]] void fail_on(std::string_view verb, const Value &a, const Value &b) {
  const bool has_text = a.as<Text>() != nullptr || b.as<Text>() != nullptr;
  const bool has_list = a.as<List>() != nullptr || b.as<List>() != nullptr;
  throw WrongType("cannot " + std::string(verb) + " " + describe(a) + " and " + describe(b) +
                  (has_list ? "; a name that can stand several times is a list, so use [0] or sum()"
                   : has_text ? "; number() turns a string into a number"
                              : ""));
}

[[noreturn]] void fail_on_argument(std::string_view wanted, const Value &given) {
  throw WrongType(std::string(wanted) + ", and not " + describe(given));
}

Value do_arithmetic(Arithmetic operation, const Value &a, const Value &b, ValueStore &store) {
  constexpr std::array kVerbs{
      "add", "subtract", "multiply", "divide", "take the remainder of", "take the power of"};
  if (a.is_number() && b.is_number()) {
    return calculate(operation, a, b, store);
  }
  if (a.is_null() || b.is_null()) {
    return {};
  }
  if (operation == Arithmetic::kAdd && a.index() == b.index()) {
    if (a.as<Text>() != nullptr) {
      return store.joined(*a.as<Text>(), *b.as<Text>());
    }
    if (a.as<List>() != nullptr) {
      return store.joined(*a.as<List>(), *b.as<List>());
    }
  }
  fail_on(kVerbs[static_cast<std::size_t>(operation)], a, b);
}

// What is absent is neither less nor more than anything, so an order with null is null.
Value do_comparison(Comparison comparison, const Value &a, const Value &b, Budget &budget) {
  if (comparison == Comparison::kEqual || comparison == Comparison::kUnequal) {
    return are_equal(a, b, budget) == (comparison == Comparison::kEqual);
  }
  if (a.is_null() || b.is_null()) {
    return {};
  }
  const bool are_strings = a.as<Text>() != nullptr && b.as<Text>() != nullptr;
  if (!are_strings && !(a.is_number() && b.is_number())) {
    fail_on("compare", a, b);
  }
  budget.spend(are_strings ? a.as<Text>()->size() / 8 : 0);
  const auto order = are_strings ? *a.as<Text>() <=> *b.as<Text>() : compare(a, b, budget);
  return comparison == Comparison::kAtMost    ? order <= 0
         : comparison == Comparison::kAtLeast ? order >= 0
         : comparison == Comparison::kLess    ? order < 0
                                              : order > 0;
}

std::int64_t count_characters(Text text, Budget &budget) {
  budget.spend(text.size() / 4);
  return std::ranges::count_if(text, begins_character);
}

// A negative index counts from the end.
Value part_of(const Value &whole, const Value &index, Budget &budget) {
  if (whole.as<Record>() != nullptr && index.as<Text>() != nullptr) {
    const Value *part = find_key(*whole.as<Record>(), *index.as<Text>(), budget);
    return part != nullptr ? *part : Value();
  }
  const List *list = whole.as<List>();
  const Text *text = whole.as<Text>();
  const Fraction *number = index.as<Fraction>();
  const std::int64_t count = list ? list->count : text ? count_characters(*text, budget) : 0;
  if (!number || number->denominator != 1 || number->numerator < -count ||
      number->numerator >= count) {
    return {};
  }
  std::int64_t at = number->numerator + (number->numerator < 0 ? count : 0);
  if (list != nullptr) {
    return list->data[at];
  }
  Text rest = *text;
  for (; at > 0; --at) {
    rest.remove_prefix(first_code_point(rest).size);
  }
  return rest.substr(0, first_code_point(rest).size);
}

Value to_number(std::span<const Value> arguments, ValueStore &store) {
  const Value mark = arguments.size() > 1 ? arguments[1] : Value(Text("."));
  const CodePoint point = mark.as<Text>() ? first_code_point(*mark.as<Text>()) : CodePoint();
  if (point.size == 0 || point.size != mark.as<Text>()->size()) {
    fail_on_argument("number() takes one character for its decimal mark", mark);
  }
  if (const Text *text = arguments[0].as<Text>()) {
    return spelt_number(*text, point.value, store);
  }
  if (!arguments[0].is_number()) {
    fail_on_argument("number() takes a string", arguments[0]);
  }
  return arguments[0];
}

// A name that stands only once is no list, and yet may be summed or joined.
std::span<const Value> items_of(const Value &value) {
  return value.as<List>() != nullptr ? value.as<List>()->all() : std::span(&value, 1);
}

Value sum(const Value &list, ValueStore &store) {
  Value total = Fraction{};
  for (const Value &item : items_of(list)) {
    store.budget().spend(4);
    if (!item.is_number() && !item.is_null()) {
      fail_on_argument("sum() takes numbers", item);
    }
    total = do_arithmetic(Arithmetic::kAdd, total, item, store);
  }
  return total;
}

// Numbers are written out, and what is null is left out.
Value join(const Value &list, const Value &glue, ValueStore &store) {
  if (glue.as<Text>() == nullptr) {
    fail_on_argument("join() takes a string for its glue", glue);
  }
  Text whole;
  bool is_first = true;
  for (const Value &item : items_of(list)) {
    store.budget().spend(8);
    std::pmr::string digits(&store.budget());
    if (item.is_null()) {
      continue;
    }
    if (item.is_number()) {
      write_number(item, digits);
    } else if (item.as<Text>() == nullptr) {
      fail_on_argument("join() takes strings and numbers", item);
    }
    whole = std::exchange(is_first, false) ? whole : store.joined(whole, *glue.as<Text>());
    whole = store.joined(whole, item.is_number() ? store.string(digits) : *item.as<Text>());
  }
  return whole;
}

Value length_of(const Value &value, Budget &budget) {
  if (const Text *text = value.as<Text>()) {
    return Fraction{count_characters(*text, budget)};
  }
  if (value.as<List>() == nullptr && value.as<Record>() == nullptr) {
    fail_on_argument("len() takes a string, a list or a record", value);
  }
  return Fraction{value.as<List>() ? value.as<List>()->count : value.as<Record>()->count / 2};
}

Value call(Function function, std::span<const Value> arguments, ValueStore &store) {
  const Value &first = arguments.front();
  if (first.is_null()) {
    return {};
  }
  switch (function) {
    case Function::kNumber:
      return to_number(arguments, store);
    case Function::kSum:
      return sum(first, store);
    case Function::kJoin:
      return join(first, arguments[1], store);
    case Function::kLength:
      return length_of(first, store.budget());
    default:
      if (first.as<Text>() == nullptr) {
        fail_on_argument("lower() takes a string", first);
      }
      store.budget().spend(4 * first.as<Text>()->size());
      return store.string(to_lower_case(*first.as<Text>()));
  }
}

}  // namespace

Value Interpreter::run(const Expression &expression, std::string_view text,
                       std::span<const Value> children) {
  const std::vector<Instruction> &code = expression.code;
  Budget &budget = store_.budget();
  budget.spend(4 * code.size());
  stack_.clear();
  for (std::size_t next = 0; next < code.size();) {
    const auto [kind, variant, number] = code[next++];
    // Puts a function of so many operands in their place.
    const auto reduce = [&](std::size_t count, auto function) {
      const Value result = function(std::span<const Value>(stack_).last(count));
      stack_.resize(stack_.size() - count);
      stack_.push_back(result);
    };
    switch (kind) {
      case Kind::kConstant:
        stack_.push_back(expression.constants[number]);
        break;
      case Kind::kString:
        stack_.emplace_back(Text(expression.strings[number]));
        break;
      case Kind::kNumeral:
        stack_.push_back(spelt_number(expression.strings[number], '.', store_));
        break;
      case Kind::kChild:
        stack_.push_back(children[number]);
        break;
      case Kind::kText:
        stack_.emplace_back(text);
        break;
      case Kind::kList:
        reduce(number, [&](auto items) { return store_.list(items); });
        break;
      case Kind::kRecord:
        reduce(number, [&](auto items) { return store_.record(items); });
        break;
      case Kind::kPart:
        reduce(2, [&](auto both) { return part_of(both[0], both[1], budget); });
        break;
      case Kind::kNot:
        stack_.back() = !stack_.back().holds();
        break;
      case Kind::kArithmetic:
        reduce(2, [&, operation = static_cast<Arithmetic>(variant)](auto both) {
          return do_arithmetic(operation, both[0], both[1], store_);
        });
        break;
      case Kind::kCompare:
      case Kind::kCompareOn: {
        const Value right = stack_.back();
        stack_.pop_back();
        const Value truth =
            do_comparison(static_cast<Comparison>(variant), stack_.back(), right, budget);
        const bool goes_on = kind == Kind::kCompareOn && truth.holds();
        stack_.back() = goes_on ? right : truth;
        next = goes_on ? next : number;
        break;
      }
      case Kind::kOr:
      case Kind::kAnd:
        if (stack_.back().holds() == (kind == Kind::kOr)) {
          next = number;
        } else {
          stack_.pop_back();
        }
        break;
      case Kind::kCall:
        reduce(number, [&, function = static_cast<Function>(variant)](auto arguments) {
          return call(function, arguments, store_);
        });
        break;
    }
  }
  return stack_.back();
}

}  // namespace intarsia::value
