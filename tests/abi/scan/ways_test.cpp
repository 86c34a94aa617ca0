// The ways of scanning, against each other. A given reading that is no terminal changes no answer,
// but makes the host find readings where it would have gone by names or by classes.
#include <algorithm>
#include <array>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include <gmock/gmock.h>

#include "tests/support/random_grammar.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

v1::Result parse_text(const TestParser &parser, const std::string &text, bool by_readings) {
  v1::Sentence sentence;
  sentence.set_text(text);
  if (by_readings) {
    v1::Reading &idle = *sentence.add_readings();
    idle.set_to(1);
    idle.set_name("no terminal");
  }
  v1::ParseOptions options;
  options.set_count(true);
  options.set_best(true);
  options.set_explain(true);
  options.set_tree(true);
  const std::string bytes = sentence.SerializeAsString();
  const std::array views{client::view(bytes)};
  v1::Result result =
      parser.parser().parse(client::batch_of(views, INTARSIA_SPLIT_MESSAGE), options).results(0);
  for (const v1::Derivation &derivation : result.derivations()) {
    client::call(intarsia_parser_verify, parser.parser().get(), views[0], INTARSIA_SPLIT_MESSAGE,
                 client::view(derivation.SerializeAsString()));
  }
  return result;
}

// Gives whether the text is accepted.
bool expect_the_ways_to_agree(const TestParser &parser, const std::string &text) {
  SCOPED_TRACE(text);
  const v1::Result quick = parse_text(parser, text, false);
  const v1::Result full = parse_text(parser, text, true);
  EXPECT_EQ(quick.verdict(), full.verdict());
  EXPECT_EQ(parser.accepts(text), full.verdict() == v1::VERDICT_ACCEPTED);
  EXPECT_EQ(quick.derivation_count(), full.derivation_count());
  EXPECT_EQ(quick.rejection().DebugString(), full.rejection().DebugString());
  EXPECT_EQ(quick.derivations_size(), full.derivations_size());
  if (quick.derivations_size() == 1 && full.derivations_size() == 1) {
    EXPECT_NEAR(quick.derivations(0).log_weight(), full.derivations(0).log_weight(), 1e-9);
    EXPECT_EQ(quick.derivations(0).tree().DebugString(), full.derivations(0).tree().DebugString());
  }
  return quick.verdict() == v1::VERDICT_ACCEPTED;
}

std::string draw_text(std::mt19937 &random, const std::vector<std::string> &pieces) {
  std::string text;
  for (std::size_t count = 1 + random() % 5; count > 0; --count) {
    text += pieces[random() % pieces.size()];
  }
  return text;
}

// NOLINTBEGIN(misc-no-recursion): the depth is given.
std::string draw_pattern(std::mt19937 &random, int depth) {
  const std::array atoms{"a", "b", "é", "[ab]", "[^a]", "ab"};
  const std::array quantifiers{"*", "+", "?", "{1,2}", "*?", "+?"};
  const auto part = [&] { return draw_pattern(random, depth - 1); };
  switch (depth == 0 ? 0 : random() % 5) {
    case 0:
      return atoms[random() % atoms.size()];
    case 1:
      return part().append(part());
    case 2:
      return ("(?:" + part() + "|").append(part()) + ")";
    default:
      return ("(?:" + part() + ")").append(quantifiers[random() % quantifiers.size()]);
  }
}
// NOLINTEND(misc-no-recursion)

std::string draw_raw_grammar(std::mt19937 &random) {
  const std::array symbols{"'a'",     "'b'",  "'ab'", "'É'i", "/[ab]/",
                           "/[^a]b/", "/a+/", ".",    "S",    "A"};
  std::string text = "%ebnf\n%split raw\n";
  for (const char *head : {"S", "S", "S", "A", "A"}) {
    text += std::string(head) + " ->";
    for (std::size_t count = 1 + random() % 3; count > 0; --count) {
      text += std::string(" ") + symbols[random() % symbols.size()] + (random() % 6 ? "" : "*");
    }
    text += random() % 4 ? "\n" : " [0.5]\n";
  }
  return text;
}

TEST(WaysOfScanning, ClassesAgreeWithReadings) {
  int accepted = 0;
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    std::mt19937 random(seed);
    const std::string grammar = draw_raw_grammar(random);
    SCOPED_TRACE(grammar);
    const TestParser parser(grammar);
    for (int round = 0; round < 20; ++round) {
      accepted += expect_the_ways_to_agree(parser, draw_text(random, {"a", "b", "ab", "é", "?"}));
    }
  }
  EXPECT_GT(accepted, 100);
}

// Each text can be cut in many ways, so the best tree shows which match a pattern prefers.
TEST(WaysOfScanning, PatternsSpeltOutAgreeWithReadings) {
  int accepted = 0;
  for (std::uint32_t seed = 0; seed < 150; ++seed) {
    std::mt19937 random(seed);
    std::string grammar = "%ebnf\n%split raw\nS -> (A | B | .)*\n";
    for (const char *head : {"A", "B"}) {
      grammar += head + (" -> /" + draw_pattern(random, 0));
      grammar += draw_pattern(random, 3) + "/\n";
    }
    SCOPED_TRACE(grammar);
    const TestParser parser(grammar);
    for (int round = 0; round < 10; ++round) {
      accepted += expect_the_ways_to_agree(parser, draw_text(random, {"a", "b", "ab", "é", "aab"}));
    }
  }
  EXPECT_EQ(accepted, 1500);
}

TEST(WaysOfScanning, ALiteralIgnoresCaseByFullFolding) {
  const TestParser parser("%ebnf\n%split raw\n%ignore-case\nS -> 'Straße' | 'ﬁsk'");
  for (const char *text : {"STRASSE", "straẞe", "ſtraße", "FISK", "ﬁs\u212a"}) {
    EXPECT_TRUE(expect_the_ways_to_agree(parser, text));
  }
  EXPECT_FALSE(expect_the_ways_to_agree(parser, "straßse"));
}

// By readings it would have one for each pair of places.
TEST(WaysOfScanning, APatternThatCanEndAnywhereTakesLinearMemory) {
  const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = 32 << 20};
  for (const auto &[pattern, leaves] :
       {std::pair{"[a-z ]+", 1}, {"(?:ab )+", 1}, {"(?:ab )+?", 10'000}, {"\\w+ (?:\\w+ )*", 1}}) {
    const TestParser parser(std::string("%ebnf\n%split raw\nS -> /") + pattern + "/+");
    const v1::Result result = parser.parse(repeat("ab", 10'000), {.best = true}, &limits);
    ASSERT_EQ(result.derivations_size(), 1) << pattern;
    EXPECT_EQ(result.derivations(0).readings_size(), leaves) << pattern;
  }
}

TEST(WaysOfScanning, APatternWithNoSmallAutomatonGoesByReadings) {
  const TestParser looking("%ebnf\n%split raw\nS -> /a(?=b)/ /[bc]/");
  EXPECT_TRUE(looking.accepts("ab"));
  EXPECT_FALSE(looking.accepts("ac"));
  const TestParser large("%ebnf\n%split raw\nS -> /[ab]*a[ab]{20}/");
  EXPECT_TRUE(large.accepts("ba" + std::string(20, 'b')));
  EXPECT_FALSE(large.accepts("ab" + std::string(20, 'b')));
}

// They are more than a row of the LR table has columns.
TEST(WaysOfScanning, HundredsOfClassesStayApart) {
  std::string grammar = "%ebnf\n%split raw\nS -> Pair+\n";
  std::string text;
  for (int index = 0; index < 600; ++index) {
    const std::string letter{'\xE4', static_cast<char>(0xB0 + index / 64),
                             static_cast<char>(0x80 + index % 64)};
    grammar.append("Pair -> '").append(letter).append(letter).append("'\n");
    text.append(letter).append(letter);
  }
  const TestParser parser(grammar);
  EXPECT_TRUE(parser.accepts(text + text));
  EXPECT_FALSE(parser.accepts(text + text.substr(3, text.size() - 6)));
}

TEST(WaysOfScanning, NamesAgreeWithReadings) {
  int accepted = 0;
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    std::mt19937 random(seed);
    const TestParser parser(random_grammar(Family::kContextFree, seed));
    const auto has = [&](const char *name) {
      return std::ranges::count(parser.grammar().symbols(), name, &v1::Symbol::name) > 0;
    };
    for (int round = 0; has("a") && has("b") && round < 20; ++round) {
      accepted += expect_the_ways_to_agree(parser, draw_text(random, {"a ", "b "}));
    }
  }
  EXPECT_GT(accepted, 50);
}

// This backend has no short cut to a tree, and rewrites from the right.
TEST(WaysOfScanning, ClassesServeADerivationInAnyOrder) {
  const TestParser parser("%ebnf\n%split raw\nS -> A '=' A\nA -> /[a-c]x/ | 'yz'", "acsg-basic");
  const v1::Tree tree = parse_text(parser, "bx=yz", false).derivations().at(0).tree();
  EXPECT_THAT(tree.begin(), testing::ElementsAre(0, 0, 0, 2, 3, 3));
  EXPECT_THAT(tree.end(), testing::ElementsAre(5, 2, 2, 3, 5, 5));
}

TEST(WaysOfScanning, AChartOfRawTextHasOnlyTheWritersSymbols) {
  const v1::Result result =
      TestParser("%ebnf\n%split raw\nS -> A 'c'\nA -> /[ab]b/").parse("abc", {.chart = true});
  std::vector<std::string> labels;
  for (const v1::Edge &edge : result.chart().edges()) {
    labels.push_back(edge.label());
  }
  EXPECT_THAT(labels, testing::UnorderedElementsAre("S", "A"));
}

}  // namespace
}  // namespace intarsia::test
