// A text's readings, and the work and memory that it takes to find them, grow in proportion to it.
#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>

#include <gtest/gtest.h>

#include "abi/scan/scanner.h"
#include "abi/scan/stretch_scanner.h"
#include "intarsia/v1/grammar.pb.h"
#include "tests/backends/order/read_rules.h"

namespace intarsia {
namespace {

constexpr std::size_t kMostLooks = 1'000;  // so that a test fails, rather than goes on for hours

struct Cost {
  std::size_t readings = 0;
  std::size_t looks = 0;  // at the clock, which is once for each so many units of work
  std::size_t bytes = 0;
};

// With a `max_span`, it is that of a search in which nothing matches.
Cost cost_of(const std::string &grammar, const std::string &part, std::size_t times,
             std::uint32_t max_span) {
  Budget lasting;
  const RuleSet rules = order::read_rules("%ebnf\n" + grammar, lasting);
  v1::Grammar for_engine;
  for (std::size_t left = rules.symbol_count(); left > 0; --left) {
    for_engine.add_symbols();
  }
  const auto contexts =
      std::make_shared<const TextContexts>(rules, TextContexts::Use::kParsing, lasting);
  const ScanPlan plan = ScanPlan::offers_for(rules, contexts, for_engine, lasting).back().plan;
  std::string text;
  for (; times > 0; --times) {
    text += part;
  }

  Cost cost;
  const auto count_look = [](void *count) -> intarsia_reason {
    return ++*static_cast<std::size_t *>(count) < kMostLooks ? INTARSIA_REASON_NONE
                                                             : INTARSIA_REASON_TIME_LIMIT;
  };
  Budget budget;
  budget.begin(UINT64_MAX, count_look, &cost.looks);
  SentenceText spelt(plan, budget);
  Scanned scanned(budget);
  spelt.assign(text, Cutting{rules.split(), rules.keeps_newlines()}, {});
  if (max_span > 0) {
    const Edges edges(plan, lasting);
    StretchScanner scanner(plan, spelt, scanned, budget);
    scanner.begin(edges, edges.pairs, max_span, rules.split());
    for (std::uint32_t start = scanner.next_start(0, false); start < text.size();
         start = scanner.next_start(start, true)) {
      scanner.scan_from(start);
      cost.readings += scanned.extents.size();
    }
    cost.bytes = budget.held();
    return cost;
  }
  Scanner scanner(plan, spelt, scanned, budget);
  EXPECT_TRUE(scanner.scan());
  EXPECT_GT(scanned.path_count, 0);
  cost.readings = std::max<std::size_t>(scanned.readings.size(), scanned.tokens.size());
  cost.bytes = budget.held();
  return cost;
}

void expect_linear(const std::string &grammar, const std::string &part,
                   std::uint32_t max_span = 0) {
  SCOPED_TRACE(grammar);
  Cost usual;
  Cost large;
  ASSERT_NO_THROW(usual = cost_of(grammar, part, 1'000, max_span));
  ASSERT_NO_THROW(large = cost_of(grammar, part, 10'000, max_span));
  EXPECT_LE(large.readings, 11 * usual.readings);
  EXPECT_LE(large.looks, 11 * (usual.looks + 1));
  EXPECT_LE(large.bytes, 20 * usual.bytes);
}

TEST(WorkOfScanning, PatternsGiveOneReadingAtAPlace) {
  expect_linear("%split tokens\nS -> (/[a-z]+/ | /[0-9]+/ | 'on' | .)+", "add-on 15mg it’s ");
  expect_linear("%split tokens\nS -> /[a-z ]+/+", "ab cd ");
  expect_linear("%split tokens\nS -> (/\".*?\"/ | .)+", "\"a\" b ");
  expect_linear("%split tokens\n%keep-newlines\nS -> (/[^\\n]+/ /\\n+/)+", "cafe\u0301 b\r\n\r\n");
}

TEST(WorkOfScanning, AWrittenWordMayBeAllOfTheText) {
  expect_linear("%split tokens\nS -> (/[a-z]/ | /[0-9]/ | .)+", "1a");
  expect_linear("%split tokens\nS -> (/[a-z]/ | \"'\" | .)+", "a'");
}

TEST(WorkOfScanning, CommentsAreSkippedInOneGo) {
  expect_linear("%split tokens\n%skip /#[^\\n]*/\nS -> .*", "# a b\n");
  expect_linear("%split tokens\n%skip /<(?s:.*?)>/\nS -> (. | /[a-z]+/)*", "<a> <b> c ");
}

TEST(WorkOfScanning, ARunOfFillersMayAlsoBeWords) {
  for (const std::string split : {"%split tokens\n", "%split text\n", "%split words\n"}) {
    expect_linear(split + "%skip 'um'\nS -> .+", "um ");
    expect_linear(split + "%skip 'um' 'er'\nS -> ('er' | /[a-z]+/ | .)+", "um er ");
  }
}

// Where a terminal matches a part of one, only runs of a bounded length are linear.
TEST(WorkOfScanning, FillersMayHaveSeveralWords) {
  expect_linear("%split tokens\n%skip 'you know' ','\nS -> ('go' | ',')+", "you know, ");
  expect_linear("%split tokens\n%skip 'um' 'you know' ','\nS -> .+", "um, you know, go ");
}

TEST(WorkOfScanning, ASearchLooksNoFurtherThanItsSpan) {
  expect_linear("%split tokens\nS -> 'for' .+ '$'", "for a few ", 20);
  expect_linear("%split tokens\n%skip 'um'\nS -> 'for' .+ '$'", "for um $ ", 20);
}

}  // namespace
}  // namespace intarsia
