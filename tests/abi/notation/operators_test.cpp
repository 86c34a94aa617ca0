// What `%ebnf`, `%split` and `%ignore-case` mean, and how they are written out again.
#include <cmath>
#include <string>

#include <gmock/gmock.h>

#include "tests/abi/notation/read_as.h"

namespace intarsia::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

std::string parses(const std::string &right_side, std::string_view sentence) {
  return count_of(TestParser("%ebnf\nS -> " + right_side), sentence);
}

std::string rewritten(const std::string &right_side) {
  const std::string text = write_grammar(grammar_from("%ebnf\nS -> " + right_side));
  return text.substr(text.find("-> ") + 3, text.size() - text.find("-> ") - 4);
}

TEST(Operators, NumberTheirRulesAfterTheWrittenOnes) {
  const v1::Grammar grammar = grammar_from("%ebnf\nS -> 'a'* B?\nB -> ('b' | 'c')+ 'a'*");
  EXPECT_EQ(outline(grammar),
            "start S; /S/'a'* B?/; /B/('b' | 'c')+ 'a'*/; /'a'*//; /'a'*/'a'* <a>/; /B?/B/; /B?//; "
            "/('b' | 'c')+/<b>/; /('b' | 'c')+/<c>/; /('b' | 'c')+/('b' | 'c')+ <b>/; "
            "/('b' | 'c')+/('b' | 'c')+ <c>/");
  for (const v1::Symbol &symbol : grammar.symbols()) {
    EXPECT_EQ(symbol.hidden(), symbol.name().size() > 1) << symbol.name();
    EXPECT_EQ(symbol.written(), symbol.hidden() ? symbol.name() : "");
  }
}

TEST(Operators, AddNoAmbiguityOfTheirOwn) {
  for (const char *side : {"'a'*", "'a'+", "'a'{3}", "'a'{1,5}", "'a'{2,}", "'a'{,4}", "('a'?)*",
                           "('a'*)*", "('a'+)+", "('a'?){2,4}", "('a'* 'b'*)*", "('a'+ | 'b')*",
                           "('a' | ε){5}", "/a?/+", "('a' | 'a')*", "('a'? 'b'?){3}"}) {
    EXPECT_EQ(parses(side, "a a a"), "1") << side;
  }
  for (const char *side : {"('a'?)?", "('a'*)+", "('a'? 'b'?){1,3}", "'a'{0}", "(ε)*", "()"}) {
    EXPECT_EQ(parses(side, "ε"), "1") << side;
  }
}

TEST(Operators, KeepTheAmbiguityThatIsWritten) {
  EXPECT_EQ(parses("'a'? 'a'?", "a"), "2");
  EXPECT_EQ(parses("'a'* 'a'*", "a a"), "3");
  EXPECT_EQ(parses("('a' | 'a' 'a')+", "a a a"), "3");
}

TEST(Operators, NeedRulesLinearInACount) {
  const v1::Grammar grammar = grammar_from("%ebnf\nS -> 'a'{1000,2000}");
  EXPECT_LT(grammar.SerializeAsString().size(), 100'000);
  const TestParser parser(grammar);
  for (const auto &[count, accepted] :
       {std::pair{999, false}, {1000, true}, {2000, true}, {2001, false}}) {
    EXPECT_EQ(parser.accepts(repeat("a", count)), accepted) << count;
  }
}

TEST(Operators, TakeWeightsAndContextsInGroups) {
  const TestParser weighted("%ebnf\nS -> ('a' [0.5] | 'b' [0.25])+ [0.5]");
  EXPECT_NEAR(weighted.parse("a b a", {.derivations = 1, .best = true}).derivations(0).log_weight(),
              std::log(1.0 / 32), 1e-9);
  const TestParser guarded("%ebnf\nS -> ('a' | ['a'] 'b')+");
  EXPECT_TRUE(guarded.accepts("a b a b"));
  EXPECT_FALSE(guarded.accepts("a b b"));
}

TEST(Operators, HideNothingFromAContext) {
  const TestParser parser(
      "%ebnf\nS -> Det 'red'? (V | C)\nDet -> 'an' [V] | 'a' [C] | 'a' ['red']\nV -> 'egg'\nC -> "
      "'pear'");
  EXPECT_TRUE(parser.accepts("an egg"));
  EXPECT_TRUE(parser.accepts("a red egg"));
  EXPECT_FALSE(parser.accepts("an red egg"));
  EXPECT_FALSE(parser.accepts("a egg"));
}

TEST(Operators, LetAGroupGoOnOverLines) {
  const v1::Grammar grammar = grammar_from("%ebnf\nS -> ( 'a'  # one\n\n   | 'b'\n )*\nT -> S");
  EXPECT_EQ(grammar.symbols(3).written(), "( 'a' | 'b' )*");
}

TEST(Operators, TellTerminalsApartByKindAndCase) {
  const v1::Grammar grammar = grammar_from("S -> . '.' '.'i /[^/]\\/+/ /x/i '/x/' 'a'it\n%ebnf");
  ASSERT_EQ(grammar.symbols_size(), 9);
  EXPECT_TRUE(grammar.symbols(1).any());
  EXPECT_TRUE(grammar.symbols(3).ignore_case());
  EXPECT_EQ(grammar.symbols(4).pattern(), "[^/]\\/+");
  EXPECT_EQ(grammar.symbols(5).name(), "/x/");
  EXPECT_TRUE(grammar.symbols(5).ignore_case());
  EXPECT_EQ(grammar.symbols(8).name(), "it");
  EXPECT_EQ(grammar_from(grammar.SerializeAsString()).SerializeAsString(),
            grammar.SerializeAsString());
}

TEST(Operators, MeanNothingWithoutTheDirective) {
  const v1::Grammar grammar = grammar_from("S -> _a . /x/ A* 'b'i");
  EXPECT_EQ(outline(grammar), "start S; /S/_a . /x/ A* <b> i/");
  EXPECT_FALSE(grammar.symbols(1).hidden());
  EXPECT_TRUE(grammar_from("%ebnf\nS -> _a").symbols(1).hidden());
}

TEST(Operators, AreNamedWhereTheDirectiveIsMissing) {
  for (const char *side : {"Adj*", "'please'?", "/\\d+/", ".+", "'a'i", "'a' [a-z]"}) {
    EXPECT_THAT(read_as("auto", "S -> 'x' " + std::string(side)).warnings,
                testing::Contains(HasSubstr("%ebnf")))
        << side;
  }
  for (const char *side : {"[0-9]", "/[0-9]+/", "[a-z]", "('a' | 'b')", "'a'{2}"}) {
    EXPECT_THAT(error_in("S -> " + std::string(side)), HasSubstr("%ebnf")) << side;
  }
}

TEST(Operators, HaveErrorsWithPlaces) {
  const struct {
    const char *side, *place, *words;
  } mistakes[] = {{"('a' | 'b'\nT -> 'c'", "2:6", "never closed"},
                  {"'a')", "2:9", "no group is open"},
                  {"* 'a'", "2:6", "follows a symbol"},
                  {"/[0-9/", "2:11", "no valid pattern"},
                  {"/(a)\\1/", "2:10", "no valid pattern"},
                  {"/a[+x])/", "2:12", "no group is open"},
                  {"/abc", "2:6", "never closed"},
                  {"/a/g", "2:9", "only flag"},
                  {"'a' // note", "2:10", "comment begins with #"},
                  {"'a'{3,2}", "2:9", "lower count first"},
                  {"{ 'a' }", "2:6", "`(…)*`"},
                  {"'a' ['b']?", "2:10", "cannot be repeated"},
                  {"'a' ['b' | 'c']", "2:15", "only symbols"}};
  for (const auto &[side, place, words] : mistakes) {
    EXPECT_THAT(error_in("%ebnf\nS -> " + std::string(side)),
                AllOf(StartsWith("test:" + std::string(place) + ':'), HasSubstr(words)));
  }
  EXPECT_THAT(error_in("%ebnf\n%axiom a b?"),
              AllOf(StartsWith("test:2:11:"), HasSubstr("need nonterminals")));
  EXPECT_THAT(error_in("%split lines\nS -> 'a'"),
              HasSubstr("words, tokens, text, raw or characters"));
  EXPECT_THAT(error_in("%split raw\n%split text\nS -> 'a'"), StartsWith("test:2:1:"));
  EXPECT_THAT(read_as("auto", "%ebnf\nS -> .+?").warnings, ElementsAre(HasSubstr("not lazy")));
}

TEST(Operators, HaveLimits) {
  std::string many;
  for (int index = 0; index < 20; ++index) {
    many += "'w" + std::to_string(index) + "'{1,60000} ";
  }
  for (const std::string &side :
       {std::string("'x'{1000}{1000}{1000}"), std::string("('x'{300} 'y'){300}"),
        std::string("'x'{99999999999999999999}"), many, repeat("(", 100'000)}) {
    const client::Error error = error_of([&] { grammar_from("%ebnf\nS -> " + side); });
    EXPECT_EQ(error.status(), INTARSIA_TOO_LARGE);
    EXPECT_THAT(error.what(), AllOf(StartsWith("test:2:"), HasSubstr("over the limit of")));
  }
  on_small_stack([] {
    EXPECT_THAT(write_grammar(grammar_from("%ebnf\nS -> 'x'{1,20000} " + repeat("('a'", 200) +
                                           repeat(")*", 200))),
                HasSubstr("{1,20000}"));
  });
}

TEST(Operators, AreWrittenAsTheyRead) {
  for (const char *side :
       {"'a'? 'b'* ('c' 'd' | 'e')+", "'a'{2} 'a'{1,3} 'a'{2,5} 'a'{0,4} 'a'{3,}",
        "('a' | 'b'){2,} ('a' 'b'){3} 'a'{2}{1,3}", ". /[a/]+/i 'x'i", "('a' [0.5] | ['a'] 'b')*",
        "/a*/? _b"}) {
    EXPECT_EQ(rewritten(side), side);
  }
  EXPECT_EQ(rewritten("(('a'?)* ( 'b' ))"), "'a'* 'b'");
}

TEST(Operators, AreNotWrittenOverRulesThatWereEdited) {
  v1::Grammar grammar = grammar_from("%ebnf\nS -> ('a' | 'b')");
  grammar.mutable_rules(2)->add_replacement(1);
  EXPECT_THAT(write_grammar(grammar), HasSubstr("S -> ('a' | 'b' 'a')"));
  grammar.mutable_rules(2)->add_replacement(3);
  EXPECT_THAT(error_of([&] { write_grammar(grammar); }).what(), HasSubstr("lead back to it"));
}

TEST(Operators, ConvertToPlainRulesButForPatterns) {
  EXPECT_EQ(write_grammar(grammar_from("%ebnf\nS -> 'a'+"), INTARSIA_NOTATION_CFG),
            "%start S\nS -> part\npart -> 'a'\npart -> part 'a'\n");
  EXPECT_THAT(error_of([] {
                write_grammar(grammar_from("%ebnf\nS -> /a+/"), INTARSIA_NOTATION_CFG);
              }).what(),
              AllOf(StartsWith("test:2:6:"), HasSubstr("`/a+/`, which is a pattern")));
}

TEST(Settings, AreKeptInEitherKindOfGrammar) {
  for (const char *rules : {"%start S\nS -> 'a b'\n", "%axiom 'a b'\n"}) {
    const std::string text = "%split text\n%ignore-case\n" + std::string(rules);
    const Loaded loaded = read_as("auto", text);
    EXPECT_EQ(write_grammar(loaded.grammar), text);
    EXPECT_THAT(loaded.warnings, IsEmpty());
    EXPECT_TRUE(TestParser(text).accepts("A  B"));
  }
  EXPECT_TRUE(TestParser("%ebnf\n%axiom /[0-9]+/ km\n(ε, ., km)").accepts("12 long km"));
}

TEST(Settings, LeaveRawTerminalsAsTheyAre) {
  const v1::Grammar grammar = grammar_from("S -> 'e\u0301' 'é'\n%split raw");
  EXPECT_EQ(outline(grammar_from(grammar.SerializeAsString())), "start S; /S/<e\u0301> <é>/");
  EXPECT_EQ(read_with("S -> 'e\u0301' 'é'", {.split = "raw"}).grammar.symbols_size(), 3);
}

TEST(Settings, YieldToTheCallerInTextAndInAMessage) {
  const std::string text = "%split raw\nS -> Fruit 'fall'\nFruit -> 'pears'";
  for (const std::string &contents : {text, grammar_from(text).SerializeAsString()}) {
    const Loaded loaded =
        read_with(contents, {.start = "Fruit", .split = "text", .ignore_case = 1});
    EXPECT_EQ(loaded.grammar.start(), 1);
    EXPECT_EQ(loaded.grammar.split(), v1::SPLIT_TEXT);
    EXPECT_TRUE(loaded.grammar.ignore_case());
    EXPECT_THAT(loaded.warnings, IsEmpty());
    EXPECT_THAT(error_of([&] { read_with(contents, {.start = "Friut"}); }).what(),
                HasSubstr("did you mean Fruit?"));
  }
  for (const intarsia_read_options &options : {intarsia_read_options{.notation = "yacc"},
                                               {.split = ""},
                                               {.start = "\xFF"},
                                               {.reserved = 1}}) {
    EXPECT_EQ(error_of([&] { read_with(text, options); }).status(), INTARSIA_INVALID_ARGUMENT);
  }
}

}  // namespace
}  // namespace intarsia::test
