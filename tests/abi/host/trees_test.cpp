// Trees, readings and printing through the C interface.
#include <array>
#include <cmath>
#include <span>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include <gmock/gmock.h>

#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using OwnedTrees = client::Handle<intarsia_trees, intarsia_trees_free>;

OwnedTrees trees_of(const TestParser &parser, std::string_view sentence,
                    intarsia_choice choice = INTARSIA_ANY_TREE,
                    intarsia_split split = INTARSIA_SPLIT_WORDS,
                    const intarsia_limits *limits = nullptr) {
  const std::array views{client::view(sentence)};
  const intarsia_batch batch = client::batch_of(views, split);
  intarsia_trees *trees = nullptr;
  client::call(intarsia_parser_trees, parser.parser().get(), &batch, choice, limits, &trees);
  return OwnedTrees(trees);
}

// Each node as "name:text/size".
std::vector<std::string> outline(const TestParser &parser, const OwnedTrees &trees) {
  const intarsia_tree &tree = *intarsia_trees_at(trees.get(), 0);
  std::vector<std::string> lines;
  for (const intarsia_node &node : std::span(tree.nodes, tree.node_count)) {
    lines.push_back(intarsia_parser_node_name(parser.parser().get(), node.name).data +
                    (':' + std::string(tree.text.data + node.begin, node.end - node.begin)) + '/' +
                    std::to_string(node.size));
  }
  return lines;
}

std::string sentence_with_readings() {
  v1::Sentence sentence;
  sentence.set_text("ring Ada King");
  for (const auto &[from, to, name, weight] :
       {std::tuple{0, 1, "V", 0.5}, {1, 3, "N", 0.25}, {1, 2, "N", 1.0}, {2, 3, "N", 0.125}}) {
    v1::Reading &reading = *sentence.add_readings();
    reading.set_from(from);
    reading.set_to(to);
    reading.set_name(name);
    reading.set_weight(weight);
  }
  return sentence.SerializeAsString();
}

constexpr const char *kOrders = "S -> 'V' O\nO -> 'N' | 'N' 'N'";

TEST(Trees, AreTheSameUnderEveryBackend) {
  for (const char *backend : {"acsg", "general", "acsg-basic"}) {
    const TestParser parser("S -> D N\nD -> 'an' [N]\nN -> 'owl'", backend);
    EXPECT_THAT(outline(parser, trees_of(parser, " an  owl ", INTARSIA_BEST_TREE)),
                ElementsAre("S:an  owl/5", "D:an/2", ":an/1", "N:owl/2", ":owl/1"))
        << backend;
  }
  for (const char *backend : {"simple", "l11", "general"}) {
    const TestParser parser("%markers '<' '>'\n%axiom '<' '>'\n('<', a c, '>')\n(a, b, c)",
                            backend);
    EXPECT_THAT(outline(parser, trees_of(parser, "a b c")),
                ElementsAre("axiom0:a b c/6", "rule0:a b c/5", ":a/1", "rule1:b/2", ":b/1", ":c/1"))
        << backend;
  }
}

TEST(Trees, OfTokensCountInTheTokensJoinedBySpaces) {
  const TestParser parser("S -> 'New York' N\nN -> 'x'");
  using namespace std::string_view_literals;
  EXPECT_THAT(
      outline(parser, trees_of(parser, "New York\0x\0"sv, INTARSIA_ANY_TREE, INTARSIA_SPLIT_NUL)),
      ElementsAre("S:New York x/4", ":New York/1", "N:x/2", ":x/1"));
}

TEST(Trees, TheBestWeighsItsReadings) {
  const TestParser parser(kOrders);
  const OwnedTrees trees =
      trees_of(parser, sentence_with_readings(), INTARSIA_BEST_TREE, INTARSIA_SPLIT_MESSAGE);
  EXPECT_THAT(outline(parser, trees),
              ElementsAre("S:ring Ada King/4", "V:ring/1", "O:Ada King/2", "N:Ada King/1"));
  EXPECT_NEAR(intarsia_trees_at(trees.get(), 0)->log_weight, std::log(0.125), 1e-12);
  EXPECT_EQ(intarsia_trees_at(trees.get(), 1), nullptr);
  EXPECT_EQ(intarsia_parser_node_name(parser.parser().get(), 1000).data, nullptr);
}

TEST(Trees, InAResultAreTheSameArrays) {
  const TestParser parser("S -> 'a' E B\nB -> 'b'\nE ->");
  v1::ParseOptions options;
  options.set_tree(true);
  const std::array views{client::view("a  b")};
  const v1::Result result = parser.parser().parse(client::batch_of(views), options).results(0);
  const v1::Tree &tree = result.derivations().at(0).tree();
  EXPECT_EQ(result.text(), "a  b");
  EXPECT_THAT(tree.names(), ElementsAre("", "S", "E", "B"));
  EXPECT_THAT(tree.name(), ElementsAre(1, 0, 2, 3, 0));
  EXPECT_THAT(tree.rule(), ElementsAre(0, -1, 2, 1, -1));
  EXPECT_THAT(tree.begin(), ElementsAre(0, 0, 1, 3, 3));
  EXPECT_THAT(tree.end(), ElementsAre(4, 1, 1, 4, 4));
  EXPECT_THAT(tree.size(), ElementsAre(5, 1, 1, 2, 1));
}

TEST(Trees, OfAnyDepthNeedNoStack) {
  on_small_stack([] {
    for (const char *grammar : {"S -> 'a' S | 'a'", "S -> S 'a' | 'a'", "%axiom a\n(a, a, ε)"}) {
      const TestParser parser(grammar);
      const std::size_t length = *grammar == 'S' ? 100'000 : 2'000;
      EXPECT_EQ(intarsia_trees_at(trees_of(parser, repeat("a", length)).get(), 0)->node_count,
                2 * length);
    }
  });
}

TEST(Trees, ThatDoNotFitTheLimitLeaveTheVerdict) {
  std::string grammar = "S -> S A0 | A0\nA40 -> 'a'\n";
  for (int i = 0; i < 40; ++i) {
    grammar += 'A' + std::to_string(i) + " -> A" + std::to_string(i + 1) + '\n';
  }
  const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = 4 << 20};
  const OwnedTrees trees = trees_of(TestParser(grammar), repeat("a", 8'000), INTARSIA_ANY_TREE,
                                    INTARSIA_SPLIT_WORDS, &limits);
  const intarsia_tree &tree = *intarsia_trees_at(trees.get(), 0);
  EXPECT_EQ(tree.outcome.verdict, INTARSIA_ACCEPTED);
  EXPECT_EQ(tree.outcome.reason, INTARSIA_REASON_MEMORY_LIMIT);
  EXPECT_EQ(tree.node_count, 0);
}

TEST(Trees, ThatWereNeverAskedForAreAnErrorThatNamesTheOption) {
  const TestParser parser("S -> 'a'");
  for (const v1::Format format : {v1::FORMAT_TREE, v1::FORMAT_TREE_JSON}) {
    v1::RenderOptions options;
    options.set_format(format);
    EXPECT_THAT(error_of([&] {
                  static_cast<void>(parser.parser().render(parser.parse("a"), options));
                }).what(),
                HasSubstr("`derivations`"));
  }
}

TEST(Readings, AreReplayedByVerify) {
  const TestParser parser(kOrders);
  const std::string sentence = sentence_with_readings();
  const std::array views{client::view(sentence)};
  v1::ParseOptions options;
  options.set_derivations(5);
  const v1::Result result =
      parser.parser().parse(client::batch_of(views, INTARSIA_SPLIT_MESSAGE), options).results(0);
  ASSERT_EQ(result.derivations_size(), 2);
  const auto status_of = [&](const v1::Derivation &derivation) {
    return error_of([&] { parser.parser().verify(sentence, derivation, INTARSIA_SPLIT_MESSAGE); })
        .status();
  };
  for (int i = 0; i < 2; ++i) {
    v1::Derivation derivation = result.derivations(i);
    EXPECT_EQ(status_of(derivation), INTARSIA_OK);
    derivation.mutable_readings(0)->set_name("N");
    EXPECT_EQ(status_of(derivation), INTARSIA_BAD_DERIVATION);
    *derivation.mutable_readings() = result.derivations(1 - i).readings();
    EXPECT_EQ(status_of(derivation), INTARSIA_BAD_DERIVATION);
  }
}

TEST(Readings, ManyAreDecodedWithinTheLimits) {
  v1::Sentence sentence;
  for (std::uint32_t at = 0; at < 200'000; ++at) {
    sentence.add_tokens("x");
    v1::Reading &reading = *sentence.add_readings();
    reading.set_from(at);
    reading.set_to(at + 1);
    reading.set_name("N");
  }
  const std::string bytes = sentence.SerializeAsString();
  const std::array views{client::view(bytes)};
  const intarsia_batch batch = client::batch_of(views, INTARSIA_SPLIT_MESSAGE);
  const TestParser parser("%markers '<' '>'\nS -> '<' L '>'\nL -> L 'N' | 'N'");
  EXPECT_EQ(parser.parser().parse(batch, {}).results(0).verdict(), v1::VERDICT_ACCEPTED);
  const intarsia_limits limits{.size = sizeof limits, .timeout_seconds = 1e-9};
  const v1::Result stopped = parser.parser().parse(batch, {}, &limits).results(0);
  EXPECT_EQ(stopped.reason(), v1::REASON_TIME_LIMIT);
  EXPECT_THAT(stopped.tokens(), ElementsAre("<", ">"));
}

TEST(Readings, OfRawTextVerifyWhicheverWayTheyWereFound) {
  const TestParser parser("%ebnf\n%split raw\nS -> ('ab' | /[a-c]/ | .) E S?\nE -> ε");
  for (const bool best : {false, true}) {
    const v1::Result result = parser.parse("abé", {.derivations = 1, .best = best});
    parser.parser().verify("abé", result.derivations().at(0));
    EXPECT_NEAR(result.derivations(0).log_weight(), best ? std::log(0.01) : 0, 1e-12);
  }
}

TEST(Printing, GivesEachSentenceItsPartOnAnyNumberOfThreads) {
  const TestParser parser("S -> 'a' S | 'a'");
  std::vector<intarsia_view> views;
  for (int i = 0; i < 100; ++i) {
    views.insert(views.end(), {client::view("a a"), client::view("b")});
  }
  v1::RenderOptions drawing;
  drawing.set_format(v1::FORMAT_TREE);
  const intarsia_limits limits{.size = sizeof limits, .threads = 3};
  const client::Printed printed =
      parser.parser().print(client::batch_of(views), {}, drawing, &limits);
  for (std::size_t i = 0; i < views.size(); ++i) {
    EXPECT_EQ(printed[i], i % 2 == 0 ? "(S a (S a))\n" : "(())\n");
    EXPECT_EQ(printed.outcomes[i].verdict, i % 2 == 0 ? INTARSIA_ACCEPTED : INTARSIA_REJECTED);
  }
}

TEST(Printing, KeepsToTheMemoryLimitInEveryFormat) {
  const std::string name(2'000, 'N');
  const TestParser parser(name + " -> " + name + ' ' + name + " | 'a'");
  const std::string sentence = repeat("a", 12);
  const std::array views{client::view(sentence)};
  v1::ParseOptions parsing;
  parsing.set_derivations(1'000'000);
  const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = 4 << 20};
  for (int format = v1::FORMAT_TEXT; format <= v1::FORMAT_TREE_JSON; ++format) {
    v1::RenderOptions drawing;
    drawing.set_format(static_cast<v1::Format>(format));
    const client::Printed printed =
        parser.parser().print(client::batch_of(views), parsing, drawing, &limits);
    EXPECT_EQ(printed.outcomes[0].verdict, INTARSIA_ACCEPTED);
    EXPECT_EQ(printed.outcomes[0].reason, INTARSIA_REASON_MEMORY_LIMIT);
    EXPECT_THAT(printed[0].size(), testing::AllOf(testing::Gt(1'000), testing::Lt(2 << 20)))
        << format;
  }
}

TEST(Printing, AResultAtHandKeepsToLimitsOfItsOwn) {
  const std::string name(2'000, 'N');
  const TestParser parser(name + " -> " + name + ' ' + name + " | 'a'");
  const std::string result = parser.parse(repeat("a", 8), {.derivations = 400}).SerializeAsString();
  const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = 1 << 20};
  client::Buffer text;
  const auto render = [&](v1::Format format) {
    v1::RenderOptions options;
    options.set_format(format);
    return intarsia_parser_render_with(parser.parser().get(), client::view(result),
                                       client::view(options.SerializeAsString()), &limits,
                                       text.out(), nullptr);
  };
  EXPECT_EQ(render(v1::FORMAT_TREE), INTARSIA_STOPPED);
  EXPECT_EQ(render(v1::FORMAT_TEXT), INTARSIA_OK);
  EXPECT_THAT(text.text(), HasSubstr("of 400 derivations are shown"));
}

TEST(Loading, StopsAtALimitOrACancel) {
  std::string text = "S -> W S | W\n";
  for (int i = 0; i < 20'000; ++i) {
    text += "W -> 'w" + std::to_string(i) + "'\n";
  }
  const std::string grammar = grammar_from(text).SerializeAsString();
  client::Cancel cancel;
  cancel.request();
  const std::array<std::pair<intarsia_limits, intarsia_reason>, 3> cases{
      {{{.size = sizeof(intarsia_limits), .timeout_seconds = 1e-9}, INTARSIA_REASON_TIME_LIMIT},
       {{.size = sizeof(intarsia_limits), .max_memory_bytes = 1 << 20},
        INTARSIA_REASON_MEMORY_LIMIT},
       {{.size = sizeof(intarsia_limits), .cancel = cancel.get()}, INTARSIA_REASON_CANCELLED}}};
  for (const auto &[limits, reason] : cases) {
    intarsia_parser *parser = nullptr;
    intarsia_error *error = nullptr;
    EXPECT_EQ(intarsia_parser_new_with(host().get(), client::view(grammar), nullptr, &limits,
                                       &parser, &error),
              INTARSIA_STOPPED);
    EXPECT_EQ(intarsia_error_reason(error), reason);
    EXPECT_EQ(parser, nullptr);
    intarsia_error_free(error);
  }
}

TEST(Text, IsNormalizedAndEscapedForEveryBinding) {
  client::Buffer normal;
  client::call(intarsia_text_normalize, client::view("e\u0301"), normal.out());
  EXPECT_EQ(normal.text(), "é");
  EXPECT_EQ(client::escaped("é\x1B\xFF\uFFFF"), R"(é\x1B\xFF\uFFFF)");
}

}  // namespace
}  // namespace intarsia::test
