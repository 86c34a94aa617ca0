// What the bindings share: a tree or the reason why not, the trees of a result, and brackets.
#include <array>
#include <cmath>
#include <string>

#include <gmock/gmock.h>

#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

using namespace std::string_view_literals;

constexpr const char *kTimer = "%ebnf\n%split text\nT -> 'wait' N E 's'\nN -> /[0-9]+/\nE ->";

// What a call for trees leaves behind.
struct TreeCall {
  TreeCall(const TestParser &parser, std::string_view text, const intarsia_limits *limits = {}) {
    const intarsia_view sentence = client::view(text);
    const std::uint64_t line = 10;
    const intarsia_batch batch{
        .size = sizeof batch, .sentences = &sentence, .count = 1, .lines = &line};
    status = intarsia_parser_tree(parser.parser().get(), &batch, INTARSIA_BEST_TREE, limits, &trees,
                                  &error);
  }
  explicit TreeCall(const v1::Result &result)
      : status(intarsia_result_trees(client::view(result.SerializeAsString()), &trees, &error)) {}
  TreeCall(const TreeCall &) = delete;
  TreeCall &operator=(const TreeCall &) = delete;
  ~TreeCall() {
    intarsia_trees_free(trees);
    intarsia_error_free(error);
  }

  intarsia_trees *trees = nullptr;
  intarsia_error *error = nullptr;
  intarsia_status status;
};

template <class T>
T decoded(intarsia_view bytes) {
  T message;
  EXPECT_TRUE(message.ParseFromArray(bytes.data, static_cast<int>(bytes.length)));
  return message;
}

v1::Result result_with_tree(const TestParser &parser, std::string_view text) {
  v1::ParseOptions options;
  options.set_tree(true);
  const std::array views{client::view(text)};
  return parser.parser().parse(client::batch_of(views), options).results(0);
}

TEST(OneTree, IsWrittenAsBrackets) {
  const TreeCall call(TestParser(kTimer), "wait 15s");
  ASSERT_EQ(call.status, INTARSIA_OK);
  const intarsia_tree &tree = *intarsia_trees_at(call.trees, 0);
  const auto write = [&](std::size_t node, std::string_view names) {
    intarsia_buffer buffer{};
    const intarsia_status status =
        intarsia_node_write(tree.nodes + node, tree.text, client::view(names), &buffer, nullptr);
    const std::string line = status == INTARSIA_OK ? buffer.data : "refused";
    intarsia_buffer_free(&buffer);
    return line;
  };
  EXPECT_EQ(write(0, "T\0\0N\0\0E\0\0"sv), "(T wait (N 15) (E) s)");
  EXPECT_EQ(write(2, "N\0\0"sv), "(N 15)");
  EXPECT_EQ(write(2, "N\0"sv), "refused");
}

TEST(OneTree, OfARejectedSentenceIsAnErrorWithThePlace) {
  const TreeCall call(TestParser(kTimer), "wait\n 15 15");
  EXPECT_EQ(call.status, INTARSIA_NO_PARSE);
  EXPECT_EQ(call.trees, nullptr);
  EXPECT_THAT(intarsia_error_message(call.error),
              testing::EndsWith("'15' cannot stand here\n  expected 's'\n  at line 11, column 5"));
  const auto cause =
      decoded<v1::Diagnostics>(intarsia_error_diagnostics(call.error)).diagnostics(0);
  EXPECT_EQ(cause.line(), 11U);
  EXPECT_EQ(cause.column(), 5U);
  EXPECT_EQ(decoded<v1::Result>(intarsia_error_result(call.error)).rejection().offset(), 9U);
}

TEST(OneTree, KeepsItsVerdictWhenTheExplanationPassesALimit) {
  const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = 1 << 20};
  const TreeCall call(TestParser("%ebnf\n%split raw\nS -> 'a'* 'b'"), std::string(200'000, 'a'),
                      &limits);
  EXPECT_EQ(call.status, INTARSIA_NO_PARSE);
  EXPECT_THAT(intarsia_error_message(call.error),
              testing::HasSubstr("the explanation is missing: the memory limit of 1 MiB"));
}

TEST(OneTree, AtALimitIsAnErrorWithTheReason) {
  const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = 1};
  const TreeCall call(TestParser(kTimer), "wait 15s", &limits);
  EXPECT_EQ(call.status, INTARSIA_STOPPED);
  EXPECT_EQ(intarsia_error_reason(call.error), INTARSIA_REASON_MEMORY_LIMIT);
  EXPECT_STREQ(intarsia_error_message(call.error),
               "error: the sentence has no tree: the memory limit was reached");
}

TEST(TreesOfAResult, HaveTheirOwnNames) {
  const TreeCall call(result_with_tree(TestParser(kTimer), "wait 15s"));
  ASSERT_EQ(call.status, INTARSIA_OK);
  const intarsia_tree &tree = *intarsia_trees_at(call.trees, 0);
  ASSERT_EQ(tree.node_count, 6U);
  EXPECT_STREQ(intarsia_trees_node_name(call.trees, 0, tree.nodes[2].name).data, "N");
  EXPECT_EQ(intarsia_trees_node_name(call.trees, 0, 4).data, nullptr);
  EXPECT_EQ(intarsia_trees_node_name(call.trees, 1, 0).data, nullptr);
  EXPECT_TRUE(std::isnan(tree.log_weight));
}

TEST(TreesOfAResult, SayWhyThereAreNone) {
  const TestParser parser(kTimer);
  EXPECT_EQ(TreeCall(result_with_tree(parser, "wait")).status, INTARSIA_NO_PARSE);
  EXPECT_EQ(TreeCall(parser.parse("wait 1s")).status, INTARSIA_INVALID_ARGUMENT);
}

TEST(TreesOfAResult, AreRefusedIfDamaged) {
  const v1::Result sound = result_with_tree(TestParser("S -> N 'b'\nN -> 'é'"), "é b");
  using Harm = void (*)(v1::Tree &);
  for (const Harm damage : std::array<Harm, 6>{
           [](v1::Tree &tree) { tree.add_rule(0); }, [](v1::Tree &tree) { tree.set_size(1, 0); },
           [](v1::Tree &tree) { tree.set_size(2, 2); }, [](v1::Tree &tree) { tree.set_name(1, 9); },
           [](v1::Tree &tree) { tree.set_end(3, 5); },
           [](v1::Tree &tree) { tree.set_end(2, 1); }}) {
    v1::Result result = sound;
    damage(*result.mutable_derivations(0)->mutable_tree());
    EXPECT_EQ(TreeCall(result).status, INTARSIA_BAD_MESSAGE);
  }
}

}  // namespace
}  // namespace intarsia::test
