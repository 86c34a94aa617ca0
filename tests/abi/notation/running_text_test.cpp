// `%split tokens`, `%keep-newlines` and `%skip`: how they are read, overridden and written out, and
// the advice on terminals in running text.
#include <array>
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

constexpr const char *kTokens = "%ebnf\n%split tokens\n";
constexpr const char *kLines = "%ebnf\n%split tokens\n%keep-newlines\n";
constexpr const char *kText = "%ebnf\n%split text\n";

std::vector<std::string> warnings_on(const char *settings, const std::string &rules) {
  return read_with(settings + rules).warnings;
}

TEST(Skip, AddsUpOverLinesInEitherKindOfGrammar) {
  for (const char *rules : {"S -> 'a' 'b'\n", "%axiom a\n(a, b, ε)\n"}) {
    const std::string text =
        "%skip 'um' /<!--.*?-->/ # not 'b'\n%split tokens\n%skip 'you know'i 'um'\n" +
        std::string(rules);
    EXPECT_THAT(read_with(text).warnings, IsEmpty());
    const TestParser parser(text);
    EXPECT_EQ(parser.grammar().skip_size(), 3);
    EXPECT_TRUE(parser.accepts("um a You Know <!-- c --> b um"));
    EXPECT_FALSE(parser.accepts("a UM b"));
  }
}

TEST(Skip, LeavesTheNotationToBeGuessed) {
  EXPECT_TRUE(TestParser("%skip 'um'\nS -> wrens sing").accepts("wrens um sing"));
}

TEST(Skip, RefusesWhatIsNoTerminal) {
  for (const auto &[line, place, mend] : std::to_array<std::array<const char *, 3>>({
           {"%skip Comment", "1:7", "write the pattern itself"},
           {"%skip 'a' um", "1:11", "in quotes"},
           {"%skip .", "1:7", "write `.*` in the rule"},
           {"%skip", "1:6", "quoted terminals and patterns"},
           {"%skip 'a' | 'b'", "1:11", "only spaces between"},
           {"%skip 'a', 'b'", "1:10", "only spaces between"},
           {"%skip ''", "1:7", "nothing to skip"},
           {"%skip /a(/", "1:", "no valid pattern"},
           {"%skip 'a'\n%split raw", "1:7", "%split tokens"},
           {"%ignore WS", "1:1", "%skip"},
           {"%keep-newlines\n%split text", "1:1", "%split tokens"},
           {"%keep-newlines yes\n%split tokens", "1:16", "alone"},
       })) {
    EXPECT_THAT(error_in(line + std::string("\nS -> 'a'")),
                AllOf(StartsWith(std::string("test:") + place), HasSubstr(mend)));
  }
}

TEST(Skip, SurvivesEveryNotation) {
  for (const char *text :
       {"%split tokens\n%keep-newlines\n%skip /#.*/\n%skip 'um'i\n%start _S\n_S -> 'a'\n",
        "%ebnf\n%split tokens\n%skip /x+/\n%start S\nS -> /x+/ 'a'\n", "%skip ','\n%axiom 'a'\n"}) {
    const v1::Grammar grammar = grammar_from(text);
    EXPECT_EQ(write_grammar(grammar), text);
    EXPECT_EQ(write_grammar(grammar_from(write_grammar(grammar, INTARSIA_NOTATION_JSON))), text);
  }
  EXPECT_THAT(write_grammar(grammar_from("%skip /x+/\nS -> 'a'"), INTARSIA_NOTATION_CFG),
              StartsWith("# NLTK skips nothing"));
}

TEST(Skip, ComesFromTheCallerInEveryNotation) {
  constexpr std::array kSkip = {"you know", "/#.*/", "'um'i", "//", "a"};
  const intarsia_read_options options{
      .split = "tokens", .skip = kSkip.data(), .skip_count = kSkip.size(), .keep_newlines = 1};
  const std::string text = "S -> 'a' 'b'";
  for (const std::string &contents : {text, grammar_from(text).SerializeAsString(),
                                      write_grammar(grammar_from(text), INTARSIA_NOTATION_JSON),
                                      std::string("%notation abnf\ns = \"a\" \"b\"\n")}) {
    const TestParser parser(read_with(contents, options).grammar);
    EXPECT_TRUE(parser.accepts("a UM // a you know b # c"));
    EXPECT_FALSE(parser.accepts("a\nb"));
  }
}

TEST(Skip, RefusesABadOption) {
  for (const char *terminal : {"", "/(/", "\xFF", "a\nb", static_cast<const char *>(nullptr)}) {
    EXPECT_EQ(
        error_of([&] { read_with("S -> 'a'", {.skip = &terminal, .skip_count = 1}); }).status(),
        INTARSIA_INVALID_ARGUMENT);
  }
  EXPECT_EQ(error_of([] { read_with("S -> 'a'", {.skip_count = 1}); }).status(),
            INTARSIA_INVALID_ARGUMENT);
  EXPECT_THAT(error_of([] { read_with("S -> 'a'", {.keep_newlines = 1}); }).what(),
              HasSubstr("needs the split `tokens`"));
}

TEST(WhiteSpace, IsAnErrorWhereLineEndsAreFree) {
  for (const std::string terminal : {"' '", R"(/\n/)", R"(/\r?\n/)", R"(/\s*/)", R"(/[^\S\n]+/)",
                                     R"(/\R/)", R"(/\p{Zs}(?=a)/)"}) {
    const std::string rule = "S -> 'a' " + terminal;
    EXPECT_THAT(error_in(kTokens + rule),
                AllOf(StartsWith("test:3:10"), HasSubstr("%keep-newlines")));
    v1::Grammar message = grammar_from(kLines + rule);
    message.clear_keep_newlines();
    EXPECT_THAT(error_of([&] { const TestParser parser(message); }).what(),
                HasSubstr("%keep-newlines"));
    EXPECT_THAT(warnings_on(kText, rule), ElementsAre(HasSubstr("%keep-newlines")));
  }
  EXPECT_THAT(warnings_on(kTokens, R"(S -> /\s|a/ /a\n/ /[\s\p{Greek}]/ 'a b')"), IsEmpty());
}

TEST(WhiteSpace, GetsAdviceWhereItIsInVain) {
  EXPECT_THAT(warnings_on("", "%skip ' '\nS -> 'a'"), ElementsAre(HasSubstr("need not")));
  EXPECT_THAT(warnings_on(kTokens, "%skip /\\s+/\nS -> 'a'"), ElementsAre(HasSubstr("need not")));
  EXPECT_THAT(warnings_on(kLines, "%skip ' '\nS -> 'a'"), ElementsAre(HasSubstr("need not")));
  EXPECT_THAT(warnings_on(kLines, "%skip /\\s+/\nS -> 'a'"),
              ElementsAre(HasSubstr("line ends too")));
  EXPECT_THAT(warnings_on(kLines, R"(S -> /[ \t]+/)"), ElementsAre(HasSubstr("never matches")));
  EXPECT_THAT(warnings_on(kLines, R"(S -> /a(\r\n)+/)"), ElementsAre(HasSubstr("needs a CR")));
  EXPECT_THAT(warnings_on(kLines, "%skip /\\n/\nS -> /\\r?\\n/ /\\r\\n|\\n/ /\\n\\s*/"), IsEmpty());
  EXPECT_THAT(warnings_on(kText, R"(S -> '\n')"), ElementsAre(HasSubstr("%keep-newlines")));
}

TEST(Patterns, AreDoubtedIfLazyUnderText) {
  EXPECT_THAT(warnings_on(kText, R"(S -> /".*?"/)"), ElementsAre(HasSubstr("%split tokens")));
  EXPECT_THAT(warnings_on(kText, "%skip /<.*?>/\nS -> 'a'"), IsEmpty());
  EXPECT_THAT(warnings_on(kTokens, R"(S -> /".*?"/)"), IsEmpty());
}

TEST(Patterns, AreDoubtedIfTheyLeaveNothing) {
  for (const char *rules :
       {"S -> 'play' /.+/ 'by' .+", "S -> Song ('by' | 'from') 'x'\nSong -> /[\\w ]+/",
        "S -> /.*/ /[0-9]+/", "S -> A 'x'?\nA -> 'a' /a[^;]*/", "S -> /(?s).+/ ."}) {
    const Loaded loaded = read_with(kTokens + std::string(rules));
    EXPECT_THAT(loaded.codes, ElementsAre(v1::CODE_OVERREACHING_PATTERN)) << rules;
    EXPECT_THAT(loaded.warnings, ElementsAre(HasSubstr("`.+` without slashes"))) << rules;
  }
  EXPECT_THAT(warnings_on(kLines, R"(S -> /[^\n]+/ ';')"), ElementsAre(HasSubstr("for ';'")));
}

TEST(Patterns, AreNotDoubtedIfSomethingStopsThem) {
  for (const char *rules :
       {"S -> 'say' /.+/", R"(S -> /"[^"]*"/ 'x')", "S -> /[^,]+/ (',' /[^,]+/)*", "S -> /.+?/ 'x'",
        R"(S -> /\S+/ 'x')", "S -> Line+\nLine -> /.+/",
        "S -> (/[a-z]+/ '=' Value)+\nValue -> /.+/", R"(S -> 'a' /[^\n]+/ 'b')", "S -> /#.*/ 'run'",
        "S -> /.+$/ 'x'", "S -> /[a-z ]+/ /[0-9]+/",
        "S -> Head Entry*\nHead -> 'title' /.+/\nEntry -> 'x'"}) {
    EXPECT_THAT(warnings_on(kTokens, rules), IsEmpty()) << rules;
  }
  EXPECT_THAT(warnings_on(kLines, R"(S -> (/.+/ /\n/)+)"), IsEmpty());
  EXPECT_THAT(warnings_on(kLines, R"(S -> (/.+/ /\n/?)+)"), IsEmpty());
}

}  // namespace
}  // namespace intarsia::test
