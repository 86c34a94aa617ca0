// Values and lists through intarsia.hpp.
#include <cstdint>
#include <string>
#include <vector>

#include "interface.h"

namespace intarsia::test {
namespace {

constexpr std::string_view kOrders = R"(
%ebnf
%split tokens
%ignore-case
%list Room
Order -> 'dim' Room 'to' Level => {room: Room, level: Level, steps: [Level / 4, true, null]}
Level -> /[0-9]+/ => number(text) if number(text) <= 100)";
constexpr std::string_view kPowers =
    "%ebnf\nS -> N N => N[0] ^ N[1]\nN -> /-?[0-9]+/ => number(text)";

Parser home(const std::vector<List::Entry> &rooms = {{"hall"}, {"living room", "7"}}) {
  return parser_of(kOrders).bind({{"Room", List::of(rooms)}});
}

TEST(Values, HaveTypedParts) {
  const Value order = home().value("dim Living Room to 50");
  EXPECT_EQ(order.json(), R"({"room":7,"level":50,"steps":[12.5,true,null]})");
  EXPECT_EQ(order.size(), 3);
  EXPECT_EQ(order.fields()[1].first, "level");
  EXPECT_EQ(order["level"].as_integer(), 50);
  EXPECT_EQ(order["steps"][0].as_double(), 12.5);
  EXPECT_TRUE(order["steps"].items()[1].as_bool());
  EXPECT_TRUE(order["steps"][3].is_null());
  EXPECT_TRUE(order["colour"].is_null());
  EXPECT_STREQ(thrown_by([&] { return order["room"].as_string(); }).what(),
               "error: the value 7 is not a string");
  EXPECT_THAT(thrown_by([&] { return order["steps"][0].as_integer(); }).what(), HasSubstr("whole"));
}

TEST(Values, KeepAStringWhateverItHolds) {
  const Parser parser = parser_of("%ebnf\n%split raw\nS -> /[^z]*/ 'z' => [[], {}, {all: text}]");
  const std::string text = "\"],:{\\\"\\\t\n\x01\xC2\x85\xE2\x80\xA8\xEF\xBF\xBF é😀\\z";
  const Value value = parser.value(text);
  EXPECT_EQ(value[0].size() + value[1].size(), 0);
  EXPECT_EQ(value[2]["all"].as_string(), text);
}

TEST(Values, NeverRoundAWholeNumber) {
  const Parser powers = parser_of(kPowers);
  const Value wide = powers.value("3 40");
  EXPECT_EQ(wide.as_integer<std::uint64_t>(), 12157665459056928801U);
  EXPECT_THAT(thrown_by([&] { return wide.as_integer(); }).what(), HasSubstr("range"));
  EXPECT_THAT(thrown_by([&] { return wide.as_double(); }).what(), HasSubstr("exact"));
  EXPECT_THROW((void)powers.value("-2 3").as_integer<unsigned>(), Error);
  EXPECT_EQ(powers.value("-2 1023").as_double(), -0x1p1023);
  EXPECT_EQ(powers.value("10 400").json(), '1' + std::string(400, '0'));
  EXPECT_THROW((void)powers.value("10 400").as_double(), Error);
  EXPECT_EQ(thrown_by([&] { return powers.value("9 99999"); }).reason(), Reason::kValueLimit);
}

TEST(Values, NestToAnyDepth) {
  constexpr int kDepth = 200'000;
  Value value =
      parser_of("%ebnf\nS -> 'a' S => [S] | 'b' => 1").value(repeated("a ", kDepth) + 'b');
  int depth = 0;
  for (; value.kind() == Value::Kind::kList; ++depth) {
    value = value[0];
  }
  EXPECT_EQ(depth, kDepth);
  EXPECT_EQ(value.as_integer(), 1);
}

TEST(Values, ComeFromAnyNodeOnceTheParserIsGone) {
  const Tree tree = home().tree("dim living room to 50");
  EXPECT_EQ(tree.find("Room").value().value().as_integer(), 7);
  EXPECT_EQ(tree.value()["level"].as_integer(), 50);
  const Tree replayed = home().parse("dim hall to 5", {.tree = true}).tree();
  EXPECT_THAT(thrown_by([&] { return replayed.value(); }).what(), HasSubstr("Format::kValue"));
}

TEST(Values, OfABatchTellNullFromNone) {
  const std::vector<Sentence> sentences{"0 -1", "2", "9 99999", "2 3"};
  const auto answers = parser_of(kPowers).value_batch(sentences);
  EXPECT_TRUE(answers[0].value.value().is_null());
  EXPECT_TRUE(answers[1].outcome.rejected());
  EXPECT_EQ(answers[2].outcome.reason, Reason::kValueLimit);
  EXPECT_FALSE(answers[1].value || answers[2].value);
  EXPECT_EQ(answers[3].value.value().json(), "8");
}

TEST(Values, AGuardThatFailsIsNamed) {
  const auto error = thrown_by<Rejected>([] { return home().value("dim hall to 250"); });
  EXPECT_EQ(error.rejection().kind, Rejection::Kind::kGuard);
  EXPECT_TRUE(error.rejection().rule.has_value());
}

TEST(Lists, BindingGivesANewParser) {
  const Parser first = home();
  const List read = List::read("rooms.csv", "den,lair\n");
  const Parser second = first.bind({{"Room", List::read("copy.json", read.to_json())}});
  EXPECT_EQ(read.size(), 1);
  EXPECT_EQ(first.tree("dim hall to 5").value()["room"].as_string(), "hall");
  EXPECT_EQ(second.tree("dim den to 5").value()["room"].as_string(), "lair");
  EXPECT_TRUE(first.recognize("dim den to 5").rejected());
  EXPECT_THAT(thrown_by([] { return parser_of(kOrders).value("dim"); }).what(), HasSubstr("Room"));
  EXPECT_THAT(thrown_by([&] { return first.bind({{"Rom", read}}); }).what(), HasSubstr("Rom"));
  EXPECT_EQ(thrown_by([] { return List::load("absent.csv"); }).status(), INTARSIA_IO_ERROR);
}

TEST(Lists, ServeABuiltGrammar) {
  const auto room = Builder::nonterminal("Room");
  const Grammar grammar = Builder{.rules = {{.replaced = {Builder::nonterminal("S")},
                                             .replacement = {"to", room},
                                             .value = "[Room]",
                                             .guard = "Room != 2"},
                                            {.replaced = {room}, .replacement = {"Room"}}},
                                  .lists = {"Room"}}
                              .build();
  const Parser parser = Parser(grammar).bind({{"Room", List::of({{"hall", "1"}, {"den", "2"}})}});
  EXPECT_EQ(parser.value("to hall").json(), "[1]");
  EXPECT_TRUE(parser.recognize("to den").rejected());
  EXPECT_THAT(grammar.generate({.lists = {{"Room", List::of({{"attic"}})}}}).sentences,
              ElementsAre(ElementsAre("to", "attic")));
}

}  // namespace
}  // namespace intarsia::test
