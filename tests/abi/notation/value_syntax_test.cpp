// `=>`, `if` and `%list`: how they are read, refused and written out.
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
using testing::Not;
using testing::StartsWith;

std::string value_by(const TestParser &parser, std::string_view sentence) {
  const std::array sentences{client::view(sentence)};
  const intarsia_batch batch = client::batch_of(sentences);
  client::Buffer json;
  client::call(intarsia_parser_value, parser.parser().get(), &batch, nullptr, json.out());
  return json.text();
}

TEST(ValueSign, NeedsNoSpaceAroundIt) {
  const TestParser parser(
      "%ebnf\nS -> 'a'=>1|B=>B+1|'c'i=>3|/d/i=>4|('e')+=>5|ε=>6|E'=>7 # no => 8\n"
      "B -> 'b' => 1\nE' -> 'f'\n");
  int wanted = 0;
  for (const char *sentence : {"a", "b", "C", "D", "e e", "", "f"}) {
    EXPECT_EQ(value_by(parser, sentence), std::to_string(++wanted));
  }
}

TEST(ValueSign, FollowsWeightsAndContextsAndRunsOverLines) {
  const v1::Grammar grammar = grammar_from(
      "%ebnf\nS -> A 'b'\nA -> 'a' ['b'] [0.5] => [1, # one\n  '|'] \\\n if text != '#'\n | 'c'\n");
  ASSERT_EQ(grammar.rules_size(), 3);
  EXPECT_EQ(grammar.rules(1).value(), "[1, # one\n  '|']");
  EXPECT_EQ(grammar.rules(1).guard(), "text != '#'");
  EXPECT_EQ(grammar.rules(1).weight(), 0.5);
  EXPECT_EQ(grammar.rules(1).right_context_size(), 1);
  EXPECT_EQ(grammar.rules(2).line(), 6);
  EXPECT_EQ(grammar.rules(2).value(), "");
}

TEST(ValueSign, StaysANameWhereItWasOne) {
  EXPECT_TRUE(TestParser("%ebnf\nS -> 'a' => 'b'\n=> -> 'to'\n").accepts("a to b"));
  EXPECT_TRUE(TestParser("%ebnf\nS -> 'a' A=>B\nA=>B -> 'b' => 1\n").accepts("a b"));
  EXPECT_THAT(read_with("S -> 'a' => 'b'\n").warnings, ElementsAre(HasSubstr("`%ebnf`")));
  EXPECT_THAT(error_in("S -> 'a' => {b: 1}\n"), HasSubstr("after `=>`, add the line `%ebnf`"));
}

TEST(ValueSign, IsAskedForBeforeAGuard) {
  EXPECT_THAT(read_with("%ebnf\nS -> N if N\nN -> 'n' => 1\n").warnings,
              ElementsAre(HasSubstr("a guard follows a value")));
}

TEST(ValueSign, GivesOneErrorAtTheFault) {
  for (const auto &[rule, place, mend] : std::to_array<std::array<const char *, 3>>({
           {"S -> 'é' Word => Wrod", "2:18", "did you mean `Word`"},
           {"S -> Word => 1 if Wrod", "2:19", "did you mean `Word`"},
           {"S -> Word => [1,\n  Wrod]", "3:3", "did you mean `Word`"},
           {"S -> Word => {a: 1 2,\n  b: 3,\n  c: 4}", "2:20", "a comma"},
           {"S -> Word => [1,\n  2 3]", "3:5", "begins on line 2"},
           {"S -> Word => lowr(Word)", "2:14", "did you mean `lower`"},
           {"S -> Word =>", "2:13", "expected a value"},
           {"S -> Word => 1 if", "2:18", "expected a value"},
           {"S -> Word => 1 if true else 2", "2:24", "another alternative"},
           {"S -> Word => 1 => 2", "2:16", "one `=>`"},
           {"S -> Word => 1 Word", "2:16", "only `if` or `|`"},
           {"S -> Word => 100 [0.5]", "2:18", "stands before `=>`"},
           {"S -> Word\n  => {a: 1}", "3:3", "end the line above"},
           {"S -> Word => 1\n  if true", "3:3", "end the line above"},
           {"S -> ('a' => 1 | Word)", "2:11", "a rule of their own"},
           {"S -> _w\n_w -> Word => 1", "3:15", "drop the `_`"},
           {"%list", "2:6", "only names"},
           {"%list Room, Device", "2:7", "only names"},
           {"%list Room 'hall'", "2:12", "--list Room=FILE"},
           {"%list _Room", "2:7", "drop the `_`"},
       })) {
    EXPECT_THAT(error_in("%ebnf\n" + std::string(rule) + "\nWord -> 'w'\n"),
                AllOf(StartsWith("test:" + std::string(place) + ':'), HasSubstr(mend),
                      Not(HasSubstr("\ntest:"))))
        << rule;
  }
}

TEST(Twins, AreTriedInOrderAndLeaveNoNode) {
  for (const char *head : {"N -> D D", "N -> D D ['!']", "N '!' -> D D '!'"}) {
    const std::string side = std::string(head).substr(std::string(head).find('>') + 1);
    std::string grammar = std::string("%ebnf\nS -> N '!'\n") + head;
    grammar.append(" => 'low' if D[0] < 2 |").append(side);
    grammar.append(" => 'mid' if D[0] < 3 |").append(side);
    const TestParser parser(grammar + " => D[1]\nD -> /[0-9]/ => number(text)\n");
    EXPECT_EQ(value_by(parser, "1 7 !"), "\"low\"") << head;
    EXPECT_EQ(value_by(parser, "2 7 !"), "\"mid\"") << head;
    EXPECT_EQ(value_by(parser, "3 7 !"), "7") << head;
  }
}

TEST(Twins, CountApartUnlessTheyAreAlike) {
  EXPECT_EQ(count_of(TestParser("%ebnf\nS -> 'a' => 1 | 'a' | 'a' => 1 | 'a'\n"), "a"), "2");
}

TEST(Twins, AreSeparatedInAMessageToo) {
  v1::Grammar grammar = grammar_from("%ebnf\nS -> 'a' => 1 if false\n");
  *grammar.add_rules() = grammar.rules(0);
  grammar.mutable_rules(1)->set_value("2");
  grammar.mutable_rules(1)->clear_guard();
  EXPECT_EQ(value_by(TestParser(grammar), "a"), "2");
}

TEST(ListDirective, IsNoStartAndTakesAlternatives) {
  const Loaded loaded = read_with("%list Room Room\nOrder -> 'to' Room\nRoom -> 'here'\n");
  const v1::Grammar &grammar = loaded.grammar;
  EXPECT_THAT(loaded.warnings, IsEmpty());
  EXPECT_EQ(grammar.symbols(static_cast<int>(grammar.start())).name(), "Order");
  ASSERT_EQ(grammar.rules_size(), 3);
  EXPECT_EQ(grammar.symbols(static_cast<int>(grammar.rules(0).replacement(0))).list(), "Room");
  EXPECT_EQ(write_grammar(grammar_from("%list Room\n")),
            "%notation intarsia\n%start Room\n%list Room\n");
}

TEST(ValuesAndLists, SurviveEveryFormat) {
  const std::string text =
      "%ebnf\n%start S\nS -> Room Room => Room[0] if Room[1] != '|'\n"
      "S -> Room Room [0.5] => {a: 1, # why\n  b: 2}\nS -> Room Room\nS -> ε => 1\nS -> ε => 2\n"
      "S -> ('a' | 'b')+ => 3\nS -> ('a' | 'b')+ => 4\n%list Room\nRoom -> 'here' => null\n";
  const v1::Grammar grammar = grammar_from(text);
  EXPECT_EQ(write_grammar(grammar), text);
  EXPECT_EQ(write_grammar(grammar_from(grammar.SerializeAsString())), text);
  EXPECT_EQ(write_grammar(grammar_from(write_grammar(grammar, INTARSIA_NOTATION_JSON))), text);
}

TEST(ValuesAndLists, AreRefusedByAFormatThatLacksThem) {
  const auto refusal = [](const v1::Grammar &grammar, intarsia_notation notation) {
    return std::string(error_of([&] { write_grammar(grammar, notation); }).what());
  };
  v1::Grammar valued = grammar_from("%ebnf\nS -> 'a' => 1 if true\n");
  EXPECT_THAT(refusal(valued, INTARSIA_NOTATION_CFG), HasSubstr("the value or guard"));
  EXPECT_THAT(refusal(grammar_from("%list A\n"), INTARSIA_NOTATION_CFG), HasSubstr("the list `A`"));
  valued.mutable_rules(0)->clear_value();
  EXPECT_THAT(refusal(valued, INTARSIA_NOTATION_TEXT), HasSubstr("a guard without a value"));
}

TEST(ValuesAndLists, AreCheckedInAMessage) {
  v1::Grammar grammar = grammar_from("%ebnf\nS -> Word => Word\nWord -> 'w'\n");
  grammar.mutable_rules(0)->set_value("Wrod");
  EXPECT_THAT(error_in(grammar.SerializeAsString()), HasSubstr("did you mean `Word`"));
  EXPECT_THAT(error_in(write_grammar(grammar, INTARSIA_NOTATION_JSON)), HasSubstr("rule 0"));
}

}  // namespace
}  // namespace intarsia::test
