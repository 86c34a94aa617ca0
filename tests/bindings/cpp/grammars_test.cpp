#include <string>
#include <vector>

#include "tests/bindings/cpp/interface.h"

namespace intarsia::test {
namespace {

TEST(CppGrammar, AMistakeAndAWarningHaveTheirPlaces) {
  const Error error = thrown_by([] { return Grammar::read("pets.cfg", "S -> N\nN -> 'cat"); });
  EXPECT_EQ(error.status(), INTARSIA_BAD_GRAMMAR);
  EXPECT_THAT(error.what(), HasSubstr("pets.cfg:2:6: error: "));
  const Cause &cause = error.causes().at(0);
  EXPECT_EQ(cause.text, cause.file + ":" + std::to_string(cause.line) + ":" +
                            std::to_string(cause.column) + ": error: " + cause.message);
  EXPECT_EQ(Grammar::read("", "S -> Noun\nS -> Nuon\nNoun -> 'owl'").warnings().at(0).line, 2);
}

TEST(CppGrammar, ABadPathIsRefused) {
  EXPECT_EQ(thrown_by([] { return Grammar::load("absent.cfg"); }).status(), INTARSIA_IO_ERROR);
  EXPECT_EQ(thrown_by([] { return Grammar::load(std::string("/dev/null\0x", 11)); }).status(),
            INTARSIA_INVALID_ARGUMENT);
}

TEST(CppGrammar, EveryFormReadsBack) {
  const Grammar brackets = Grammar::read("", "%axiom a b\n(a, a b, b)");
  for (const std::string &form : {brackets.bytes(), brackets.to_text(), brackets.to_cfg()}) {
    EXPECT_TRUE(parser_of(form).recognize("a a b b").accepted());
    EXPECT_TRUE(parser_of(form).recognize("a b a b").rejected());
  }
}

TEST(CppGrammar, OptionsOverrideTheFile) {
  const Parser pair = parser_of("S -> Pair Pair\nPair -> 'a' '!'",
                                {.start = "Pair", .split = "text", .ignore_case = true});
  EXPECT_TRUE(pair.recognize("A!").accepted());
  EXPECT_TRUE(pair.recognize("a ! a !").rejected());
  EXPECT_TRUE(parser_of("id = 2DIGIT\n", {.notation = "abnf"}).recognize("42").accepted());
}

TEST(CppGrammar, ASmoothedSystemScoresUnseenOrders) {
  EXPECT_TRUE(Parser(Grammar::induce("", kTreebank)).recognize("VERB NOUN").rejected());
  const Parser smooth(Grammar::induce("", kTreebank, {.column = Column::kLemma, .smooth = true}));
  EXPECT_GT(smooth.tree("owl hunt").log_weight(), smooth.tree("hunt owl").log_weight());
}

TEST(CppGrammar, WorkOnItStops) {
  std::string text;
  for (int i = 0; i < 5000; ++i) {
    text.append("S -> S 'w").append(std::to_string(i)).append("' | 'v'\n");
  }
  const Grammar large = Grammar::read("", text);
  Cancel cancel;
  cancel.request();
  const Limits limits{.cancel = &cancel};
  for (const Error &error : {
           thrown_by([&] { return Grammar::read("", text, {.limits = limits}); }),
           thrown_by(
               [&] { return Grammar::induce("", repeated(kTreebank, 5000), {.limits = limits}); }),
           thrown_by([&] { return Parser(large, limits); }),
           thrown_by([&] { return Host().check(large, limits); }),
           thrown_by([&] { return large.to_text(limits); }),
           thrown_by([&] { return large.to_cfg(limits); }),
       }) {
    EXPECT_EQ(error.status(), INTARSIA_STOPPED);
    EXPECT_EQ(error.reason(), Reason::kCancelled);
  }
}

TEST(CppHost, AParserOutlivesItsBackend) {
  Host host;
  const Grammar brackets = Grammar::read("", "%axiom a b\n(a, a b, b)");
  const Parser parser(host, brackets, "l11");
  host.unload("l11");
  EXPECT_EQ(thrown_by([&] { return Parser(host, brackets, "l11"); }).status(),
            INTARSIA_UNKNOWN_BACKEND);
  EXPECT_EQ(parser.backend(), "l11");
  EXPECT_TRUE(parser.recognize("a b").accepted());
  EXPECT_EQ(host.load(INTARSIA_BINARY_DIR "/lib/intarsia/l11.so"), "l11");
  EXPECT_THAT(host.backends(), HasSubstr("l11.so"));
}

}  // namespace
}  // namespace intarsia::test
