#include <unistd.h>

#include <array>
#include <chrono>
#include <cmath>
#include <fstream>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "tests/bindings/cpp/interface.h"

namespace intarsia::test {
namespace {

constexpr std::string_view kClauses = "S -> 'NOUN' 'VERB' | 'VERB' 'NOUN'";

TEST(CppSentence, ABatchMixesWaysOfDividing) {
  const std::vector<Sentence> batch{"n + n", "n+n", Sentence::characters("n+n"),
                                    Sentence::tokens({"n", "+"}), Sentence::tagged("1/n")};
  const Outcome accepted{Verdict::kAccepted};
  EXPECT_THAT(parser_of(kSums).recognize_batch(batch, {.threads = 2}),
              ElementsAre(accepted, Outcome{Verdict::kRejected, Reason::kUnknownToken}, accepted,
                          Outcome{Verdict::kRejected}, accepted));
  EXPECT_TRUE(parser_of(kSums).recognize_batch({}).empty());
}

TEST(CppSentence, TheGrammarChoosesAmongReadings) {
  const Parser parser = parser_of(kClauses);
  const std::vector<Reading> tags{
      {0, 2, "NOUN", 0.9}, {2, 3, "VERB"}, {0, 1, "VERB", 0.1}, {1, 3, "NOUN"}};
  for (const Sentence &sentence : {Sentence::text("time flies bite", tags),
                                   Sentence::tokens({"time", "flies", "bite"}, tags)}) {
    EXPECT_EQ(parser.tree(sentence).to_string(), "(S (NOUN time flies) (VERB bite))");
    EXPECT_NEAR(parser.tree(sentence).log_weight().value(), std::log(0.9), 1e-12);
    EXPECT_EQ(parser.parse(sentence, {.count = true}).count(), "2");
    EXPECT_EQ(parser.parse(sentence, {}).count(), std::nullopt);
  }
}

TEST(CppSentence, ABadReadingIsAnErrorWithItsLine) {
  Sentence sentence = Sentence::text("a b", {{1, 300, "NOUN"}});
  sentence.line = 4;
  const Error error = thrown_by([&] { return parser_of(kClauses).recognize(sentence); });
  EXPECT_THAT(error.what(), HasSubstr(":4: error: the reading 'NOUN' from 1 to 300"));
}

TEST(CppReader, GivesTheSentencesBeforeAMalformedLine) {
  std::istringstream file("1/2/NOUN is/VERB\nbare\n");
  Reader reader = Reader::lines(file, "tags", INTARSIA_SPLIT_TAGGED);
  EXPECT_EQ(parser_of(kClauses).tree(reader.next().at(0)).to_string(), "(S (NOUN 1/2) (VERB is))");
  EXPECT_THAT(thrown_by([&] { return reader.next(); }).what(), HasSubstr("tags:2:1: error: "));
}

TEST(CReader, NamesTheFirstLineOfConlluOnce) {
  using Handle = detail::Handle<intarsia_reader, intarsia_reader_free>;
  const auto lines_named = [](const std::vector<std::string_view> &pieces) {
    const auto reader = detail::make<Handle>(intarsia_reader_new, "", INTARSIA_COLUMN_NONE,
                                             INTARSIA_SPLIT_BY_GRAMMAR);
    std::vector<std::uint64_t> lines;
    for (const std::string_view piece : pieces) {
      const intarsia_batch *batch = nullptr;
      detail::call(intarsia_reader_feed, reader.get(), detail::view(piece), &batch);
      lines.push_back(intarsia_reader_conllu_line(reader.get()));
    }
    return lines;
  };
  EXPECT_THAT(lines_named({"# a comment\n", kTreebank, kTreebank}), ElementsAre(0, 3, 0));
  EXPECT_THAT(lines_named({"a sentence\n", kTreebank}), ElementsAre(0, 0));
}

TEST(CFile, APipeIsReadToItsEndOrTheLimit) {
  std::array<int, 2> ends{};
  ASSERT_EQ(pipe(ends.data()), 0);
  const auto rest = [&](const Limits &limits) {
    const intarsia_limits raw = detail::raw(limits);
    return detail::call_for_bytes(intarsia_file_read, "pipe", ends[0], &raw);
  };
  EXPECT_EQ(thrown_by([&] { return rest({std::chrono::milliseconds(1)}); }).reason(),
            Reason::kTimeLimit);
  ASSERT_EQ(write(ends[1], "a b", 3), 3);
  close(ends[1]);
  EXPECT_EQ(rest({}), "a b");
  close(std::exchange(ends[0], -1));
  EXPECT_STREQ(thrown_by([&] { return rest({}); }).what(),
               "pipe: error: cannot read: Bad file descriptor");
}

TEST(CppReader, TakesAWholeFileOrATreebank) {
  const std::string text = repeated("n +\r\n", 30'000) + "n";
  std::istringstream file(text);
  Reader whole = Reader::whole(file, "sum");
  EXPECT_TRUE(whole.next().at(0).bytes() == text);
  EXPECT_TRUE(whole.next().empty());

  std::istringstream treebank{std::string(kTreebank)};
  const Sentence first = Reader::conllu(treebank, "", Column::kUpos).next().at(0);
  EXPECT_EQ(first.id, "first");
  EXPECT_TRUE(parser_of(kClauses).recognize(first).accepted());
}

TEST(CppReader, AFileThatCannotBeReadIsNotEmpty) {
  for (const char *path : {"absent.txt", "/"}) {
    std::ifstream file(path);
    EXPECT_EQ(thrown_by([&] { return Reader::lines(file, path).next(); }).status(),
              INTARSIA_IO_ERROR);
  }
}

TEST(CppSentence, EachIsPrinted) {
  std::vector<Sentence> batch{"n", "+", "+"};
  batch[2].id = "s3";
  batch[2].line = 9;
  const std::vector<Printout> json = parser_of(kSums).print(batch, {}, {Format::kTreeJson});
  EXPECT_THAT(json[0].text, HasSubstr(R"({"name":"E",)"));
  EXPECT_EQ(json[1].text, "null\n");
  EXPECT_TRUE(json[1].outcome.rejected());
  EXPECT_EQ(parser_of(kSums).print(batch, {})[2].text, "rejected: +\n  at line 9\n  sent_id s3\n");
}

}  // namespace
}  // namespace intarsia::test
