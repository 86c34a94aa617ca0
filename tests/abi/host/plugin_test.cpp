#include <cstdlib>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

constexpr const char *kMockFolder = INTARSIA_BINARY_DIR "/tests/mocks";
constexpr const char *kAnyGrammar = "S -> 'a'";

std::string mock(const std::string &flaw) { return kMockFolder + ('/' + flaw) + ".so"; }

std::vector<std::string> names_in(const client::Host &in) {
  const v1::BackendList list = in.backend_message();
  std::vector<std::string> names;
  for (const v1::Backend &backend : list.backends()) {
    names.push_back(backend.name());
  }
  return names;
}

// NOLINTBEGIN(concurrency-mt-unsafe): no other thread runs meanwhile
client::Host host_searching(const std::string &folders) {
  setenv("INTARSIA_BACKEND_PATH", folders.c_str(), 1);
  client::Host made;
  unsetenv("INTARSIA_BACKEND_PATH");
  return made;
}
// NOLINTEND(concurrency-mt-unsafe)

TEST(Plugins, AreListedInOrderOfChoice) {
  EXPECT_THAT(names_in(host()), ElementsAre("simple", "l11", "acsg", "general", "acsg-basic"));
  EXPECT_TRUE(host().backend_message().failures().empty());
}

TEST(Plugins, TheBestThatTakesAGrammarIsPicked) {
  EXPECT_EQ(TestParser("%axiom a b\n(a, b, b)").parser().backend(), "simple");
  EXPECT_EQ(TestParser("%axiom a\n(a, b, ε)").parser().backend(), "l11");
  EXPECT_EQ(TestParser("S -> 'a' S | ε").parser().backend(), "acsg");
  EXPECT_EQ(TestParser("%axiom a a\n(a a, b, ε)").parser().backend(), "general");
}

TEST(Plugins, AnUnknownNameGetsTheKnownOnes) {
  const client::Error error = error_of([] { TestParser(kAnyGrammar, "earley"); });
  EXPECT_EQ(error.status(), INTARSIA_UNKNOWN_BACKEND);
  EXPECT_THAT(error.what(), AllOf(HasSubstr("`earley`"), HasSubstr("simple, l11")));
}

TEST(Plugins, WithoutOneTheNextTakesOverAndItsParsersLive) {
  client::Host own;
  const TestParser before("%axiom a b\n(a, b, b)", "", own);
  own.unload("simple");
  EXPECT_EQ(TestParser(before.grammar(), "", own).parser().backend(), "l11");
  EXPECT_TRUE(before.accepts("a b b"));
  EXPECT_EQ(error_of([&] { own.unload("simple"); }).status(), INTARSIA_UNKNOWN_BACKEND);
}

TEST(Plugins, AParserOutlivesItsHost) {
  std::optional<client::Host> own(std::in_place);
  const TestParser parser(kAnyGrammar, "", *own);
  own.reset();
  EXPECT_TRUE(parser.accepts("a"));
}

TEST(Plugins, EachBadOneIsReportedWithItsPathAndCause) {
  const std::pair<std::string, std::string> cases[] = {
      {mock("absent"), "No such file"},
      {kMockFolder, "not a file"},
      {INTARSIA_SOURCE_DIR "/CMakeLists.txt", "invalid ELF header"},
      {mock("no_entry"), "does not export intarsia_backend_init"},
      {mock("wrong_version"), "ABI version 7.2, but this host has 1."},
      {mock("too_short"), "too small"},
      {mock("null_function"), "required function"},
      {mock("bad_name"), "'two words'"},
      {mock("duplicate_name"), "duplicate name `l11`"},
      {mock("missing_dependency"), "cannot be loaded: libmock_dependency.so"},
      {mock("failing_start"), "failed to start: no licence file"},
  };
  client::Host own;
  for (const auto &bad : cases) {
    const client::Error error = error_of([&] { own.load(bad.first); });
    EXPECT_EQ(error.status(), INTARSIA_BAD_PLUGIN) << bad.first;
    EXPECT_THAT(error.what(), AllOf(HasSubstr(bad.first), HasSubstr(bad.second)));
  }
  EXPECT_EQ(names_in(own), names_in(host()));
}

TEST(Plugins, BadOnesOnThePathDoNotKeepGoodOnesFromLoading) {
  const client::Host own =
      host_searching(std::string(kMockFolder) + "::" + kMockFolder + "/absent");
  EXPECT_THAT(names_in(own), ElementsAre("simple", "l11", "acsg", "general", "acsg-basic", "mock"));
  EXPECT_EQ(own.backend_message().failures_size(), 9);
  EXPECT_TRUE(TestParser(kAnyGrammar, "", own).accepts("a"));
}

TEST(Plugins, AreNeverLookedForInTheWorkingDirectory) {
  const std::filesystem::path before = std::filesystem::current_path();
  std::filesystem::current_path(kMockFolder);
  const client::Host own = host_searching(":.");
  std::filesystem::current_path(before);
  EXPECT_EQ(names_in(own), names_in(host()));
  EXPECT_THAT(own.backend_message().failures(0).text(), HasSubstr("absolute path"));
}

TEST(Plugins, AnOlderShorterStructGivesVerdictsAndOmitsTheRest) {
  client::Host own;
  const TestParser parser(kAnyGrammar, own.load(mock("older")), own);
  const v1::Result result = parser.parse("a a", {.count = true});
  EXPECT_EQ(result.verdict(), v1::VERDICT_ACCEPTED);
  EXPECT_EQ(result.backend(), "mock");
  ASSERT_EQ(result.omissions_size(), 1);
  EXPECT_EQ(result.omissions(0).extra(), v1::EXTRA_COUNT);
  EXPECT_EQ(result.omissions(0).reason(), v1::REASON_UNSUPPORTED);
}

TEST(Plugins, MalformedResultsAreBlamedOnThePlugin) {
  client::Host own;
  const TestParser parser(kAnyGrammar, own.load(mock("none")), own);
  std::size_t length = 0;
  for (const char *cause : {"result bytes", "no verdict", "count", "out of range", "UTF-8"}) {
    const client::Error error = error_of([&] { (void)parser.parse(repeat("a", length++)); });
    EXPECT_EQ(error.status(), INTARSIA_BAD_PLUGIN);
    EXPECT_THAT(error.what(), AllOf(HasSubstr(mock("none")), HasSubstr(cause)));
  }
  EXPECT_THAT(error_of([&] { (void)parser.accepts("a a a"); }).what(), HasSubstr("is a crowd"));
  EXPECT_THAT(error_of([&] { (void)parser.accepts("a a a a a"); }).what(), HasSubstr("no verdict"));
  EXPECT_TRUE(parser.accepts("a a"));
}

}  // namespace
}  // namespace intarsia::test
