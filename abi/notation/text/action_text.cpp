#include "abi/notation/text/action_text.h"

#include <algorithm>
#include <string_view>

#include "abi/notation/builder/actions.h"
#include "abi/notation/text/syntax.h"
#include "abi/text/diagnostic_text.h"
#include "abi/value/expression.h"

namespace intarsia {
namespace {

constexpr const char *kAdviceOnWeight =
    "a weight or a context stands before `=>`, as in `'max' [0.5] => 100`";

// A weight after an expression reads as an index, which with a fraction is never meant.
void refuse_weight(const value::Expression &expression, std::string_view text) {
  using Step = value::Instruction;
  const auto is_last_index = [&](Step index, Step next) {
    return index.kind == Step::Kind::kConstant && index.number + 1 == expression.constants.size() &&
           next.kind == Step::Kind::kPart;
  };
  const std::size_t open = text.rfind('[');
  if (text.ends_with(']') && text.find('.', open) != std::string_view::npos &&
      text.find_first_not_of("0123456789. ", open + 1) + 1 == text.size() &&
      std::ranges::adjacent_find(expression.code, is_last_index) != expression.code.end()) {
    throw value::BadExpression(open, kAdviceOnWeight);
  }
}

DraftExpression take_expression(Cursor &cursor, const std::string &file, Budget &budget) {
  cursor.skip_gap();
  DraftExpression draft{{}, cursor.place};
  try {
    const value::Expression expression = value::read_expression(cursor.rest, budget);
    draft.text = cursor.rest.substr(0, expression.end);
    refuse_weight(expression, draft.text);
  } catch (const value::BadExpression &fault) {
    const Place place = place_in_expression(draft.place, cursor.rest, fault.offset);
    const std::string origin =
        "; the expression begins on line " + std::to_string(draft.place.line);
    throw Failure(INTARSIA_BAD_GRAMMAR,
                  fault.what() + (place.line > draft.place.line ? origin : ""), place, file);
  }
  cursor = {cursor.rest.substr(draft.text.size()),
            place_in_expression(draft.place, draft.text, draft.text.size())};
  cursor.skip_gap();
  return draft;
}

bool is_at_if(std::string_view text) {
  return text.starts_with("if") && !is_ascii_alphanumeric(text[2]) && text[2] != '_';
}

const char *advice_after_action(std::string_view word) {
  if (word == "else") {
    return "a guard has no `else`, so write another alternative after `|`";
  }
  if (word == "if") {
    return "an alternative has one guard, so join the conditions with `and`";
  }
  if (word.starts_with(kValueSign)) {
    return "an alternative has one `=>`, so begin the next with `|`, and to compare write `>=`";
  }
  return "the expression is whole before it, and only `if` or `|` may follow";
}

}  // namespace

void read_action(Cursor &cursor, DraftRule &rule, const std::string &file, Budget &budget) {
  rule.value = take_expression(cursor, file, budget);
  if (is_at_if(cursor.rest)) {
    cursor.advance(2);
    rule.guard = take_expression(cursor, file, budget);
  }
  if (!cursor.at_line_end() && !cursor.rest.starts_with('|')) {
    std::string_view line = cursor.rest_of_line();
    const std::string_view word = take_word(line);
    throw Failure(INTARSIA_BAD_GRAMMAR,
                  "unexpected " + excerpt(word) + "; " + advice_after_action(word), cursor.place,
                  file);
  }
}

}  // namespace intarsia
