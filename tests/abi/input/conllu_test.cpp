// Sentences from CoNLL-U.
#include <string>
#include <utility>
#include <vector>

#include <gmock/gmock.h>

#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {
namespace {

std::string node(const std::string &id, const std::string &form, const std::string &head = "_") {
  return id + '\t' + form + "\tlemma\tUPOS\tXPOS\t_\t" + head + "\t_\t_\t_\n";
}

std::vector<std::string> conllu_sentences(const std::string &contents,
                                          intarsia_column column = INTARSIA_COLUMN_FORM) {
  std::vector<std::string> whole = read_sentences(contents, column, 1 << 20);
  for (const int size : {1, 2, 7, 50}) {
    EXPECT_EQ(read_sentences(contents, column, size), whole) << "pieces of " << size;
  }
  return whole;
}

TEST(Conllu, GivesTheChosenColumn) {
  const std::string file = node("1", "form");
  EXPECT_THAT(conllu_sentences(file), testing::ElementsAre("1: form|"));
  EXPECT_THAT(conllu_sentences(file, INTARSIA_COLUMN_LEMMA), testing::ElementsAre("1: lemma|"));
  EXPECT_THAT(conllu_sentences(file, INTARSIA_COLUMN_UPOS), testing::ElementsAre("1: UPOS|"));
  EXPECT_THAT(conllu_sentences(file, INTARSIA_COLUMN_XPOS), testing::ElementsAre("1: XPOS|"));
}

TEST(Conllu, GivesWordsButNoRangesOrEmptyNodes) {
  EXPECT_THAT(conllu_sentences(node("0.1", "gone") + node("1-2", "zum") + node("1", "zu") +
                               node("2", "dem") + node("2.1", "gone") + node("3", "10 000") +
                               node("4", "#") + node("5", "_")),
              testing::ElementsAre("3: zu|dem|10 000|#|_|"));
}

TEST(Conllu, KeepsEachSentencesOwnId) {
  EXPECT_THAT(conllu_sentences("# sent_id = a=1 \n# text = sent_id = no\n" + node("1", "x") +
                               "\n\n" + "# sent_id = lost\n\n" + node("1", "y") +
                               " \t\n#sent_id=c\n" + node("1", "z")),
              testing::ElementsAre("3 a=1: x|", "8: y|", "11 c: z|"));
}

TEST(Conllu, TakesFilesAsEditorsSaveThem) {
  EXPECT_THAT(conllu_sentences(utf16(u"1\té \t_\t_\t_\t_\t_\t_\t_\t_\t\r\n\r\n"
                                     u"1\tb\t_\t_\t_\t_\t_\t_\t_\t_",
                                     false)),
              testing::ElementsAre("1: é|", "3: b|"));
}

TEST(Conllu, NamesAMalformedLineAfterTheSentencesBeforeIt) {
  const std::string one = node("1", "é");
  const std::vector<std::pair<std::string, std::string>> faults = {
      {"1\ta\tb\n", "3:1: .*has 3"},
      {"1 a a X X _ 0 root _ _\n", "3:1: .*tabs, not spaces"},
      {node("1", ""), "3:3: .*FORM field is empty"},
      {node("one", "a"), "3:1: .*should be 1"},
      {one + node("3", "a"), "4:1: .*should be 2"},
      {one + one, "4:1: .*blank line between"},
      {one + "# text\n", "4:1: .*comment inside"},
      {one + node("2.1", "a"), "4:1: .*empty node"},
      {one + node("1-2", "a"), "4:1: .*just before its words"},
      {node("1-2", "a") + one + node("2-3", "a"), "5:1: .*overlaps"},
      {node("1-2", "a") + one, "3: .*range ends at word 2"},
      {node("1", "é", "-1"), "3:23: .*HEAD is not a number"},
      {node("1", "a", "2"), "3: .*HEAD is word 2"},
      {"# global.columns = ID FORM\n", "3:20: .*CoNLL-U Plus"}};
  const std::string good = one + "\n";
  for (const auto &[fault, pattern] : faults) {
    EXPECT_THAT(conllu_sentences(good + fault),
                testing::ElementsAre("1: é|", testing::ContainsRegex("^test:" + pattern)));
  }
}

TEST(Conllu, RefusesASentenceOverTheLimit) {
  const std::string word(33 << 20, 'a');
  EXPECT_THAT(read_sentences(node("1", word) + node("2", word), INTARSIA_COLUMN_FORM, 1 << 30),
              testing::ElementsAre(testing::ContainsRegex("^test:2:1: .*over the limit.*64 MiB")));
}

}  // namespace
}  // namespace intarsia::test
