// Mistakes in grammar text: each has a place, a cause and a way to mend it.
#include <algorithm>
#include <string>
#include <string_view>

#include <gmock/gmock.h>

#include "tests/abi/notation/read_as.h"
#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {
namespace {

struct Mistake {
  std::string_view text;
  std::string_view place;
  std::string_view words;
};

void expect_one_message(const std::string &message, const Mistake &mistake, const char *severity) {
  EXPECT_THAT(message, testing::StartsWith("test:" + std::string(mistake.place) + severity));
  EXPECT_THAT(message, testing::HasSubstr(std::string(mistake.words)));
  EXPECT_EQ(message.find('\n'), std::string::npos) << message;
}

void expect_errors(std::initializer_list<Mistake> mistakes) {
  for (const Mistake &mistake : mistakes) {
    SCOPED_TRACE(mistake.text);
    const client::Error error = error_of([&] { as_it_stands(mistake.text); });
    EXPECT_EQ(error.status(), INTARSIA_BAD_GRAMMAR);
    expect_one_message(error.what(), mistake, ": error: ");
  }
}

TEST(GrammarErrors, InQuotes) {
  expect_errors({{"S -> 'é' 'a", "1:10", "never closed"},
                 {"S -> ‘a'", "1:6", "never closed"},
                 {"S -> 'a \\", "1:6", "never closed"},
                 {"S -> 'it\\'s'", "1:12", "no escapes"},
                 {"S -> A' B", "1:7", "prime only if"},
                 {"%axiom 'it's'", "1:12", "double quotes"}});
}

TEST(GrammarErrors, InPhraseRules) {
  expect_errors({{"S -> A\n  B C", "2:3", "no arrow"},
                 {"S = A | B", "1:3", "no arrow here"},
                 {"S –> 'a' (B)", "1:3", "no arrow here"},
                 {"{ (a, b, c) }", "1:1", "unexpected `{`"},
                 {"S --> A", "1:3", "its arrow is"},
                 {"S -> A B -> C", "1:10", "one arrow"},
                 {"-> A", "1:1", "no nonterminal"},
                 {"'a' -> B", "1:1", "no nonterminal"},
                 {"ε -> B", "1:1", "unexpected `ε`"},
                 {"NP[NUM=sg] -> N", "1:3", "feature"},
                 {"S -> A (B)", "1:8", "alternatives"},
                 {"S -> A \\ B", "1:8", "only at its end"},
                 {"S -> A\u200BB", "1:7", "U+200B"},
                 {"S -> A \x1B", "1:8", "`\\x1B`"},
                 {"| A", "1:1", "continues no rule"},
                 {"A B -> B A", "1:1", "%start"}});
}

TEST(GrammarErrors, InBrackets) {
  expect_errors({{"S -> A [B] C", "1:8", "between two symbols"},
                 {"S -> [B]", "1:6", "either side"},
                 {"S -> A []", "1:8", "empty"},
                 {"S -> A [B", "1:8", "never closed"},
                 {"S -> A [B | C]", "1:11", "only symbols"},
                 {"S -> A [0,5]", "1:8", "decimal point"},
                 {"S -> A [1/2]", "1:8", "not a weight"},
                 {"S -> A [0]", "1:8", "positive"},
                 {"S -> A [-0.5]", "1:8", "positive"},
                 {"S -> A [nan]", "1:8", "finite"},
                 {"S -> A [1e999]", "1:8", "finite"}});
}

TEST(GrammarErrors, InInsertionSystems) {
  expect_errors({{"%axiom a\n(a, b)", "2:6", "three parts"},
                 {"%axiom a\n(a, b, c, d)", "2:9", "three parts"},
                 {"%axiom a\n(a, b, c", "2:9", "ends too soon"},
                 {"%axiom a\n(#, b, c)", "2:2", "comment"},
                 {"%axiom a\n(a, b | c, d)", "2:7", "quotes around punctuation"},
                 {"%axiom a\n(a, ε, c)", "2:1", "inserts nothing"},
                 {"%axiom a\n(a, b, c), (d, e, f)", "2:10", "one insertion a line"},
                 {"%axiom", "1:7", "ε for the empty string"},
                 {"%axiom a, b", "1:9", "one axiom a line"},
                 {"\n(a, b, c)", "2:1", "no axiom"}});
}

TEST(GrammarErrors, InTheWhole) {
  expect_errors({{"", "1:1", "no rules"},
                 {"%start S # and no more", "1:1", "no rules"},
                 {"%strat S", "1:1", "unknown directive `%strat`"},
                 {"%start 'S'", "1:8", "without quotes"},
                 {"%start S T", "1:10", "one nonterminal"},
                 {"%markers a", "1:11", "two terminals"},
                 {"%markers a b c", "1:14", "two terminals"},
                 {"%markers a b\n%markers c d", "2:1", "second"},
                 {"%axiom a\nS -> A", "2:1", "line 1 began an insertion system"},
                 {"S -> A\n(a, b, c)", "2:1", "line 1 began a phrase-structure"},
                 {" {\"symbols\": []}", "1:1", "JSON"}});
}

TEST(GrammarErrors, ComeSeveralAtOnceWithoutEchoes) {
  const client::Error error =
      error_of([] { grammar_from("S -> ( \\\n  A\nB C\n| D\nE -> 'f'\nG -> 'h"); });
  EXPECT_THAT(error.what(), testing::MatchesRegex("test:1:6: [^\n]*\ntest:3:1: [^\n]*\n"
                                                  "test:6:6: [^\n]*"));
}

TEST(GrammarErrors, StopAtTen) {
  const std::string message = error_of([] { grammar_from(repeat("prose\n", 500)); }).what();
  EXPECT_EQ(std::ranges::count(message, '\n'), 9);
}

TEST(GrammarWarnings, PointAtLegalSlips) {
  for (const Mistake &slip : {Mistake{"%axiom ε $", "1:8", "write 'ε' for a token"},
                              {"%axiom a\n(λ, b, a)", "2:2", "write ε for the empty string"},
                              {"S -> 'a' [0.1] [0.2]", "1:16", "second weight"},
                              {"S ->\n| 'a'", "1:1", "empty alternative"},
                              {"S -> A*\nA -> 'a'", "1:6", "`*` is no operator"},
                              {"S -> 'a' [0.5] | 'b' [0.5] | 'c'", "1:30", "already sum to 1"},
                              {"S -> '\xE4\xEE\xEC'", "1:1", "another code page"},
                              {"S -> 'caf\xA8\xA6'", "1:1", "another code page"},
                              {"S -> Nuon\nNoun -> 'a'", "1:6", "Noun"}}) {
    SCOPED_TRACE(slip.text);
    const v1::Diagnostics warnings = client::Grammar::read("test", slip.text).warnings;
    ASSERT_GT(warnings.diagnostics_size(), 0);
    expect_one_message(warnings.diagnostics(0).text(), slip, ": warning: ");
  }
}

TEST(GrammarWarnings, AreAbsentFromASoundGrammar) {
  for (const char *text : {"S -> ε\n| A* [0.5]\nA* -> 'λ' |", "%axiom 'ε' 'λ'\n(ε, a, ε)",
                           "S -> A [1] | 'b'\nA -> 'a'", "S -> '\xAB\xE0\xBB' 'cr\xE9\xE9s'"}) {
    EXPECT_EQ(client::Grammar::read("test", text).warnings.diagnostics_size(), 0) << text;
  }
}

}  // namespace
}  // namespace intarsia::test
