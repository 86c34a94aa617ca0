#include "abi/notation/statements.h"

#include <algorithm>
#include <utility>

#include "abi/notation/syntax.h"

namespace intarsia {
namespace {

using Kind = Token::Kind;
using Mode = Lexer::Mode;

constexpr const char *kInsertionShape =
    "an insertion has three parts, as in `(left, inserted, right)`, with ε for an empty context";

bool is_symbol(const Token &token) {
  return token.kind == Kind::kName || token.kind == Kind::kWord || token.kind == Kind::kQuoted;
}

const char *advice_on_right_side(const Token &token) {
  if (token.kind == Kind::kArrow) {
    return "a rule has one arrow, so begin each rule on a line of its own";
  }
  if (token.is('(') || token.is(')') || token.is('{') || token.is('}')) {
    return "put it in quotes if it is a terminal, and write groups and options as alternatives";
  }
  return token.is('\\') ? "a backslash continues a line only at its end, and escapes nothing"
                        : "remove it, or put it in quotes if it is a terminal";
}

const char *advice_on_left_side(const Token &token) {
  if (token.is('[') || token.kind == Kind::kWeight) {
    return "contexts and weights go after the arrow, as in `A -> [Before] B [After] [0.5]`, and "
           "there are no feature structures";
  }
  return "a rule reads `Name -> symbols`, and its arrow is `->`, `→` or `::=`";
}

}  // namespace

void StatementReader::read() {
  const Place place = lexer_->place();
  if (lexer_->skip('|')) {
    continue_phrase_rule(place);
    return;
  }
  open_rule_.reset();
  if (lexer_->skip('%')) {
    read_directive(place);
  } else if (lexer_->skip('(')) {
    read_insertion(place);
  } else {
    read_phrase_rule(place);
  }
}

void StatementReader::read_directive(Place place) {
  const std::string_view name = lexer_->next(Mode::kWords).text;
  if (name == "start") {
    read_start(place);
  } else if (name == "axiom") {
    read_axiom(place);
  } else if (name == "markers") {
    read_markers(place);
  } else {
    lexer_->fail(place, "unknown directive " + excerpt('%' + std::string(name)) +
                            "; there are %start, %axiom and %markers, and a comment begins with #");
  }
}

void StatementReader::read_start(Place place) {
  constexpr const char *kAdvice = "%start takes one nonterminal, without quotes, as in `%start S`";
  draft_->require(Draft::Kind::kPhrase, place);
  const Token name = lexer_->next(Mode::kRightSide);
  if (name.kind != Kind::kName) {
    fail_unexpected(name, kAdvice);
  }
  draft_->set_start(draft_->symbol(name));
  if (const Token end = lexer_->next(Mode::kRightSide); end.kind != Kind::kEnd) {
    fail_unexpected(end, kAdvice);
  }
}

void StatementReader::read_markers(Place place) {
  constexpr const char *kAdvice = "%markers takes two terminals, as in `%markers '<s>' '</s>'`";
  std::vector<SymbolId> markers;
  Token token = lexer_->next(Mode::kWords);
  for (; is_symbol(token) && markers.size() < 2; token = lexer_->next(Mode::kWords)) {
    markers.push_back(draft_->symbol(token));
  }
  if (markers.size() < 2 || token.kind != Kind::kEnd) {
    fail_unexpected(token, kAdvice);
  }
  draft_->set_markers({markers[0], markers[1]}, place);
}

void StatementReader::read_axiom(Place place) {
  draft_->require(Draft::Kind::kInsertion, place);
  rule_.begin(place);
  const auto [end, has_epsilon] = read_words(rule_.replacement);
  if (rule_.replacement.empty() && !has_epsilon) {
    fail_unexpected(end, "%axiom takes its symbols, or ε for the empty string");
  }
  read_weight_and_end(end, "write one axiom a line, and put punctuation in quotes");
  draft_->add_axiom(rule_);
}

void StatementReader::read_insertion(Place place) {
  draft_->require(Draft::Kind::kInsertion, place);
  rule_.begin(place);
  for (const auto &[part, closer] : {std::pair{&rule_.left_context, ','},
                                     {&rule_.replacement, ','},
                                     {&rule_.right_context, ')'}}) {
    if (const Token end = read_words(*part).end; !end.is(closer)) {
      fail_unexpected(end, std::string(kInsertionShape) + " and quotes around punctuation");
    }
  }
  if (rule_.replacement.empty()) {
    lexer_->fail(place, "this rule inserts nothing; put symbols in its middle part, or remove it");
  }
  read_weight_and_end(lexer_->next(Mode::kWords),
                      "write one insertion a line, and after it at most a weight such as [0.5]");
  draft_->add_rule(rule_);
}

StatementReader::Words StatementReader::read_words(std::vector<SymbolId> &symbols) {
  std::optional<Place> epsilon;
  Token token = lexer_->next(Mode::kWords);
  for (; is_symbol(token) || token.kind == Kind::kEpsilon; token = lexer_->next(Mode::kWords)) {
    if (token.kind == Kind::kEpsilon) {
      epsilon = token.place;
    } else {
      symbols.push_back(draft_->symbol(token));
    }
  }
  if (epsilon && !symbols.empty()) {
    draft_->warn(*epsilon, "a bare ε is the empty string and adds nothing; write 'ε' for a token");
  }
  return {token, epsilon.has_value()};
}

void StatementReader::read_weight_and_end(Token token, const char *advice) {
  if (token.kind == Kind::kWeight) {
    rule_.weight = draft_->weight(token);
    token = lexer_->next(Mode::kWords);
  }
  if (token.kind != Kind::kEnd) {
    fail_unexpected(token, advice);
  }
}

void StatementReader::read_phrase_rule(Place place) {
  open_rule_ = OpenRule{.is_faulty = true};
  read_left_side(place);
  open_rule_ = OpenRule{};
  read_alternatives(place, false);
}

void StatementReader::continue_phrase_rule(Place place) {
  if (!open_rule_) {
    lexer_->fail(place, "this `|` continues no rule; put it below one such as `S -> 'a'`");
  }
  if (open_rule_->is_faulty) {  // which has been reported
    lexer_->abandon_statement();
    return;
  }
  if (const std::optional<Place> blank = open_rule_->blank_end) {
    draft_->warn(*blank,
                 "an empty alternative stands before the next line's `|`; write ε if you mean it, "
                 "or else remove that `|` and join the lines with \\");
  }
  read_alternatives(place, true);
}

void StatementReader::read_left_side(Place place) {
  rule_.replaced.clear();
  std::optional<Place> foreign_arrow;
  Token token = lexer_->next(Mode::kLeftSide);
  for (; is_symbol(token); token = lexer_->next(Mode::kLeftSide)) {
    if (rule_.replaced.size() == 1 && token.kind == Kind::kName && is_foreign_arrow(token.text)) {
      foreign_arrow = token.place;
    }
    rule_.replaced.push_back(draft_->symbol(token));
  }
  if (foreign_arrow && token.kind != Kind::kArrow) {
    lexer_->fail(*foreign_arrow, "this is no arrow here; write `->`, `→` or `::=`");
  }
  if (token.kind == Kind::kEnd || token.is('|')) {
    lexer_->fail(place,
                 "this line has no arrow; write a rule as `Name -> symbols` or `(left, inserted, "
                 "right)`, a comment after #, and \\ at the end of a line that goes on");
  }
  if (token.kind != Kind::kArrow) {
    fail_unexpected(token, advice_on_left_side(token));
  }
  draft_->require(Draft::Kind::kPhrase, place);
  if (std::ranges::all_of(rule_.replaced, [&](SymbolId id) { return draft_->is_terminal(id); })) {
    lexer_->fail(place, "the left side has no nonterminal; write a name there, without quotes");
  }
}

// The first alternative has the place of the left side. Each other has that of its first token or,
// if it has none, of the bar before it.
void StatementReader::read_alternatives(Place place, bool after_bar) {
  for (;; after_bar = true) {
    const Token first = lexer_->next(Mode::kRightSide);
    const bool is_blank = first.kind == Kind::kEnd || first.is('|');
    rule_.begin(after_bar && !is_blank ? first.place : place);
    const Token end = read_alternative(first);
    draft_->add_rule(rule_);
    if (end.kind == Kind::kEnd) {
      open_rule_ = OpenRule{.blank_end = is_blank ? std::optional(place) : std::nullopt};
      return;
    }
    place = end.place;
  }
}

// Gives the bar or the end that follows.
Token StatementReader::read_alternative(Token token) {
  bool has_middle = false;
  Place context;
  for (; token.kind != Kind::kEnd && !token.is('|'); token = lexer_->next(Mode::kRightSide)) {
    if (is_symbol(token) || token.kind == Kind::kEpsilon) {
      if (!rule_.right_context.empty()) {
        lexer_->fail(context,
                     "a context stands between two symbols; brackets go only before or after them "
                     "all, and an optional part needs an alternative of its own");
      }
      if (is_symbol(token)) {
        rule_.replacement.push_back(draft_->symbol(token));
      }
      has_middle = true;
    } else if (token.is('[')) {
      context = token.place;
      read_context(context, has_middle ? rule_.right_context : rule_.left_context);
    } else if (token.kind == Kind::kWeight) {
      if (rule_.weight) {
        draft_->warn(token.place, "a second weight replaces the first; keep one of the two");
      }
      rule_.weight = draft_->weight(token);
    } else {
      fail_unexpected(token, advice_on_right_side(token));
    }
  }
  if (!has_middle && !rule_.left_context.empty()) {
    lexer_->fail(context,
                 "a context with nothing beside it could be on either side; write the symbols that "
                 "it stands before or after, or ε");
  }
  return token;
}

void StatementReader::read_context(Place place, std::vector<SymbolId> &symbols) {
  Token token = lexer_->next(Mode::kRightSide);
  if (token.is(']')) {
    lexer_->fail(place, "these brackets are empty; put a context in them, or remove them");
  }
  for (; is_symbol(token) || token.kind == Kind::kEpsilon; token = lexer_->next(Mode::kRightSide)) {
    if (is_symbol(token)) {
      symbols.push_back(draft_->symbol(token));
    }
  }
  if (token.kind == Kind::kEnd) {
    lexer_->fail(place, "this `[` is never closed; end the context or weight with `]`");
  }
  if (!token.is(']')) {
    fail_unexpected(token, "a context holds only symbols, and ends with `]`");
  }
}

void StatementReader::fail_unexpected(const Token &token, const std::string &advice) const {
  if (token.kind == Kind::kEnd) {
    const char *what = token.text.empty() ? "the line ends too soon; "
                                          : "a # without quotes begins a comment, too soon here; ";
    lexer_->fail(token.place, what + advice);
  }
  if (token.kind == Kind::kOther && token.text == "\u200B") {
    lexer_->fail(token.place, "an invisible zero-width space (U+200B) stands here; delete it");
  }
  lexer_->fail(token.place, "unexpected " + excerpt(token.text) + "; " + advice);
}

}  // namespace intarsia
