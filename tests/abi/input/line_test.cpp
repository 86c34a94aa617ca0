// Sentence files of plain lines, in every encoding and cut into pieces of every size.
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <gmock/gmock.h>

#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {
namespace {

using namespace std::string_literals;

std::vector<std::string> plain_lines(const std::string &contents) {
  std::vector<std::string> whole = read_sentences(contents, INTARSIA_COLUMN_NONE, 1 << 20);
  for (std::size_t size = 1; size < contents.size(); ++size) {
    EXPECT_EQ(read_sentences(contents, INTARSIA_COLUMN_NONE, size), whole) << "pieces of " << size;
  }
  return whole;
}

class LineFeeder {
 public:
  LineFeeder() {
    intarsia_reader *made = nullptr;
    client::call(intarsia_reader_new, nullptr, INTARSIA_COLUMN_NONE, INTARSIA_SPLIT_CHARACTERS,
                 &made);
    reader_.reset(made);
  }

  intarsia_batch feed(std::string_view bytes) {
    const intarsia_batch *batch = nullptr;
    client::call(intarsia_reader_feed, reader_.get(), client::view(bytes), &batch);
    return *batch;
  }

 private:
  client::Handle<intarsia_reader, intarsia_reader_free> reader_;
};

TEST(PlainLines, SkipBlankOnesAndKeepTheirNumbers) {
  EXPECT_THAT(plain_lines("a  b\n\n \t\u00A0\nε\n# c"),
              testing::ElementsAre("1: a  b", "4: ε", "5: # c"));
  EXPECT_THAT(plain_lines(""), testing::IsEmpty());
  EXPECT_THAT(plain_lines("P"), testing::ElementsAre("1: P"));
}

TEST(PlainLines, EndInAnyWay) {
  EXPECT_THAT(plain_lines("a\r\nb\rc\n\r\nd\r"),
              testing::ElementsAre("1: a", "2: b", "3: c", "5: d"));
}

TEST(PlainLines, AreTheSameInEveryEncoding) {
  for (const std::string &contents :
       {"a\nçà €\n„Fuß“"s, "\uFEFFa\r\nçà €\r\n\uFEFF„Fuß“\r\n"s,
        "a\n\xE7\xE0 \x80\n\x84"
        "Fu\xDF\x93"s,
        utf16(u"a\r\nçà €\r\n„Fuß“", false), utf16(u"a\nçà €\n„Fuß“\n", true)}) {
    EXPECT_THAT(plain_lines(contents), testing::ElementsAre("1: a", "2: çà €", "3: „Fuß“"));
  }
  EXPECT_THAT(plain_lines("\x84"
                          "Fu\xDF\x93"),
              testing::ElementsAre("1: „Fuß“"));
  EXPECT_THAT(plain_lines(utf16(u"🦉 \u0A0D", false)), testing::ElementsAre("1: 🦉 \u0A0D"));
}

TEST(PlainLines, BeforeAnAmbiguousOneAreGivenFirst) {
  const auto ends_in = [](const std::string &first, const char *pattern) {
    return testing::ElementsAre(first, testing::ContainsRegex(pattern));
  };
  EXPECT_THAT(plain_lines("é\nb\xE9\nc"), ends_in("1: é", "^test:2:2: .*though line 1 is"));
  EXPECT_THAT(plain_lines("\xE9\né"), ends_in("1: é", "^test:2:1: .*but line 1 is not"));
  EXPECT_THAT(plain_lines("\uFEFFa\n\xE9"), ends_in("1: a", "^test:2:1: .*byte-order mark"));
  EXPECT_THAT(plain_lines("a\né\xC3"), ends_in("1: a", "^test:2:2: .*rest of the line"));
  EXPECT_THAT(plain_lines("a\n\xE9\x81"), ends_in("1: a", "^test:2:2: .*neither UTF-8 nor"));
  EXPECT_THAT(plain_lines("a\nb\0c"s), ends_in("1: a", "^test:2:2: .*NUL"));
  EXPECT_THAT(plain_lines(utf16(u"a\nb", false) + 'c'), ends_in("1: a", "^test:2:2: .*UTF-16"));
  EXPECT_THAT(plain_lines(utf16(u"a\n\xD800z", true)), ends_in("1: a", "^test:2:1: .*UTF-16"));
}

TEST(PlainLines, AreUtf8OnlyIfWellFormed) {
  for (const std::string &valid : {"\u0080x"s, "\u07FF"s, "\u0800"s, "\uD7FF"s, "\uE000"s,
                                   "\U00010000"s, "\U000FFFFF"s, "\U0010FFFF"s}) {
    EXPECT_THAT(plain_lines("\uFEFF" + valid), testing::ElementsAre("1: " + valid));
  }
  // Overlong forms, a surrogate, too high a value, and too few or too many bytes.
  for (const char *invalid :
       {"\xC1\xBF", "\xE0\x9F\xBF", "\xF0\x8F\xBF\xBF", "\xED\xA0\x80", "\xF4\x90\x80\x80",
        "\xF5\x80\x80\x80", "\xE2\x82", "\xE2\x82x", "\xC3\xA9\x80"}) {
    EXPECT_THAT(plain_lines("\uFEFF"s + invalid),
                testing::ElementsAre(testing::HasSubstr("is not UTF-8")));
  }
}

TEST(PlainLines, AreNotSoughtInOtherKindsOfFile) {
  const auto is_named = [](const char *kind) {
    return testing::ElementsAre(testing::HasSubstr(kind));
  };
  EXPECT_THAT(plain_lines("\x1F\x8B\x08\n"), is_named("gzip"));
  EXPECT_THAT(plain_lines("PK\x03\x04\n"), is_named("ZIP"));
  EXPECT_THAT(plain_lines("\xFF\xFE\0\0a\0\0\0"s), is_named("UTF-32"));
  EXPECT_THAT(plain_lines("a\0\n\0"s), is_named("UTF-16 without a byte-order mark"));
}

TEST(PlainLines, AreGivenAsSoonAsTheyEnd) {
  LineFeeder feeder;
  EXPECT_EQ(feeder.feed("a\n").count, 1);
  EXPECT_EQ(feeder.feed("b").count, 0);
  EXPECT_EQ(feeder.feed("\r").count, 1);
  const intarsia_batch batch = feeder.feed("\nc\n");
  ASSERT_EQ(batch.count, 1);
  EXPECT_EQ(batch.lines[0], 3);
  EXPECT_EQ(batch.split, INTARSIA_SPLIT_CHARACTERS);
  EXPECT_EQ(batch.size, sizeof batch);
  EXPECT_EQ(feeder.feed("").count, 0);
  EXPECT_EQ(error_of([&] { feeder.feed("d\n"); }).status(), INTARSIA_INVALID_ARGUMENT);
}

TEST(PlainLines, OverTheLimitAreRefusedBeforeTheyEnd) {
  LineFeeder feeder;
  const std::string mebibyte(1 << 20, 'a');
  for (int count = 0; count < 64; ++count) {
    feeder.feed(mebibyte);
  }
  const client::Error error = error_of([&] { feeder.feed("a"); });
  EXPECT_EQ(error.status(), INTARSIA_TOO_LARGE);
  EXPECT_THAT(error.what(), testing::ContainsRegex(":1: error: .*64 MiB"));
  EXPECT_EQ(error_of([&] { feeder.feed("\n"); }).status(), INTARSIA_TOO_LARGE);
}

TEST(SentenceReader, ChecksItsArguments) {
  intarsia_reader *reader = nullptr;
  const intarsia_batch *batch = nullptr;
  EXPECT_EQ(intarsia_reader_new("", 5, INTARSIA_SPLIT_WORDS, &reader, nullptr),
            INTARSIA_INVALID_ARGUMENT);
  EXPECT_EQ(intarsia_reader_new("", 0, INTARSIA_SPLIT_NUL, &reader, nullptr),
            INTARSIA_INVALID_ARGUMENT);
  EXPECT_EQ(intarsia_reader_new("", 0, INTARSIA_SPLIT_WORDS, nullptr, nullptr),
            INTARSIA_INVALID_ARGUMENT);
  EXPECT_EQ(intarsia_reader_feed(nullptr, {}, &batch, nullptr), INTARSIA_INVALID_ARGUMENT);
}

}  // namespace
}  // namespace intarsia::test
