// What grammar text means. Each spelling is also written out and read back.
#include <string>
#include <string_view>
#include <vector>

#include <gmock/gmock.h>

#include "tests/abi/notation/read_as.h"
#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {
namespace {

void expect_meaning(std::string_view text, std::string_view meaning) {
  SCOPED_TRACE(text);
  const v1::Grammar grammar = as_it_stands(text);
  EXPECT_EQ(outline(grammar), meaning);
  EXPECT_EQ(outline(grammar_from(write_grammar(grammar))), meaning);
}

template <class Written>
std::vector<std::string> places_of(const Written &items) {
  std::vector<std::string> places;
  for (const auto &item : items) {
    places.push_back(std::to_string(item.line()) + ':' + std::to_string(item.column()));
  }
  return places;
}

TEST(GrammarSyntax, NumbersAlternativesInFileOrderWithDuplicates) {
  expect_meaning("S -> A 'x' | 'y'\nA -> 'z'\nS -> 'y'",
                 "start S; /S/A <x>/; /S/<y>/; /A/<z>/; /S/<y>/");
}

TEST(GrammarSyntax, TakesEveryArrowWithOrWithoutSpaces) {
  for (const char *text : {"S->A", "S-> A", "S ->A", "S→A", "S → A", "S::=A", "S\t::=\u00A0A"}) {
    expect_meaning(text, "start S; /S/A/");
  }
}

TEST(GrammarSyntax, ReadsEmptyAlternatives) {
  expect_meaning("S -> | 'a' | ε |", "start S; /S//; /S/<a>/; /S//; /S//");
  expect_meaning("S -> 'ε' ε '' εs", "start S; /S/<ε> <> εs/");
}

TEST(GrammarSyntax, TheLastStartWins) {
  expect_meaning("%start A\nA -> B\n% start B # this one", "start B; /A/B/");
}

TEST(GrammarSyntax, QuotesHaveNoEscapes) {
  expect_meaning(R"(S -> '\' "it's" '"' '#' '|' '->' 'S' 'a''b')",
                 R"(start S; /S/<\> <it's> <"> <#> <|> <->> <S> <a> <b>/)");
}

TEST(GrammarSyntax, TakesCurlyQuotes) {
  expect_meaning("S -> ‘a’ “b” „c“ ”d” ‘o’clock’ “'\"”",
                 "start S; /S/<a> <b> <c> <d> <o’clock> <'\">/");
}

TEST(GrammarSyntax, ContinuesLines) {
  expect_meaning("S -> A \\\n# between\n  B\\ # beside\n| C", "start S; /S/A B/; /S/C/");
  expect_meaning("S -> A\n\n# between\n  | B | C\n| D", "start S; /S/A/; /S/B/; /S/C/; /S/D/");
  expect_meaning("S -> A # c:\\\nA -> B \\", "start S; /S/A/; /A/B/");
}

TEST(GrammarSyntax, KeepsTheOdditiesOfNltk) {
  expect_meaning("A->B -> C->D", "start A->B; /A->B/C->D/");
  expect_meaning("S -> A'b'\"c\"D", "start S; /S/A <b> <c> D/");
  expect_meaning("S -> A \\\n\nA -> B", "start S; /S/A/; /A/B/");
  expect_meaning("S -> 'New\u00A0\\\n   York'", "start S; /S/<New York>/");
  expect_meaning("S -> [0.1] A [0.5] B", "start S; /S/A B/ @0.5");
}

TEST(GrammarSyntax, TakesNamesFromTreebanksAndAnyScript) {
  expect_meaning("S -> PRP$ -LRB- , . VP/NP S\\NP NP^S <b> 文 имя",
                 "start S; /S/PRP$ -LRB- , . VP/NP S\\NP NP^S <b> 文 имя/");
  expect_meaning("-LRB-->'('", "start -LRB-; /-LRB-/<(>/");
}

TEST(GrammarSyntax, AQuoteIsAPrimeOnlyIfThatNameHasARule) {
  expect_meaning("%start E'\nE -> E' E'' E'''+' T'x'\nE'->A\nA E'' -> A B",
                 "start E'; /E/E' E'' E'' <+> T <x>/; /E'/A/; /A E''/A B/");
  expect_meaning("E’ -> ‘+’ E’", "start E’; /E’/<+> E’/");
  expect_meaning("S -> \\\nA'->'", "start S; /S/A <->>/");
  expect_meaning("S -> A' # \\\nA' -> B", "start S; /S/A'/; /A'/B/");
}

TEST(GrammarSyntax, ReadsContexts) {
  expect_meaning("A -> [L 'l'] B [R] [0.5]", "start A; L <l>/A/B/R @0.5");
  expect_meaning("A -> [L][M] B [R][ε][S]", "start A; L M/A/B/R S");
  expect_meaning("A -> [L] ε | ε [R]", "start A; L/A//; /A//R");
  expect_meaning("%start S\n'a' B -> 'a' 'b' | B 'a'", "start S; /<a> B/<a> <b>/; /<a> B/B <a>/");
}

TEST(GrammarSyntax, ANumberInBracketsIsAContextOnlyIfItHasARule) {
  expect_meaning("S -> A [1] | A [2] | A [1] [1.0] | A [3 ε]\n1 -> A",
                 "start S; /S/A/1; /S/A/ @2; /S/A/1 @1; /S/A/3; /1/A/");
  expect_meaning("0.5 -> A [.5]", "start 0.5; /0.5/A/ @0.5");
}

TEST(GrammarSyntax, KeepsEveryDigitOfAWeight) {
  expect_meaning("S -> [1.] | [ 2E3 ] | [+1e-05] | [0.30000000000000004] | [1e-300] | [1e300]",
                 "start S; /S// @1; /S// @2000; /S// @1e-05; /S// @0.30000000000000004; "
                 "/S// @1e-300; /S// @1e+300");
}

TEST(GrammarSyntax, ReadsInsertionSystems) {
  expect_meaning("%axiom 'ε' $ [2]\n%axiom ε\n('ε', a b, '$')\n(ε,c,) [0.5]",
                 "axiom <ε> <$> @2; axiom ; <ε>//<a> <b>/<$>; //<c>/ @0.5");
  expect_meaning("%axiom o'clock C# -> a'\"”’- # comment\n(',' ')', \\\n x, y)",
                 "axiom <o'clock> <C#> <->> <a'\"”’->; <,> <)>//<x>/<y>");
}

TEST(GrammarSyntax, EitherKindMayHaveMarkers) {
  expect_meaning("%markers ^ '$'\n%axiom ^ $", "markers <^> <$>; axiom <^> <$>");
  expect_meaning("S -> '^' '$'\n%markers ^ $", "start S; markers <^> <$>; /S/<^> <$>/");
}

TEST(GrammarSyntax, ComposesAccents) {
  const v1::Grammar grammar = grammar_from("E\u0301 -> 'e\u0301' 'é' É");
  EXPECT_EQ(outline(grammar), "start É; /É/<é> <é> É/");
  EXPECT_EQ(grammar.symbols_size(), 2);
}

TEST(GrammarSyntax, GivesPlacesInCharacters) {
  const v1::Grammar phrases = grammar_from("# é\n  É → 'ü' B | C \\\n  'd' |\n| ε");
  EXPECT_EQ(phrases.source(), "test");
  EXPECT_THAT(places_of(phrases.rules()), testing::ElementsAre("2:3", "2:15", "3:7", "4:3"));
  EXPECT_THAT(places_of(phrases.symbols()),
              testing::ElementsAre("2:3", "2:7", "2:11", "2:15", "3:3"));
  const v1::Grammar insertions = grammar_from("\n\t%axiom a\n (ε, b, a)");
  EXPECT_THAT(places_of(insertions.axioms()), testing::ElementsAre("2:2"));
  EXPECT_THAT(places_of(insertions.rules()), testing::ElementsAre("3:2"));
  EXPECT_THAT(places_of(insertions.symbols()), testing::ElementsAre("2:9", "3:6"));
}

}  // namespace
}  // namespace intarsia::test
