#include "abi/notation/abnf/abnf_elements.h"

#include <algorithm>
#include <string>
#include <utility>

#include "abi/notation/text/syntax.h"
#include "abi/text/diagnostic_text.h"

namespace intarsia {
namespace {

Bounds bounds_of_repeat(std::string_view repeat) {
  const std::size_t star = repeat.find('*');
  const std::uint32_t min = repeat_count(repeat.substr(0, star));
  if (star == std::string_view::npos) {
    return {min, min};
  }
  return {min, repeat.ends_with('*') ? kUnbounded : repeat_count(repeat.substr(star + 1))};
}

const char *advice_in_abnf(const AbnfToken &token) {
  if (quote_size(token.text) > 1) {
    return "a word processor has curled this quote; type a straight `\"`";
  }
  switch (token.text.front()) {
    case '|':
      return "ABNF divides alternatives with `/`";
    case '"':
    case '%':
      return "this string is never closed; it ends on its line, and a quote in it is %x22";
    case '\'':
      return "ABNF has strings in double quotes, and %s\"…\" for those whose case counts";
    case '#':
      return "a comment begins with `;`, and HTTP's list `1#x` is `x *( OWS \",\" OWS x )`";
    case '=':
    case ':':
      return "a rule reads `name = elements`, and begins on a line of its own";
    case '+':
    case '?':
    case '{':
      return "ABNF has `*x` and `1*x` for repetitions, and `[x]` for an option";
    default:
      return "remove it, or put it in double quotes if it is to be matched";
  }
}

}  // namespace

AbnfElementReader::AbnfElementReader(GrammarBuilder &builder, SymbolFor symbol_for, Budget &budget)
    : builder_(builder), symbol_for_(std::move(symbol_for)), budget_(budget), terminals_(builder) {}

Vec<AbnfAlternative> AbnfElementReader::read(AbnfTokens tokens) {
  levels_.clear();
  open(tokens.front());
  for (const AbnfToken &token : tokens.subspan(1)) {
    budget_.spend(16);
    read_token(token);
  }
  if (const AbnfToken &opening = *levels_.back().opening; levels_.size() > 1) {
    builder_.fail(opening.place, "this " + excerpt(opening.text) +
                                     " is never closed; end it with " +
                                     (opening.is('(') ? "`)`" : "`]`"));
  }
  end_alternative();
  return std::move(levels_.back().alternatives);
}

void AbnfElementReader::read_token(const AbnfToken &token) {
  using enum AbnfToken::Kind;
  Level &level = levels_.back();
  if (token.kind == kName) {
    add_element(symbol_for_(token), token);
  } else if (token.kind == kString || token.kind == kNumber) {
    add_element(terminals_.term_for(token), token);
  } else if (token.kind == kProse) {
    if (level.repeat == nullptr || bounds_of_repeat(level.repeat->text).max > 0) {
      builder_.fail(token.place, excerpt(token.text) +
                                     " is prose, which no parser can follow; put the rule that it "
                                     "describes in its place");
    }
    add_element(Expressions::kEmpty, token);
  } else if (token.kind == kRepeat && level.repeat == nullptr) {
    level.repeat = &token;
  } else if (token.is('(') || token.is('[')) {
    builder_.operators().check_nesting(levels_.size(), token.place);
    open(token);
  } else if (token.is('/')) {
    end_alternative();
    level.divider = &token;
  } else if ((token.is(')') && level.opening->is('(')) ||
             (token.is(']') && level.opening->is('['))) {
    close(token);
  } else {
    fail_unexpected(token);
  }
}

void AbnfElementReader::open(const AbnfToken &token) {
  levels_.push_back({&token, &token, Vec<AbnfAlternative>(&budget_), Vec<Term>(&budget_)});
}

void AbnfElementReader::close(const AbnfToken &token) {
  end_alternative();
  const AbnfToken &opening = *levels_.back().opening;
  Vec<Term> terms(&budget_);
  std::ranges::transform(levels_.back().alternatives, std::back_inserter(terms),
                         &AbnfAlternative::term);
  levels_.pop_back();
  Operators &operators = builder_.operators();
  const Term group = operators.repetition(operators.choice(terms),
                                          opening.is('[') ? kOptional : Bounds{}, opening.place);
  spell(group, opening, token);
  add_element(group, token);
}

void AbnfElementReader::end_alternative() {
  Level &level = levels_.back();
  if (level.repeat != nullptr) {
    builder_.fail(
        level.repeat->place,
        "nothing follows this repeat; in ABNF it stands before its element, as in `1*DIGIT`");
  }
  if (level.parts.empty()) {
    builder_.fail(level.divider->place, "nothing follows this " + excerpt(level.divider->text) +
                                            "; write an element, or \"\" for the empty string");
  }
  level.alternatives.push_back(
      {builder_.operators().expressions().sequence(level.parts), level.divider[1].place});
  level.parts.clear();
}

void AbnfElementReader::add_element(Term term, const AbnfToken &last) {
  Level &level = levels_.back();
  if (const AbnfToken *repeat = std::exchange(level.repeat, nullptr)) {
    term = builder_.operators().repetition(term, bounds_of_repeat(repeat->text), repeat->place);
    spell(term, *repeat, last);
  }
  level.parts.push_back(term);
}

void AbnfElementReader::spell(Term term, const AbnfToken &first, const AbnfToken &last) {
  std::string text;
  for (const AbnfToken *token = &first; token <= &last && text.size() <= kMaxSpellingBytes;
       ++token) {
    text.append(token->after_gap && token != &first ? " " : "").append(token->text);
  }
  builder_.operators().spell(term, text, first.place);
}

void AbnfElementReader::fail_unexpected(const AbnfToken &token) const {
  builder_.fail(token.place, "unexpected " + excerpt(token.text) + "; " + advice_in_abnf(token));
}

}  // namespace intarsia
