#include "abi/notation/text/statements.h"

#include <algorithm>
#include <utility>

#include "abi/notation/text/foreign_signs.h"
#include "abi/notation/text/skipped.h"
#include "abi/notation/text/syntax.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/unicode.h"

namespace intarsia {
namespace {

using Kind = Token::Kind;

constexpr const char *kInsertionShape =
    "an insertion has three parts, as in `(left, inserted, right)`, with ε for an empty context";

const char *advice_on_left_side(const Token &token) {
  if (is_operator(token)) {
    return "operators stand only after the arrow";
  }
  if (token.is('[') || token.kind == Kind::kWeight) {
    return "contexts and weights go after the arrow, as in `A -> [Before] B [After] [0.5]`, and "
           "there are no feature structures";
  }
  if (token.is('(') || token.is('{')) {
    return "a name holds no brackets, and there are no features or arguments; write a nonterminal "
           "for each value, such as NP_sg";
  }
  return "a rule reads `Name -> symbols`, and its arrow is `->`, `→` or `::=`";
}

const char *advice_on_directive(std::string_view name) {
  if (name == "ignore" || name == "extras") {
    return "white space is free already, and for comments and fillers write a line such as `%skip "
           "/#[^\\n]*/ 'um'`";
  }
  if (name == "import") {
    return "bring in another file with `%include 'name'`, or under `%ebnf` write a rule such as "
           "`Number -> /[0-9]+/`";
  }
  return "there are %start, %list, %axiom, %markers, %ebnf, %split, %ignore-case, %keep-newlines, "
         "%skip, %include, %export and %notation, and a comment begins with #";
}

}  // namespace

StatementReader::StatementReader(Lexer &lexer, GrammarBuilder &builder, Budget &budget)
    : lexer_(lexer),
      builder_(builder),
      rule_(budget),
      weights_(builder, !lexer.dialect().operators, budget),
      right_sides_(lexer, builder, weights_, budget) {}

void StatementReader::finish() {
  if (builder_.rule_count() > 0 || linkage_.includes.empty()) {
    builder_.finish();
  }
  weights_.warn_of_missing();
}

void StatementReader::read() {
  const Place place = lexer_.place();
  if (lexer_.skip('|')) {
    continue_phrase_rule(place);
    return;
  }
  open_rule_.reset();
  if (lexer_.skip('%')) {
    read_directive(place);
  } else if (lexer_.skip('(')) {
    read_insertion(place);
  } else {
    read_phrase_rule(place);
  }
}

void StatementReader::read_directive(Place place) {
  const std::string_view name = lexer_.next(Position::kWords).text;
  if (name == "start") {
    read_start(place);
  } else if (name == "axiom") {
    read_axiom(place);
  } else if (name == "list") {
    read_lists(place);
  } else if (name == "include") {
    read_include(place);
  } else if (name == "export") {
    read_exports(place);
  } else if (name == "markers") {
    read_markers(place);
  } else if (name == "split") {
    read_setting(place, "%split", kSplitNames, split_,
                 [](auto word) { return split_named(word).has_value(); });
  } else if (name == "notation") {
    read_setting(place, "%notation", kNotationNames, notation_,
                 [](auto word) { return notation_named(word).has_value(); });
  } else if (name == "ebnf") {
    if (lexer_.dialect().is_unquoted()) {
      lexer_.fail(place,
                  "%ebnf needs quotes around the terminals, which this notation lacks; keep one of "
                  "the two");
    }
    read_end("%ebnf stands alone on its line");
  } else if (name == "ignore-case") {
    read_end("%ignore-case stands alone on its line");
    builder_.set_ignore_case();
  } else if (name == "keep-newlines") {
    builder_.keep_newlines(place);
    read_end("%keep-newlines stands alone on its line");
  } else if (name == "skip") {
    read_skipped(lexer_, builder_);
  } else {
    lexer_.fail(place, "unknown directive " + excerpt('%' + std::string(name)) + "; " +
                           advice_on_directive(name));
  }
}

// Settings take effect before any statement is read, so they are only checked here.
void StatementReader::read_setting(Place place, const std::string &directive,
                                   std::string_view choices, std::string &chosen,
                                   bool (*is_choice)(std::string_view)) {
  const std::string advice =
      directive + " takes one of " + std::string(choices) + ", without quotes";
  const Token word = lexer_.next(Position::kWords);
  if (word.kind != Kind::kWord || !is_choice(word.text)) {
    lexer_.fail_unexpected(word, advice);
  }
  if (!chosen.empty() && chosen != word.text) {
    lexer_.fail(place, "a second " + directive + " contradicts the first; keep one of the two");
  }
  chosen = word.text;
  read_end(advice);
}

void StatementReader::read_end(const std::string &advice) {
  if (const Token end = lexer_.next(Position::kWords); end.kind != Kind::kEnd) {
    lexer_.fail_unexpected(end, advice);
  }
}

void StatementReader::read_start(Place place) {
  constexpr const char *kAdvice = "%start takes one nonterminal, without quotes, as in `%start S`";
  builder_.require(GrammarBuilder::Kind::kPhrase, place);
  const Token name = lexer_.next(Position::kRightSide);
  if (name.kind != Kind::kName) {
    lexer_.fail_unexpected(name, kAdvice);
  }
  builder_.set_start(symbol_of(name, lexer_.dialect(), builder_));
  read_end(kAdvice);
}

void StatementReader::read_lists(Place place) {
  builder_.require(GrammarBuilder::Kind::kPhrase, place);
  if (lexer_.dialect().is_unquoted()) {
    lexer_.fail(place, "%list needs quotes around the terminals, which this notation lacks");
  }
  Token name = lexer_.next(Position::kRightSide);
  do {
    if (name.kind != Kind::kName || name.text.find_first_of(",=") != std::string_view::npos) {
      lexer_.fail_unexpected(
          name,
          "%list takes only names, as in `%list Room Device`; their entries come "
          "at run time, as with --list Room=FILE");
    }
    const SymbolId id = symbol_of(name, lexer_.dialect(), builder_);
    if (builder_.symbol(id).hidden()) {
      lexer_.fail(name.place, "an entry leaves a node, so a list cannot be hidden; drop the `_`");
    }
    builder_.add_list(id, name.place);
    name = lexer_.next(Position::kRightSide);
  } while (name.kind != Kind::kEnd);
}

void StatementReader::read_include(Place place) {
  constexpr const char *kAdvice = "%include takes one name in quotes, as in `%include 'rooms.cfg'`";
  builder_.require(GrammarBuilder::Kind::kPhrase, place);
  const Token name = lexer_.next(Position::kWords);
  if (name.kind != Kind::kQuoted || name.text.empty()) {
    lexer_.fail_unexpected(name, kAdvice);
  }
  linkage_.includes.push_back({std::string(name.text), name.place});
  read_end(kAdvice);
}

void StatementReader::read_exports(Place place) {
  builder_.require(GrammarBuilder::Kind::kPhrase, place);
  Token name = lexer_.next(Position::kRightSide);
  do {
    if (name.kind != Kind::kName) {
      lexer_.fail_unexpected(name, "%export takes only names, as in `%export Date Time`");
    }
    linkage_.exports.push_back({to_nfc(name.text), name.place});
    name = lexer_.next(Position::kRightSide);
  } while (name.kind != Kind::kEnd);
}

void StatementReader::read_markers(Place place) {
  constexpr const char *kAdvice = "%markers takes two terminals, as in `%markers '<s>' '</s>'`";
  std::vector<SymbolId> markers;
  Token token = lexer_.next(Position::kWords);
  for (; token.is_symbol() && markers.size() < 2; token = lexer_.next(Position::kWords)) {
    markers.push_back(symbol_of(token, lexer_.dialect(), builder_));
  }
  if (markers.size() < 2 || token.kind != Kind::kEnd) {
    lexer_.fail_unexpected(token, kAdvice);
  }
  builder_.set_markers({markers[0], markers[1]}, place);
}

void StatementReader::read_axiom(Place place) {
  builder_.require(GrammarBuilder::Kind::kInsertion, place);
  rule_.begin(place);
  const auto [end, has_epsilon] = read_words(rule_.replacement);
  if (rule_.replacement.empty() && !has_epsilon) {
    lexer_.fail_unexpected(end, "%axiom takes its symbols, or ε for the empty string");
  }
  read_weight_and_end(end, "write one axiom a line, and put punctuation in quotes");
  builder_.add_axiom(rule_);
}

void StatementReader::read_insertion(Place place) {
  builder_.require(GrammarBuilder::Kind::kInsertion, place);
  rule_.begin(place);
  for (const auto &[part, closer] : {std::pair{&rule_.left_context, ','},
                                     {&rule_.replacement, ','},
                                     {&rule_.right_context, ')'}}) {
    if (const Token end = read_words(*part).end; !end.is(closer)) {
      lexer_.fail_unexpected(end, std::string(kInsertionShape) + " and quotes around punctuation");
    }
  }
  if (rule_.replacement.empty()) {
    lexer_.fail(place, "this rule inserts nothing; put symbols in its middle part, or remove it");
  }
  read_weight_and_end(lexer_.next(Position::kWords),
                      "write one insertion a line, and after it at most a weight such as [0.5]");
  builder_.add_rule(rule_);
}

StatementReader::Words StatementReader::read_words(Vec<SymbolId> &symbols) {
  std::optional<Place> epsilon;
  Token token = lexer_.next(Position::kWords);
  for (; token.is_symbol() || token.kind == Kind::kEpsilon; token = lexer_.next(Position::kWords)) {
    if (token.kind == Kind::kEpsilon) {
      epsilon = token.place;
    } else {
      const SymbolId count = builder_.symbol_count();
      symbols.push_back(symbol_of(token, lexer_.dialect(), builder_));
      if (symbols.back() == count && token.kind == Kind::kWord && is_sign_of_empty(token.text)) {
        builder_.warn(token.place, v1::CODE_DOUBTFUL_EMPTY,
                      excerpt(token.text) +
                          " is a token here; write ε for the empty string, or put it in quotes");
      }
    }
  }
  if (lexer_.dialect().operators && (is_operator(token) || token.is('(') || token.is('|'))) {
    lexer_.fail_unexpected(
        token,
        "groups and repetitions need nonterminals, which an insertion system lacks; write a rule "
        "for each case, or put it in quotes if it is a terminal");
  }
  if (epsilon && !symbols.empty()) {
    builder_.warn(*epsilon, v1::CODE_DOUBTFUL_EMPTY,
                  "a bare ε is the empty string and adds nothing; write 'ε' for a token");
  }
  return {token, epsilon.has_value()};
}

void StatementReader::read_weight_and_end(Token token, const char *advice) {
  if (token.kind == Kind::kWeight) {
    rule_.weight = weights_.value(token);
    token = lexer_.next(Position::kWords);
  }
  if (token.kind != Kind::kEnd) {
    lexer_.fail_unexpected(token, advice);
  }
}

void StatementReader::read_phrase_rule(Place place) {
  open_rule_ = OpenRule{.is_faulty = true};
  read_left_side(place);
  open_rule_ = OpenRule{};
  open_rule_->blank_end = right_sides_.read(rule_, place, false);
}

void StatementReader::continue_phrase_rule(Place place) {
  if (!open_rule_) {
    lexer_.fail(place, "this `|` continues no rule; put it below one such as `S -> 'a'`");
  }
  if (open_rule_->is_faulty) {  // which has been reported
    lexer_.abandon_statement();
    return;
  }
  if (const std::optional<Place> blank = open_rule_->blank_end) {
    builder_.warn(*blank, v1::CODE_DOUBTFUL_EMPTY,
                  "an empty alternative stands before the next line's `|`; write ε if you mean it, "
                  "or else remove that `|` and join the lines with \\");
  }
  open_rule_->blank_end.reset();
  open_rule_->blank_end = right_sides_.read(rule_, place, true);
}

void StatementReader::read_left_side(Place place) {
  rule_.replaced.clear();
  std::optional<Place> foreign_arrow;
  const bool is_like_action =
      lexer_.dialect().operators && (lexer_.is_next(kValueSign) || lexer_.is_next("if "));
  Token token = lexer_.next(Position::kLeftSide);
  for (; token.is_symbol(); token = lexer_.next(Position::kLeftSide)) {
    if (rule_.replaced.size() == 1 && token.kind != Kind::kQuoted && is_foreign_arrow(token.text)) {
      foreign_arrow = token.place;
    }
    rule_.replaced.push_back(symbol_of(token, lexer_.dialect(), builder_));
  }
  if (is_like_action && token.kind != Kind::kArrow) {
    lexer_.fail(place, "a value or a guard stays with its alternative; end the line above with \\");
  }
  if (foreign_arrow && token.kind != Kind::kArrow) {
    lexer_.fail(*foreign_arrow, "this is no arrow here; write `->`, `→` or `::=`");
  }
  if (token.kind == Kind::kEnd || token.is('|')) {
    lexer_.fail(place,
                "this line has no arrow; write a rule as `Name -> symbols` or `(left, inserted, "
                "right)`, a comment after #, and \\ at the end of a line that goes on");
  }
  if (token.kind != Kind::kArrow) {
    lexer_.fail_unexpected(token, advice_on_left_side(token));
  }
  builder_.require(GrammarBuilder::Kind::kPhrase, place);
  if (rule_.replaced.empty()) {
    lexer_.fail(place,
                "the left side has no nonterminal; write a name there, such as ROOT for a "
                "treebank's unlabelled root, or `|` for the arrow to go on with the rule above");
  }
  if (std::ranges::all_of(rule_.replaced,
                          [&](SymbolId id) { return builder_.symbol(id).terminal(); })) {
    lexer_.fail(place, "the left side has no nonterminal; write a name there, without quotes");
  }
}

}  // namespace intarsia
