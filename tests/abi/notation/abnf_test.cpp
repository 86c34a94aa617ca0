// ABNF, as the standard has it and as an RFC prints it.
#include <string>

#include <gmock/gmock.h>

#include "tests/abi/notation/read_as.h"

namespace intarsia::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

v1::Grammar abnf(std::string_view text) { return read_as("abnf", text).grammar; }

TEST(Abnf, HasLiteralsAndRowsOfClasses) {
  const v1::Grammar grammar =
      abnf(R"(r = %s"Bo" "-" %x0D.0A %b1000001 "t-" %i"T-" %d48-57 %x30-39 "")");
  EXPECT_EQ(outline(grammar),
            "start r; /r/<Bo> <-> <\r\n> <A> <\"t-\"> <\"t-\"> <%d48-57> <%d48-57>/");
  EXPECT_EQ(grammar.symbols(5).pattern(), "[tT][\\x{2D}]");
  EXPECT_EQ(grammar.symbols(6).pattern(), "[\\x{30}-\\x{39}]");
  EXPECT_EQ(grammar.split(), v1::SPLIT_RAW);
  EXPECT_FALSE(TestParser(abnf("r = \"k\"")).accepts("\u212A"));  // the Kelvin sign
}

TEST(Abnf, ClipsRangesToCharacters) {
  EXPECT_EQ(abnf("r = %x80-DBFF").symbols(1).pattern(), "[\\x{80}-\\x{D7FF}]");
  EXPECT_EQ(abnf("r = %xDC00-7FFFFFFFFF").symbols(1).pattern(), "[\\x{E000}-\\x{10FFFF}]");
  const Loaded loaded = read_as("abnf", "r = %xD800-DFFF / %x61");
  EXPECT_THAT(loaded.warnings, ElementsAre(HasSubstr("matches nothing")));
  EXPECT_TRUE(TestParser(loaded.grammar).accepts("a"));
}

TEST(Abnf, AddsTheCoreRulesThatAreUsedAndNotReplaced) {
  EXPECT_EQ(outline(abnf("r = crlf Digit\nDIGIT = \"1\"")),
            "start r; /r/CRLF DIGIT/; /DIGIT/<1>/; /CRLF/CR LF/; /CR/<\r>/; /LF/<\n>/");
  EXPECT_EQ(outline(abnf("r = SP\nSP =/ \"_\"")), "start r; /r/SP/; /SP/<_>/; /SP/< >/");
  EXPECT_EQ(outline(abnf("r = SP\nSP = <see RFC 5234>")), "start r; /r/SP/; /SP/< >/");
}

TEST(Abnf, IsReadAsAnRfcPrintsIt) {
  const Loaded loaded = read_with(
      "   Time  = HOUR [ \":\"   ; a comment = no rule\r\n"
      "\r\n"
      "Doe                  Standards Track                 [Page 7]\r\n"
      "\f\r\n"
      "RFC 9999                 Clocks                      May 2031\r\n"
      "\r\n"
      "             2DIGIT ] 0<zone>\r\n"
      "   hour\r\n"
      "         = 1*2DIGIT\r\n"
      "   hour  =/ \"noon\"\r\n"
      "   hour  = 1*2DIGIT\r\n",
      {}, "clock.ABNF");
  EXPECT_THAT(loaded.warnings, testing::IsEmpty());
  const TestParser parser(loaded.grammar);
  for (const char *time : {"7", "12:30", "NOON:05"}) {
    EXPECT_EQ(count_of(parser, time), "1") << time;
  }
  EXPECT_FALSE(parser.accepts("123"));
  EXPECT_EQ(loaded.grammar.symbols(4).written(), "[ \":\" 2DIGIT ]");
}

TEST(Abnf, PassesOverAPageBreakOnOneLine) {
  EXPECT_EQ(
      outline(read_as("abnf", "a = \"1\" /\nDoe  [Page 7]\fRFC 9999  Clocks\n  \"2\"").grammar),
      "start a; /a/<1>/; /a/<2>/");
}

TEST(Abnf, FollowsACitationOfARuleThatTheFileDefines) {
  EXPECT_EQ(outline(read_as("abnf", "a = port\nport = <port, see [URI]>\nport = \"1\"").grammar),
            "start a; /a/port/; /port/<1>/");
  EXPECT_THAT(error_in("a = port\nport = <port, see [URI]>", "abnf"), HasSubstr("prose"));
}

TEST(Abnf, TakesTheStartThatItsWarningAdvises) {
  const std::string rules = "year = \"1\"\ndate = year";
  EXPECT_THAT(read_as("abnf", rules).warnings, testing::Contains(HasSubstr("`%start date`")));
  const Loaded loaded = read_as("abnf", "%start date\n" + rules);
  EXPECT_THAT(outline(loaded.grammar), StartsWith("start date;"));
  EXPECT_THAT(loaded.warnings, testing::IsEmpty());
}

TEST(Abnf, WarnsOfRulesForTheBytesOfUtf8) {
  EXPECT_THAT(read_as("abnf", "UTF8-2 = %xC2-DF %x80-BF").warnings,
              testing::Contains(HasSubstr("not bytes")));
}

TEST(Abnf, IsChosenByNameOrDirective) {
  EXPECT_EQ(outline(grammar_from("%notation abnf\nr = \"1\"")), "start r; /r/<1>/");
  EXPECT_EQ(outline(read_with("S -> 'a'", {}, "old.abnf").grammar), "start S; /S/<a>/");
  EXPECT_THAT(error_in("r = 1*DIGIT"), HasSubstr("--notation abnf"));
  const v1::Grammar grammar =
      read_with("a = b\nb = \"1\"", {.notation = "abnf", .start = "B"}).grammar;
  EXPECT_EQ(grammar.symbols(static_cast<int>(grammar.start())).name(), "b");
}

TEST(Abnf, HasErrorsWithPlaces) {
  const struct {
    const char *text, *place, *words;
  } mistakes[] = {{"a = yaer\nyear = 4DIGIT", "1:5", "did you mean year?"},
                  {"a = \"x\"\nb = 1*<any name>", "2:7", "prose"},
                  {"a = ( \"x\"\nb = a", "1:5", "never closed"},
                  {"a = [ \"x\" )", "1:11", "unexpected `)`"},
                  {"a = \"x", "1:5", "never closed"},
                  {"a = \"x\" | \"y\"", "1:9", "with `/`"},
                  {"a = \"x\" /", "1:9", "nothing follows"},
                  {"a = \"x\"*", "1:8", "before its element"},
                  {"a = 1#a", "1:6", "HTTP's list"},
                  {"a = 3*2a", "1:5", "lower count first"},
                  {"a = %x5A-41", "1:5", "is empty"},
                  {"a = %x4G", "1:5", "no character"},
                  {"a = %x41-42.43", "1:5", "no character"},
                  {"a = \"x\"\nA = \"y\"", "2:1", "`=/`"},
                  {"a = \"x\"\nSome prose", "2:1", "neither begins a rule"},
                  {"a ::= \"x\"", "1:1", "begins no rule"},
                  {"a = \"x\"\n2.1.  Dates", "2:1", "heading"},
                  {"```abnf\na = \"x\"", "1:1", "fence"},
                  {"a = “x”", "1:5", "straight"},
                  {"; nothing", "1:1", "no rules"},
                  {"a = 1000(1000(1000a))", "1:10", "over the limit"}};
  for (const auto &[text, place, words] : mistakes) {
    EXPECT_THAT(error_in(text, "abnf"),
                AllOf(StartsWith("test:" + std::string(place) + ':'), HasSubstr(words)));
  }
}

TEST(Abnf, IsWrittenWithOperators) {
  EXPECT_EQ(write_grammar(abnf("line = *3( \"a\" / %x22 ) [ %x0D.0A ]")),
            "%ebnf\n%split raw\n%start line\nline -> (/[aA]/ | '\"'){0,3} /\\x{D}\\x{A}/?\n");
}

}  // namespace
}  // namespace intarsia::test
