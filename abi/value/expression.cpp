#include "abi/value/expression.h"

#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <utility>

#include "abi/json/json_cursor.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/typos.h"
#include "abi/text/unicode.h"
#include "abi/value/number.h"
#include "abi/value/spelt_number.h"
#include "proto/base/input_limits.h"

namespace intarsia::value {
namespace {

using Kind = Instruction::Kind;

struct Signature {
  std::string_view name;
  std::uint32_t fewest;
  std::uint32_t most;
  std::string_view example;
};

// These three are in the order of their enumerators.
constexpr std::array<Signature, 5> kFunctions{
    {{"number", 1, 2, "number(text) or number(text, ',')"},
     {"sum", 1, 1, "sum(Part)"},
     {"join", 2, 2, "join(Word, ' ')"},
     {"lower", 1, 1, "lower(text)"},
     {"len", 1, 1, "len(Part)"}}};
constexpr std::array<std::string_view, 6> kComparisons{"==", "!=", "<=", ">=", "<", ">"};
constexpr std::string_view kArithmeticSigns = "+-*/%";

// What people bring along from other languages, and what it is here.
constexpr std::array<std::pair<std::string_view, std::string_view>, 8> kForeignSigns{
    {{"**", "^"},
     {"&&", "and"},
     {"||", "or"},
     {"===", "=="},
     {"=<", "<="},
     {"<>", "!="},
     {"//", "/"},
     {"!==", "!="}}};

bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }

class ExpressionReader {
 public:
  ExpressionReader(std::string_view source, Budget &budget) : source_(source), budget_(budget) {}

  Expression run() && {
    read_or();
    if (rest().starts_with('=') && !rest().starts_with("=>")) {
      fail("to compare, write `==`");
    }
    return std::move(made_);
  }

 private:
  [[noreturn]] void fail(const std::string &fault) const { throw BadExpression(at_, fault); }

  [[noreturn]] void fail_expecting(std::string_view wanted) {
    const std::string_view next = rest();
    const bool is_end = next.empty() || next.front() == '\n' || next.front() == '\r';
    const std::size_t size = std::max(word_size(), first_code_point(next).size);
    fail("expected " + std::string(wanted) + " in this expression, but " +
         (is_end ? "it ends here" : "found " + excerpt(next.substr(0, size))));
  }

  // From the next token on.
  std::string_view rest() {
    for (;; budget_.spend()) {
      const std::string_view text = source_.substr(at_);
      const CodePoint next = first_code_point(text);
      if (text.starts_with("\\\n") || text.starts_with("\\\r")) {
        at_ += text.starts_with("\\\r\n") ? 3 : 2;
      } else if (text.starts_with('#')) {
        at_ += std::min(text.find_first_of("\r\n"), text.size());
      } else if (is_white_space(next.value) &&
                 (brackets_ > 0 || (next.value != '\n' && next.value != '\r'))) {
        at_ += next.size;
      } else {
        return text;
      }
    }
  }

  void advance(std::size_t size) { made_.end = at_ += size; }

  bool take(std::string_view sign) {
    const bool is_next = rest().starts_with(sign);
    if (is_next) {
      advance(sign.size());
    }
    return is_next;
  }

  std::size_t word_size() {
    const std::string_view text = rest();
    std::size_t size = 0;
    for (CodePoint next; (next = first_code_point(text.substr(size))).size > 0; size += next.size) {
      if (!is_letter_or_digit(next.value) && next.value != '_') {
        break;
      }
    }
    budget_.spend(size);
    return size;
  }

  bool take_word(std::string_view word) {
    return rest().starts_with(word) && word_size() == word.size() && take(word);
  }

  template <class Variant = int>
  std::uint32_t emit(Kind kind, Variant variant = {}, std::size_t number = 0) {
    budget_.spend(8);
    made_.code.push_back(
        {kind, static_cast<std::uint8_t>(variant), static_cast<std::uint32_t>(number)});
    return static_cast<std::uint32_t>(made_.code.size() - 1);
  }

  void emit_constant(Value constant) {
    emit(Kind::kConstant, 0, made_.constants.size());
    made_.constants.push_back(constant);
  }

  void emit_string(Kind kind, std::string text) {
    emit(kind, 0, made_.strings.size());
    made_.strings.push_back(std::move(text));
  }

  void land(std::uint32_t jump) {
    made_.code[jump].number = static_cast<std::uint32_t>(made_.code.size());
  }

  // Every way in which the reader comes back to itself leads through here.
  void nested(void (ExpressionReader::*read)()) {
    if (++depth_ > kMaxExpressionDepth) {
      fail("this expression is nested over " + std::to_string(kMaxExpressionDepth) + " deep");
    }
    (this->*read)();
    --depth_;
  }

  void read_or() { read_chain("or", Kind::kOr, &ExpressionReader::read_and); }
  void read_and() { read_chain("and", Kind::kAnd, &ExpressionReader::read_not); }

  void read_chain(std::string_view word, Kind kind, void (ExpressionReader::*read)()) {
    for ((this->*read)(); take_word(word);) {
      const std::uint32_t jump = emit(kind);
      (this->*read)();
      land(jump);
    }
  }

  void read_not() {
    if (take_word("not")) {
      nested(&ExpressionReader::read_not);
      emit(Kind::kNot);
    } else {
      read_comparisons();
    }
  }

  std::optional<Comparison> take_comparison() {
    const auto *sign = std::ranges::find_if(kComparisons, [&](auto each) { return take(each); });
    return sign == kComparisons.end()
               ? std::nullopt
               : std::optional(static_cast<Comparison>(sign - kComparisons.begin()));
  }

  void read_comparisons() {
    std::vector<std::uint32_t> jumps;
    read_sum();
    for (std::optional<Comparison> next = take_comparison(); next;) {
      const Comparison own = *next;
      read_sum();
      next = take_comparison();
      jumps.push_back(emit(next ? Kind::kCompareOn : Kind::kCompare, own));
    }
    std::ranges::for_each(jumps, [&](std::uint32_t jump) { land(jump); });
  }

  void read_sum() { read_operations("+-", &ExpressionReader::read_product); }
  void read_product() { read_operations("*/%", &ExpressionReader::read_signed); }

  void read_operations(std::string_view signs, void (ExpressionReader::*read)()) {
    for ((this->*read)(); !rest().empty() && signs.find(rest().front()) != signs.npos;) {
      const std::size_t operation = kArithmeticSigns.find(rest().front());
      advance(1);
      (this->*read)();
      emit(Kind::kArithmetic, operation);
    }
  }

  void read_signed() {
    const bool is_minus = take("-");
    if (is_minus || take("+")) {
      emit_constant(Fraction{});
      nested(&ExpressionReader::read_signed);
      emit(Kind::kArithmetic, is_minus ? Arithmetic::kSubtract : Arithmetic::kAdd);
      return;
    }
    for (read_atom(); take("["); emit(Kind::kPart)) {
      read_enclosed("]");
    }
    for (const auto &[foreign, own] : kForeignSigns) {
      if (rest().starts_with(foreign)) {
        fail("write " + excerpt(own) + " for " + excerpt(foreign));
      }
    }
    if (rest().starts_with('.')) {
      fail("a part of a record is written as in `Device['kind']`");
    }
    if (take("^")) {
      nested(&ExpressionReader::read_signed);
      emit(Kind::kArithmetic, Arithmetic::kPower);
    }
  }

  void read_enclosed(std::string_view closer) {
    ++brackets_;
    nested(&ExpressionReader::read_or);
    if (!take(closer)) {
      fail_expecting(excerpt(closer));
    }
    --brackets_;
  }

  // Gives how many there were. A comma may follow the last.
  template <class ReadItem>
  std::size_t read_items(std::string_view closer, ReadItem read_item) {
    std::size_t count = 0;
    for (++brackets_; !take(closer); ++count) {
      read_item();
      if (!take(",") && !rest().starts_with(closer)) {
        fail_expecting("a comma or " + excerpt(closer));
      }
    }
    --brackets_;
    return count;
  }

  std::size_t read_values(std::string_view closer) {
    return read_items(closer, [&] { nested(&ExpressionReader::read_or); });
  }

  bool is_at_string() { return rest().starts_with('\'') || rest().starts_with('"'); }

  void read_atom() {
    if (take("(")) {
      read_enclosed(")");
    } else if (take("[")) {
      emit(Kind::kList, 0, read_values("]"));
    } else if (take("{")) {
      read_record();
    } else if (is_at_string()) {
      emit_string(Kind::kString, take_string());
    } else if (const std::string_view text = rest();
               !text.empty() && is_digit(text[text.size() > 1 && text[0] == '.' ? 1 : 0])) {
      read_number();
    } else {
      read_word();
    }
  }

  // It keeps to its line, so that a missing quote is told where it is missing.
  std::string take_string() {
    const std::string_view text = rest();
    std::size_t size = 1;
    for (; size < text.size() && text[size] != text[0] && text[size] != '\n'; budget_.spend()) {
      size += text[size] == '\\' ? 2 : 1;
    }
    if (size >= text.size() || text[size] != text[0]) {
      fail("this quote is never closed");
    }
    try {
      JsonCursor cursor(text.substr(0, size + 1), budget_);
      std::string string(cursor.scalar().text);
      advance(size + 1);
      return string;
    } catch (const BadJson &bad) {
      throw BadExpression(at_ + bad.offset, bad.what());
    }
  }

  void read_record() {
    std::set<std::string> keys;
    const std::size_t count = read_items("}", [&] {
      const bool is_quoted = is_at_string();
      const std::size_t begin = at_;
      std::string key = is_quoted ? take_string() : std::string(rest().substr(0, word_size()));
      if (!is_quoted && (key.empty() || !take(key))) {
        fail_expecting("a key");
      }
      if (!keys.insert(key).second) {
        throw BadExpression(begin, "the key " + excerpt(key) + " stands twice in this record");
      }
      if (!take(":")) {
        fail_expecting("a colon after the key");
      }
      emit_string(Kind::kString, std::move(key));
      nested(&ExpressionReader::read_or);
    });
    emit(Kind::kRecord, 0, 2 * count);
  }

  void read_number() {
    const std::string_view text = rest();
    std::size_t size = 0;
    const auto goes_on = [&](char byte) {
      const bool is_sign = (byte == '+' || byte == '-') && (text[size - 1] | 0x20) == 'e';
      return is_sign || byte == '.' || byte == '_' || is_letter_or_digit(byte);
    };
    while (size < text.size() && (text[size] & 0x80) == 0 && goes_on(text[size])) {
      ++size;
    }
    ValueStore store(budget_);
    Value number;
    try {
      number = spelt_number(text.substr(0, size), '.', store);
    } catch (const LimitReached &limit) {
      limit.reason() == INTARSIA_REASON_VALUE_LIMIT ? fail(limit.what()) : throw;
    }
    if (number.is_null()) {
      fail(excerpt(text.substr(0, size)) + " is no number; put a string in quotes");
    }
    number.as<Fraction>() != nullptr
        ? emit_constant(number)
        : emit_string(Kind::kNumeral, std::string(text.substr(0, size)));
    advance(size);
  }

  void read_word() {
    const std::string_view word = rest().substr(0, word_size());
    if (word.empty() || word == "if" || word == "and" || word == "or" || word == "not") {
      fail_expecting("a value");
    }
    const std::size_t begin = at_;
    advance(word.size());
    if (take("(")) {
      read_call(word, begin);
    } else if (word == "true" || word == "false" || word == "null") {
      emit_constant(word == "null" ? Value() : Value(word == "true"));
    } else if (word == "text") {
      emit(Kind::kText);
    } else {
      emit(Kind::kChild, 0, made_.names.size());
      made_.names.push_back({to_nfc(word), begin, begin + word.size()});
    }
  }

  void read_call(std::string_view name, std::size_t begin) {
    const auto *function = std::ranges::find(kFunctions, name, &Signature::name);
    if (function == kFunctions.end()) {
      throw BadExpression(begin, "there is no function " + excerpt(name) + "; " + advice_for(name));
    }
    const std::size_t count = read_values(")");
    if (count < function->fewest || count > function->most) {
      throw BadExpression(begin, excerpt(name) + " has the wrong number of arguments; write " +
                                     std::string(function->example));
    }
    emit(Kind::kCall, function - kFunctions.begin(), count);
  }

  static std::string advice_for(std::string_view name) {
    const std::string_view meant = name == "int" || name == "float" || name == "num" ? "number"
                                   : name == "length" || name == "count"             ? "len"
                                                                                     : name;
    const auto *near = std::ranges::find_if(kFunctions, [&](const Signature &each) {
      return slips_between(meant, each.name).has_value();
    });
    return near != kFunctions.end() ? "did you mean " + excerpt(near->name) + "?"
                                    : "there are number, sum, join, lower and len";
  }

  std::string_view source_;
  Budget &budget_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
  std::size_t brackets_ = 0;  // that are open
  Expression made_;
};

}  // namespace

Expression read_expression(std::string_view source, Budget &budget) {
  return ExpressionReader(source, budget).run();
}

}  // namespace intarsia::value
