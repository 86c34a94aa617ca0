// Sentences of grammars with lists and guards.
#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "tests/abi/tools/generated.h"

namespace intarsia::test {
namespace {

using testing::AllOf;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::SizeIs;
using testing::UnorderedElementsAre;

using OwnedList = std::unique_ptr<intarsia_list, decltype(&intarsia_list_free)>;

OwnedList list_in_json(std::string_view json) {
  intarsia_list *list = nullptr;
  client::call(intarsia_list_read, client::view(json), "list.json", nullptr, &list, nullptr);
  return {list, intarsia_list_free};
}

constexpr std::string_view kToRoom =
    "%ebnf\n%split tokens\n%list Room\nS -> 'to' Room => Room if Room != 0\nRoom -> 'bed'\n";

TEST(GenerateLists, GivesEachEntryWhoseGuardsHold) {
  const OwnedList rooms = list_in_json(R"({"living room": 1, "attic": 0, "to": 2, "bed": 3})");
  const Generated all = generate(kToRoom, {.lists = {{"Room", rooms.get()}}});
  EXPECT_THAT(all.texts, UnorderedElementsAre("to living room", "to to", "to bed"));
  EXPECT_EQ(all.ending, v1::ENDING_EXHAUSTED);
  const OwnedList none = list_in_json("{}");
  EXPECT_THAT(generate(kToRoom, {.lists = {{"Room", none.get()}}}).texts, ElementsAre("to bed"));
}

TEST(GenerateLists, DrawsByWeight) {
  const OwnedList list = list_in_json(R"([{"text": "a", "weight": 9}, {"text": "b"}])");
  const Generated drawn =
      generate("%list A\n", {.count = 1000, .seed = 1, .lists = {{"A", list.get()}}});
  EXPECT_NEAR(static_cast<double>(std::ranges::count(drawn.texts, "a")), 900, 40);
}

TEST(GenerateLists, NamesOneThatIsMissingOrUnknown) {
  EXPECT_THAT(error_of([] { generate(kToRoom); }).what(), HasSubstr("the list Room"));
  const OwnedList list = list_in_json("{}");
  EXPECT_THAT(error_of([&] { generate(kToRoom, {.lists = {{"Rom", list.get()}}}); }).what(),
              HasSubstr("no list `Rom`"));
}

TEST(GenerateGuards, ListsJustTheSentencesThatPass) {
  const Generated even =
      generate("%ebnf\nS -> A+ => A if len(A) % 2 == 0\nA -> 'a'\n", {.max_length = 5});
  EXPECT_THAT(even.texts, ElementsAre("a a", "a a a a"));
  EXPECT_THAT(even.detail, HasSubstr("a guard fails"));
}

TEST(GenerateGuards, TriesOtherSamplesOfAPattern) {
  constexpr std::string_view kText =
      "%ebnf\nS -> /[0-9]{1,3}/ => text if 10 <= number(text) <= 500\n";
  const auto is_in_range = testing::Truly(
      [](const std::string &text) { return std::stoi(text) >= 10 && std::stoi(text) <= 500; });
  EXPECT_THAT(generate(kText).texts, ElementsAre(is_in_range));
  EXPECT_THAT(generate(kText, {.count = 50, .seed = 1}).texts,
              AllOf(SizeIs(50), Each(is_in_range)));
}

TEST(GenerateGuards, GivesUpAndSaysWhy) {
  for (const char *rules :
       {"S -> 'a'+ => 1 if false", "S -> S S => 1 if false | 'a' 'a' => 1 if false"}) {
    for (const Wish &wish : {Wish{}, Wish{.seed = 1}}) {
      const Generated none = generate("%ebnf\n" + std::string(rules), wish);
      EXPECT_THAT(none.texts, IsEmpty());
      EXPECT_THAT(none.detail, AllOf(HasSubstr("gave up"), HasSubstr("a guard fails")));
    }
  }
}

}  // namespace
}  // namespace intarsia::test
