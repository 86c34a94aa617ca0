// Grammars as files: encodings, serialized messages, paths and sizes.
#include <algorithm>
#include <filesystem>
#include <fstream>
#include <string>

#include <gmock/gmock.h>

#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {
namespace {

client::Error error_of_loading(const std::string &path) {
  client::Buffer grammar;
  return error_of(
      [&] { client::call(intarsia_grammar_load, path.c_str(), grammar.out(), nullptr); });
}

TEST(GrammarFiles, MeanTheSameHoweverTheyAreSaved) {
  const std::string clean = grammar_from("S -> A\nA -> ‘œuf’\n").SerializeAsString();
  for (const std::string &saved :
       {std::string("\xEF\xBB\xBFS -> A\r\nA -> ‘œuf’"), std::string("S -> A\rA -> ‘œuf’\r"),
        std::string("S -> A\nA -> \x91\x9Cuf\x92\n"), utf16(u"S -> A\r\nA -> ‘œuf’", false),
        utf16(u"S -> A\nA -> ‘œuf’\n", true)}) {
    EXPECT_EQ(grammar_from(saved).SerializeAsString(), clean) << saved;
  }
}

TEST(GrammarFiles, InTwoEncodingsAreBadGrammars) {
  const client::Error error = error_of([] { grammar_from("S -> 'é'\nS -> '\xE9'"); });
  EXPECT_EQ(error.status(), INTARSIA_BAD_GRAMMAR);
  EXPECT_THAT(error.what(), testing::StartsWith("test:2:7: error: the byte \\xE9 is not UTF-8"));
}

TEST(GrammarFiles, MayBeMessages) {
  // The second has no symbols, so it begins with the byte of a double quote.
  for (const char *text : {"S -> 'a' [B] [0.5]", "%axiom ε"}) {
    const std::string bytes = grammar_from(text).SerializeAsString();
    EXPECT_EQ(grammar_from(bytes).SerializeAsString(), bytes);
  }
}

TEST(GrammarFiles, GiveTheBytesThatTheGeneratedCodeWould) {
  std::string many_symbols = "S -> ";
  for (int i = 0; i < 20'000; ++i) {
    many_symbols += "'a long name " + std::to_string(i) + "' ";
  }
  for (const std::string &text :
       {std::string("%markers a b\n%axiom ε\n(a, b c, ε) [0.5]\n%axiom a b [2]"),
        std::string("A B -> [L] C [R] [3] |\n%start B"), many_symbols + "| ε"}) {
    EXPECT_TRUE(client::Grammar::read("test", text).bytes == grammar_from(text).SerializeAsString())
        << text.substr(0, 50);
  }
}

TEST(GrammarFiles, ThatBeginLikeAMessageMayBeText) {
  EXPECT_EQ(outline(grammar_from("2 -> 'a'")), "start 2; /2/<a>/");
  EXPECT_EQ(outline(grammar_from("(a, '\x01', b)\n%axiom a")), "axiom <a>; <a>//<\x01>/<b>");
}

TEST(GrammarFiles, ThatAreMessagesAreNormalizedAndValidated) {
  v1::Grammar grammar = grammar_from("S -> 'a'");
  grammar.clear_source();
  grammar.mutable_symbols(1)->set_name("e\u0301");
  EXPECT_EQ(outline(grammar_from(grammar.SerializeAsString())), "start S; /S/<é>/");

  const client::Error cut =
      error_of([&] { grammar_from(grammar.SerializeAsString().substr(0, 5)); });
  EXPECT_EQ(cut.status(), INTARSIA_BAD_MESSAGE);
  EXPECT_THAT(cut.what(), testing::StartsWith("test: error: "));

  grammar.mutable_rules(0)->add_replacement(7);
  const client::Error invalid = error_of([&] { grammar_from(grammar.SerializeAsString()); });
  EXPECT_EQ(invalid.status(), INTARSIA_BAD_GRAMMAR);
  EXPECT_THAT(invalid.what(), testing::StartsWith("test:1:1: error: rule 0 refers to symbol 7"));
}

TEST(GrammarFiles, AreLoadedByPath) {
  const std::string path = INTARSIA_SOURCE_DIR "/docs/examples/dyck.ins";
  client::Buffer grammar;
  client::call(intarsia_grammar_load, path.c_str(), grammar.out(), nullptr);
  EXPECT_EQ(grammar.as<v1::Grammar>().source(), path);
  EXPECT_EQ(grammar.as<v1::Grammar>().rules_size(), 1);
}

TEST(GrammarFiles, ThatCannotBeReadAreNamedWithTheCause) {
  const client::Error missing = error_of_loading("no-such.cfg");
  EXPECT_EQ(missing.status(), INTARSIA_IO_ERROR);
  EXPECT_THAT(missing.what(), testing::ContainsRegex("^no-such.cfg: error: .*No such file"));
  EXPECT_THAT(error_of_loading(INTARSIA_SOURCE_DIR).what(), testing::HasSubstr("Is a directory"));
}

TEST(GrammarFiles, LeaveTheOutputsEmptyOnFailure) {
  char stale = 0;
  intarsia_buffer grammar{&stale, 1};
  intarsia_buffer warnings{&stale, 1};
  EXPECT_EQ(intarsia_grammar_read(nullptr, client::view("S"), &grammar, &warnings, nullptr),
            INTARSIA_BAD_GRAMMAR);
  EXPECT_EQ(grammar.data, nullptr);
  EXPECT_EQ(warnings.data, nullptr);
  EXPECT_EQ(intarsia_grammar_read(nullptr, {nullptr, 3}, &grammar, nullptr, nullptr),
            INTARSIA_INVALID_ARGUMENT);
  EXPECT_EQ(intarsia_grammar_read(nullptr, {}, nullptr, nullptr, nullptr),
            INTARSIA_INVALID_ARGUMENT);
  EXPECT_EQ(intarsia_grammar_load(nullptr, &grammar, nullptr, nullptr), INTARSIA_INVALID_ARGUMENT);
}

TEST(GrammarLimits, OnAFileIsCheckedBeforeItIsRead) {
  const std::string path = INTARSIA_BINARY_DIR "/tests/sparse.cfg";
  std::ofstream(path).put('S');
  std::filesystem::resize_file(path, (512 << 20) + 1);
  const client::Error error = error_of_loading(path);
  std::filesystem::remove(path);
  EXPECT_EQ(error.status(), INTARSIA_TOO_LARGE);
  EXPECT_THAT(error.what(), testing::HasSubstr("512 MiB"));
}

TEST(GrammarLimits, OnASymbolIsExact) {
  const std::string longest(65'536, 'x');
  EXPECT_EQ(grammar_from("S -> '" + longest + "' " + longest).symbols_size(), 3);
  for (const std::string &symbol : {"'x" + longest + "'", 'x' + longest}) {
    const client::Error error = error_of([&] { grammar_from("S -> " + symbol); });
    EXPECT_EQ(error.status(), INTARSIA_TOO_LARGE);
    EXPECT_THAT(error.what(), testing::ContainsRegex("^test:1:6: .*65536 bytes"));
  }
}

TEST(GrammarLimits, StopAlternativesFromMultiplyingALongLeftSide) {
  const client::Error error =
      error_of([] { grammar_from(repeat("A", 100'000) + "->" + repeat("|", 100'000)); });
  EXPECT_EQ(error.status(), INTARSIA_TOO_LARGE);
  EXPECT_THAT(error.what(), testing::HasSubstr("left sides"));
}

TEST(GrammarLimits, OnRulesAndAxiomsNameTheFirstTooMany) {
  const client::Error rules = error_of([] { grammar_from("S ->" + std::string(4'000'000, '|')); });
  EXPECT_EQ(rules.status(), INTARSIA_TOO_LARGE);
  EXPECT_THAT(rules.what(), testing::ContainsRegex("^test:1:4000004: .*4000000 rules"));
  const client::Error axioms = error_of([] { grammar_from(repeat("%axiom a\n", 4'000'001)); });
  EXPECT_EQ(axioms.status(), INTARSIA_TOO_LARGE);
  EXPECT_THAT(axioms.what(), testing::ContainsRegex("^test:4000001:2: .*4000000 axioms"));
}

TEST(GrammarLimits, AllowAMillionRulesOnASmallStack) {
  const std::string text = "S -> " + repeat("'a' S |", 999'999) + "'z'";
  on_small_stack([&] {
    client::Buffer grammar;
    client::Buffer written;
    client::call(intarsia_grammar_read, "test", client::view(text), grammar.out(), nullptr);
    client::call(intarsia_grammar_write, client::view(grammar.bytes()), INTARSIA_NOTATION_TEXT,
                 written.out());
    EXPECT_EQ(std::ranges::count(written.bytes(), '\n'), 1'000'001);
    EXPECT_TRUE(written.bytes().ends_with("S -> 'a' S\nS -> 'z'\n"));
  });
}

}  // namespace
}  // namespace intarsia::test
