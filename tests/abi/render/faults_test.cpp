// A result may come from anywhere, so one that does not fit the grammar is an error.
#include <functional>
#include <string>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/abi/render/rendered.h"

namespace intarsia::test {
namespace {

void expect_refused(const std::function<void(v1::Result &)> &spoil, intarsia_status status,
                    const char *cause) {
  for (const std::string_view grammar : {kNested, kPairs}) {
    const TestParser parser(grammar);
    v1::Result result = parser.parse("a a b b", {.derivations = 1});
    spoil(result);
    for (const v1::Format format : kFormats) {
      const client::Error error = error_of([&] { render(parser, result, format); });
      EXPECT_EQ(error.status(), status) << cause;
      EXPECT_THAT(error.what(), testing::HasSubstr(cause));
    }
  }
}

TEST(RenderFaults, IndicesOutOfRange) {
  constexpr intarsia_status kBad = INTARSIA_BAD_MESSAGE;
  expect_refused([](v1::Result &r) { r.clear_verdict(); }, kBad, "no verdict");
  expect_refused([](v1::Result &r) { r.mutable_chart()->add_edges(); }, kBad, "no vertex");
  expect_refused([](v1::Result &r) { r.mutable_rejection()->set_position(5); }, kBad, "past");
  expect_refused([](v1::Result &r) { r.mutable_rejection()->set_rule(2); }, kBad, "a rule");
}

TEST(RenderFaults, ADerivationThatDoesNotReplay) {
  constexpr intarsia_status kBad = INTARSIA_BAD_DERIVATION;
  const auto step = [](v1::Result &r) { return r.mutable_derivations(0)->mutable_steps(1); };
  expect_refused([](v1::Result &r) { r.mutable_derivations(0)->set_axiom(1); }, kBad, "no axiom 1");
  expect_refused([&](v1::Result &r) { step(r)->set_rule(2); }, kBad, "no rule 2");
  expect_refused([&](v1::Result &r) { step(r)->set_position(-1); }, kBad, "does not fit");
  expect_refused([](v1::Result &r) { r.set_tokens(1, "b"); }, kBad, "last form");
  expect_refused([](v1::Result &r) { r.add_tokens("b"); }, kBad, "last form");
}

TEST(RenderFaults, BadArguments) {
  const TestParser parser(kNested);
  const auto status_of = [](const intarsia_parser *handle, std::string_view result) {
    client::Buffer text;
    return intarsia_parser_render(handle, client::view(result), {}, text.out(), nullptr);
  };
  const v1::Result result = parser.parse("a b");
  EXPECT_EQ(status_of(parser.parser().get(), result.SerializeAsString()), INTARSIA_OK);
  EXPECT_EQ(status_of(nullptr, result.SerializeAsString()), INTARSIA_INVALID_ARGUMENT);
  EXPECT_EQ(status_of(parser.parser().get(), "\xFF"), INTARSIA_BAD_MESSAGE);
  // One more token, which is not UTF-8.
  EXPECT_EQ(status_of(parser.parser().get(), result.SerializeAsString() + "\x32\x01\xFF"),
            INTARSIA_BAD_MESSAGE);
  EXPECT_EQ(error_of([&] { render(parser, result, static_cast<v1::Format>(7)); }).status(),
            INTARSIA_INVALID_ARGUMENT);
}

// A plugin's chart may be any graph.
TEST(RenderFaults, AChartWithCyclesAndTooManyVertices) {
  const TestParser parser(kNested);
  for (const v1::ChartKind kind : {v1::CHART_KIND_UNSPECIFIED, v1::CHART_KIND_SPANS}) {
    v1::Result result = parser.parse("a b");
    v1::Chart &chart = *result.mutable_chart();
    chart.set_kind(kind);
    chart.set_vertex_count(-1);
    for (int i = 0; i < 9; ++i) {
      v1::Edge &edge = *chart.add_edges();
      edge.set_from(i / 3);
      edge.set_to(i % 3);
      edge.set_label("edge" + std::to_string(i));
    }
    for (const v1::Format format : {v1::FORMAT_TEXT, v1::FORMAT_SVG, v1::FORMAT_DOT}) {
      const std::string text = render(parser, result, format);
      for (const v1::Edge &edge : chart.edges()) {
        EXPECT_THAT(text, testing::HasSubstr(edge.label()));
      }
    }
  }
}

}  // namespace
}  // namespace intarsia::test
