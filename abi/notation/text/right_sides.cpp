#include "abi/notation/text/right_sides.h"

#include <utility>

#include "abi/notation/text/foreign_signs.h"
#include "abi/notation/text/syntax.h"

namespace intarsia {
namespace {

using TokenKind = Token::Kind;

}  // namespace

SymbolId symbol_of(const Token &token, const Dialect &dialect, GrammarBuilder &builder) {
  switch (token.kind) {
    case TokenKind::kName:
      return builder.nonterminal(token.text, token.place,
                                 dialect.operators && token.text.starts_with('_'));
    case TokenKind::kPattern:
      return builder.pattern(token.text, token.text.substr(1, token.text.size() - 2), token.place,
                             {token.place.line, token.place.column + 1}, token.ignore_case);
    case TokenKind::kAny:
      return builder.any(token.place);
    default:
      return builder.literal(token.text, token.place, token.ignore_case);
  }
}

void doubt_escape(const Token &token, GrammarBuilder &builder) {
  const bool is_line_end = token.text == "\\n" || token.text == "\\r" || token.text == "\\r\\n";
  if (token.kind != TokenKind::kQuoted || (!is_line_end && token.text != "\\t")) {
    return;
  }
  std::string mend = "write the pattern /" + std::string(token.text) + '/';
  if (builder.split() != Split::kRaw) {
    mend = !is_line_end ? "a tab is free white space, so remove this"
           : builder.keeps_newlines()
               ? "for any line end write the pattern /\\n/"
               : "for any line end write the pattern /\\n/, under the lines `%ebnf`, `%split "
                 "tokens` and `%keep-newlines`";
  }
  builder.warn(token.place, v1::CODE_FOREIGN_SYNTAX,
               "quotes have no escapes, so this matches a backslash and a letter; " + mend +
                   ", or write a pattern with each backslash doubled if you mean those");
}

bool is_operator(const Token &token) {
  return token.kind == TokenKind::kCount || token.is('?') || token.is('*') || token.is('+');
}

RightSideReader::RightSideReader(Lexer &lexer, GrammarBuilder &builder, Weights &weights,
                                 Budget &budget)
    : lexer_(lexer), builder_(builder), weights_(weights), budget_(budget), transcript_(&budget) {
  levels_.emplace_back(budget);
}

// The first alternative has the place of the left side. Each other has that of its first token or,
// if it has none, of the bar before it.
std::optional<Place> RightSideReader::read(const DraftRule &left, Place place, bool after_bar) {
  while (levels_.size() > 1) {  // which a mistake left open
    levels_.pop_back();
  }
  levels_.front().rule.replaced = left.replaced;
  for (;; after_bar = true) {
    transcript_.clear();
    const Token first = next();
    const bool is_blank = first.kind == TokenKind::kEnd || first.is('|');
    begin_alternative(after_bar && !is_blank ? first.place : place);
    const Token end = read_alternative(first);
    DraftRule &rule = levels_.front().rule;
    weights_.note(rule, end);
    if (end.text.starts_with("#x") && holds_w3c_character(end.text.substr(0, end.text.find(' ')))) {
      builder_.warn(end.place, v1::CODE_FOREIGN_SYNTAX, kAdviceOnW3cCharacter);
    }
    builder_.add_rule(rule);
    if (end.kind == TokenKind::kEnd) {
      return is_blank ? std::optional(place) : std::nullopt;
    }
    place = end.place;
  }
}

Token RightSideReader::next(Position position) {
  Token token = lexer_.next(position);
  if (!lexer_.dialect().operators) {
    return token;
  }
  bool after_gap = lexer_.after_gap();
  if (token.kind == TokenKind::kEnd && levels_.size() > 1 && lexer_.join_next_line()) {
    token = lexer_.next(position);
    after_gap = true;
  }
  transcript_ += after_gap ? " " : "";
  origin_ = {token.place, transcript_.size()};
  transcript_ += lexer_.source();
  return token;
}

void RightSideReader::begin_alternative(Place place) {
  Level &level = levels_.back();
  level.rule.begin(place);
  level.operand.reset();
  level.context.reset();
  level.has_middle = false;
}

// Gives the bar or the end that follows.
Token RightSideReader::read_alternative(Token token) {
  for (; token.kind != TokenKind::kEnd && (!token.is('|') || levels_.size() > 1); token = next()) {
    read_part(token);
  }
  if (levels_.size() > 1) {
    lexer_.fail(levels_.back().origin.place, "this `(` is never closed; end the group with `)`");
  }
  check_alternative();
  return token;
}

void RightSideReader::read_part(const Token &token) {
  const bool operators = lexer_.dialect().operators;
  if (token.is_symbol()) {
    if (operators) {
      doubt_symbol(token);
    }
    add_item(builder_.term_for(symbol_of(token, lexer_.dialect(), builder_)), origin_);
  } else if (token.kind == TokenKind::kEpsilon) {
    add_item(Expressions::kEmpty, origin_);
  } else if (token.kind == TokenKind::kWeight) {
    read_weight(token);
  } else if (token.kind == TokenKind::kAction) {
    read_action(token);
  } else if (token.is('[') || token.kind == TokenKind::kNegation) {
    read_context(token);
  } else if (operators && is_operator(token)) {
    apply_operator(token);
  } else if (operators && token.is('(')) {
    open_group();
  } else if (token.is('|')) {
    end_alternative_of_group();
  } else if (token.is(')') && levels_.size() > 1) {
    close_group();
  } else {
    fail_unexpected(token);
  }
}

// Warns of quoted terminals that other notations read as a range or an escape.
void RightSideReader::doubt_symbol(const Token &token) {
  if (token.kind != TokenKind::kQuoted) {
    return;
  }
  if (lexer_.is_next("..'") || lexer_.is_next("..\"")) {
    builder_.warn(token.place, v1::CODE_FOREIGN_SYNTAX,
                  "each of the two dots matches any piece; for a range of characters, write a "
                  "pattern such as /[a-z]/");
  }
  doubt_escape(token, builder_);
}

void RightSideReader::add_item(Term term, Origin origin) {
  Level &level = levels_.back();
  if (!level.rule.right_context.empty()) {
    fail_context("a context stands between two symbols; brackets go only before or after them all");
  }
  level.rule.replacement.push_back(term);
  level.operand = origin;
  level.has_middle = true;
}

void RightSideReader::apply_operator(const Token &token) {
  Level &level = levels_.back();
  if (!level.operand && level.context) {
    fail_context("brackets hold a context, which cannot be repeated");
  }
  if (!level.operand) {
    lexer_.fail_unexpected(
        token, "an operator follows a symbol or a group, and a terminal goes in quotes");
  }
  if (const char before = transcript_[origin_.offset - 1];
      token.is('?') && (before == '*' || before == '+')) {
    builder_.warn(token.place, v1::CODE_FOREIGN_SYNTAX,
                  "`?` makes the repetition optional, not lazy, since every length is tried; "
                  "remove it");
  }
  Term &term = level.rule.replacement.back();
  term = builder_.operators().repetition(term, bounds_of_operator(lexer_.source()), token.place);
  builder_.operators().spell(term, std::string_view(transcript_).substr(level.operand->offset),
                             level.operand->place);
}

void RightSideReader::read_context(const Token &opener) {
  const Place place = opener.place;
  const Origin origin = origin_;
  const bool is_negated = opener.kind == TokenKind::kNegation;
  Level &level = levels_.back();
  level.context = place;
  level.operand.reset();
  Vec<SymbolId> &symbols = level.has_middle ? level.rule.right_context : level.rule.left_context;
  const std::size_t known = symbols.size();
  Token token = next(Position::kContext);
  if (token.is(']')) {
    lexer_.fail(place,
                "these brackets are empty; put a context in them, or write ε for the empty string");
  }
  for (; token.is_symbol() || token.kind == TokenKind::kEpsilon; token = next(Position::kContext)) {
    if (token.is_symbol()) {
      symbols.push_back(symbol_of(token, lexer_.dialect(), builder_));
    }
  }
  if (token.kind == TokenKind::kEnd) {
    lexer_.fail(place, "this `[` is never closed; end the context or weight with `]`");
  }
  if (!token.is(']')) {
    lexer_.fail_unexpected(
        token, is_negated ? "a context holds only symbols; to rule out several things, write "
                            "`![A] ![B]`, or give them a rule and write its name"
                          : "a context holds only symbols, and ends with `]`; an optional part is "
                            "`(…)?`, in a file with the line `%ebnf`");
  }
  if (is_negated) {
    const SymbolId negation = negation_of(Symbols(symbols).subspan(known), origin);
    symbols.resize(known);
    symbols.push_back(negation);
  }
}

// A message negates single symbols, so a longer row gets a helper.
SymbolId RightSideReader::negation_of(Symbols row, Origin origin) {
  if (row.empty()) {
    lexer_.fail(origin.place, "the empty string stands everywhere, so this never holds; remove it");
  }
  if (levels_.size() == 1 && levels_.front().rule.replaced.size() > 1) {
    lexer_.fail(origin.place, "a negated context needs a rule with one name on its left side");
  }
  const std::string_view written = std::string_view(transcript_).substr(origin.offset + 2);
  return kNegationMark |
         builder_.symbol_for_row(row, trim(written.substr(0, written.size() - 1)), origin.place);
}

void RightSideReader::read_weight(const Token &token) {
  Level &level = levels_.back();
  if (level.rule.weight) {
    builder_.warn(token.place, v1::CODE_IGNORED_WEIGHT,
                  "a second weight replaces the first; keep one of the two");
  }
  level.rule.weight = weights_.value(token);
  level.operand.reset();
}

void RightSideReader::read_action(const Token &sign) {
  if (levels_.size() > 1) {
    lexer_.fail(sign.place,
                "a group leaves no node, and so has no value; close it before `=>`, or give its "
                "alternatives a rule of their own and write that name here");
  }
  lexer_.take_action(levels_.front().rule);
}

void RightSideReader::open_group() {
  builder_.operators().check_nesting(levels_.size(), origin_.place);
  levels_.emplace_back(budget_).origin = origin_;
}

void RightSideReader::end_alternative_of_group() {
  check_alternative();
  Level &level = levels_.back();
  const DraftRule &rule = level.rule;
  level.alternatives.push_back(builder_.operators().expressions().annotated(
      rule.replacement, rule.left_context, rule.right_context, rule.weight));
  begin_alternative({});
}

void RightSideReader::close_group() {
  end_alternative_of_group();
  const Origin origin = levels_.back().origin;
  const Term group = builder_.operators().choice(levels_.back().alternatives);
  builder_.operators().spell(group, std::string_view(transcript_).substr(origin.offset),
                             origin.place);
  levels_.pop_back();
  add_item(group, origin);
}

void RightSideReader::check_alternative() const {
  const Level &level = levels_.back();
  if (!level.has_middle && !level.rule.left_context.empty()) {
    fail_context(
        "a context with nothing beside it could be on either side; write the symbols that it "
        "stands before or after, or ε");
  }
}

// Other notations have brackets for options and for classes of characters.
void RightSideReader::fail_context(const std::string &fault) const {
  lexer_.fail(*levels_.back().context,
              fault + "; an optional part is `X?` and a class of characters `/[a-z]/`" +
                  (lexer_.dialect().operators ? "" : ", in a file with the line `%ebnf`"));
}

void RightSideReader::fail_unexpected(const Token &token) const {
  const char *advice = "remove it, or put it in quotes if it is a terminal";
  const bool opens = token.is('(') || token.is('{');
  const std::string_view rest = lexer_.rest_of_line();
  const std::string_view inside = rest.substr(0, rest.find_first_of(")}|"));
  const bool is_set_off = opens || token.is('%');
  if (token.kind == TokenKind::kArrow) {
    advice = "a rule has one arrow, so begin each rule on a line of its own";
  } else if (const auto sign = builder_.find_nonterminal(kValueSign);
             sign && !lexer_.dialect().operators && !builder_.has_rule(*sign)) {
    advice = kAdviceOnValueSign;
  } else if (token.is('\\')) {
    advice = "a backslash continues a line only at its end, and escapes nothing";
  } else if (is_set_off && (is_stray_weight(inside) || (token.is('(') && !inside.empty() &&
                                                        digits_size(inside) == inside.size()))) {
    advice = "a weight goes in square brackets, as in [0.5], and rules need no numbers";
  } else if (is_set_off &&
             (lexer_.is_next(")") || lexer_.is_next("}") || names_the_empty_string(trim(inside)))) {
    advice = "for the empty string write ε, and put a terminal in quotes";
  } else if (!lexer_.dialect().operators && (opens || token.is(')') || token.is('}'))) {
    advice =
        "put it in quotes if it is a terminal; for groups and counts add the line `%ebnf`, or "
        "write them as alternatives";
  } else if (token.is('{')) {
    advice = "a count reads {2}, {1,3} or {2,}, and any number of rounds is `(…)*`";
  } else if (token.is(')')) {
    advice = "no group is open, so remove it, or put it in quotes if it is a terminal";
  }
  lexer_.fail_unexpected(token, advice);
}

}  // namespace intarsia
