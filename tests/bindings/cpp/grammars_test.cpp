#include <array>
#include <cmath>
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

TEST(CppGrammar, InducingCountsItsTreesAndNamesTheRest) {
  const Grammar grammar =
      Grammar::induce("bank", std::string(kTreebank) + "1\tx\t_\tX\t_\t_\t1\t_\t_\t_\n");
  EXPECT_EQ(grammar.trees_used(), 1);
  EXPECT_THAT(grammar.warnings(), ElementsAre(testing::Field(&Cause::line, 5)));
  EXPECT_THAT(grammar.warning_bytes(), HasSubstr(grammar.warnings()[0].text));
}

TEST(CppGrammar, GeneratesInOrderOrAtRandom) {
  const Grammar sums = Grammar::read("", kSums);
  const Generated listed = sums.generate({.max_length = 3});
  EXPECT_THAT(listed.sentences, ElementsAre(ElementsAre("n"), ElementsAre("n", "+", "n")));
  EXPECT_EQ(listed.ending, Generated::Ending::kMaxLength);
  EXPECT_THAT(listed.detail, HasSubstr("3"));

  const Generated drawn = sums.generate({.count = 30, .seed = 0});
  EXPECT_EQ(drawn.sentences.size(), 30);
  EXPECT_EQ(drawn.ending, Generated::Ending::kCount);
  EXPECT_NE(drawn.sentences, sums.generate({.count = 30}).sentences);

  Cancel cancel;
  cancel.request();
  const Generated stopped = sums.generate({.limits = {.cancel = &cancel}});
  EXPECT_EQ(stopped.ending, Generated::Ending::kStopped);
  EXPECT_EQ(stopped.reason, Reason::kCancelled);
}

TEST(CppBuilder, MakesAnInsertionSystem) {
  const Builder built{.rules = {{.left_context = {"a"},
                                 .replacement = {"a", "b"},
                                 .right_context = {"b"},
                                 .weight = 0.5}},
                      .axioms = {{{"<", "a", "b", ">"}, 0.25}},
                      .markers = {{"<", ">"}}};
  const Parser parser(built.build());
  EXPECT_NEAR(parser.tree("a a b b").log_weight().value(), std::log(0.125), 1e-9);
  EXPECT_TRUE(parser.recognize("a b a b").rejected());
}

TEST(CppBuilder, SaysMoreOfSymbols) {
  const Builder::Symbol call = Builder::nonterminal("Call");
  const Builder::Symbol who = Builder::nonterminal("Who");
  Builder built{.rules = {{.replaced = {call}, .replacement = {"call", who, "number"}},
                          {.replaced = {who}, .replacement = {"name"}}},
                .split = Builder::Split::kText,
                .patterns = {{"number", "[0-9]+"}},
                .any = {"name"},
                .caseless = {"call"},
                .hidden = {"Who"}};
  EXPECT_EQ(Parser(built.build()).tree("CALL Zoë5").to_string(), "(Call CALL Zoë 5)");
  built.caseless.clear();
  EXPECT_TRUE(Parser(built.build()).recognize("CALL Zoë 5").rejected());
  built.ignore_case = true;
  EXPECT_TRUE(Parser(built.build()).recognize("CALL Zoë 5").accepted());
  built.hidden.clear();
  built.start = "Who";
  EXPECT_EQ(Parser(built.build()).tree("Zoë").to_string(), "(Who Zoë)");
}

TEST(CppBuilder, SkipsAndKeepsNewlinesAsOptionsDo) {
  const Builder built{.axioms = {{{"a", "b"}}},
                      .split = Builder::Split::kTokens,
                      .patterns = {{"note", "#.*"}},
                      .keep_newlines = true,
                      .skip = {"um", "note"}};
  const Grammar read = Grammar::read(
      "", "%axiom a b", {.split = "tokens", .keep_newlines = true, .skip = {"um", "/#.*/"}});
  for (const Grammar &grammar : {built.build(), read}) {
    EXPECT_TRUE(Parser(grammar).recognize("a um b # c").accepted());
    EXPECT_TRUE(Parser(grammar).recognize("a\nb").rejected());
  }
}

TEST(CppBuilder, NamesAreEqualInNfcUnlessRaw) {
  Builder built{.axioms = {{{"\u00E9"}}, {{"e\u0301"}}}};
  EXPECT_EQ(Host().grammar_report(built.build()).terminal_count, 1);
  built.split = Builder::Split::kRaw;
  EXPECT_EQ(Host().grammar_report(built.build()).terminal_count, 2);
}

TEST(CppBuilder, RefusesWhatIsNoGrammar) {
  for (const Builder &built : {Builder{}, Builder{.axioms = {{{"a"}, -1}}},
                               Builder{.axioms = {{{"a"}}}, .hidden = {"a"}}}) {
    EXPECT_EQ(thrown_by([&] { return built.build(); }).status(), INTARSIA_BAD_GRAMMAR);
  }
}

TEST(CppHost, ListsItsBackends) {
  const BackendList list = Host().backend_list();
  EXPECT_TRUE(list.failures.empty());
  const BackendList::Backend &first = list.backends.at(0);
  EXPECT_EQ(first.name, "simple");
  EXPECT_THAT(first.summary, HasSubstr("insertion"));
  EXPECT_THAT(first.path, HasSubstr("simple.so"));
  EXPECT_GT(first.rank, list.backends.at(1).rank);
}

TEST(CppHost, ReportsOnAGrammar) {
  const Grammar sums = Grammar::read("", std::string(kSums) + "\nX -> 'x' | 'y' | 'z'");
  const GrammarReport report = Host().grammar_report(sums);
  EXPECT_EQ(report.grammar_class, GrammarReport::Class::kContextFree);
  EXPECT_THAT(report.description, HasSubstr("context-free"));
  EXPECT_EQ(report.acyclic, true);
  EXPECT_FALSE(report.weight);
  EXPECT_THAT((std::array{report.rule_count, report.terminal_count, report.nonterminal_count}),
              ElementsAre(5, 5, 2));
  EXPECT_EQ(report.warnings.at(0).line, 2);
  EXPECT_THAT(report.backends.at(0).refusal.value().text, HasSubstr("simple"));
  for (const GrammarReport::Fit &fit : report.backends) {
    EXPECT_EQ(fit.chosen, fit.backend == Parser(sums).backend());
    EXPECT_FALSE(fit.chosen && fit.refusal);
  }

  const GrammarReport other = Host().grammar_report(Grammar::read("", "%axiom a\n(a, a b, ε)"));
  EXPECT_THAT(other.weight.value(), ElementsAre(2, 1, 0));
  EXPECT_EQ(other.axiom_count, 1);
  EXPECT_FALSE(other.acyclic.has_value());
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
