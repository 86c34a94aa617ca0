// Every way to ask the C interface for the best tree gives the oracle's, on random grammars.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <random>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <gtest/gtest.h>

#include "tests/backends/order/order_oracle.h"
#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::order {
namespace {

using test::TestParser;
using Trees = client::Handle<intarsia_trees, intarsia_trees_free>;

constexpr std::uint32_t kGrammars = 100;

// NOLINTNEXTLINE(misc-no-recursion): the trees are tiny.
std::string spell(const intarsia_node *at, std::string_view text) {
  if (at->rule < 0) {
    const std::string_view covered = text.substr(at->begin, at->end - at->begin);
    return leaf(covered.size() - std::ranges::count(covered, ' '));
  }
  std::string children;
  for (const intarsia_node *child = at + 1; child < at + at->size; child += child->size) {
    children += spell(child, text);
  }
  return node(at->rule, children);
}

// Empty if the entry has no tree.
std::string spell(const Trees &trees, std::size_t index) {
  const intarsia_tree &tree = *intarsia_trees_at(trees.get(), index);
  return tree.node_count == 0 ? "" : spell(tree.nodes, {tree.text.data, tree.text.length});
}

// Sentences, and what the oracle says of each.
struct Trial {
  void add(std::string sentence, const std::optional<BestParse> &parse) {
    sentences.push_back(std::move(sentence));
    best.push_back(parse.value_or(BestParse{}));
  }

  intarsia_split split = INTARSIA_SPLIT_BY_GRAMMAR;
  std::vector<std::string> sentences;
  std::vector<BestParse> best;
};

Trial text_trial(const WrittenGrammar &written, std::mt19937 &random) {
  const bool is_spaced = written.style != Style::kRaw && written.style != Style::kAbnf;
  Trial trial;
  for (const std::string &letters : written.sentences(random)) {
    std::string text;
    for (const char letter : letters) {
      text.append(is_spaced && !text.empty() ? " " : "").push_back(letter);
    }
    trial.add(text, best_parse(written, matches_in(written, letters), letters.size()));
  }
  return trial;
}

// The tokens are no terminals. One path of given readings spells a sentence, and others cross it.
Trial lattice_trial(const WrittenGrammar &written, std::mt19937 &random) {
  Trial trial{INTARSIA_SPLIT_MESSAGE};
  for (const std::string &letters : written.sentences(random)) {
    v1::Sentence sentence;
    std::vector<Match> matches;
    for (std::size_t begin = 0; begin < letters.size(); ++begin) {
      sentence.add_tokens("x");
      matches.push_back({letters[begin] == 'a' ? 0U : 1U, begin, begin + 1});
      if (const std::size_t end = begin + 2 + random() % 2; end <= letters.size()) {
        matches.push_back({random() % 2, begin, end, random() % 3 == 0 ? std::log(0.5) : 0});
      }
    }
    for (const Match &match : matches) {
      v1::Reading &reading = *sentence.add_readings();
      reading.set_from(static_cast<std::uint32_t>(match.begin));
      reading.set_to(static_cast<std::uint32_t>(match.end));
      reading.set_name(std::string(written.terminals[match.terminal].letters));
      reading.set_weight(std::exp(match.log_weight));
    }
    trial.add(sentence.SerializeAsString(), best_parse(written, matches, letters.size()));
  }
  return trial;
}

std::vector<intarsia_view> views_of(const Trial &trial) {
  std::vector<intarsia_view> views;
  views.reserve(trial.sentences.size());
  for (const std::string &sentence : trial.sentences) {
    views.push_back(client::view(sentence));
  }
  return views;
}

void check_batch_of_trees(const TestParser &parser, const Trial &trial) {
  const std::vector<intarsia_view> views = views_of(trial);
  const intarsia_batch batch = client::batch_of(views, trial.split);
  const auto trees = detail::make<Trees>(intarsia_parser_trees, parser.parser().get(), &batch,
                                         INTARSIA_BEST_TREE, nullptr);
  for (std::size_t index = 0; index < views.size(); ++index) {
    EXPECT_EQ(spell(trees, index), trial.best[index].tree) << trial.sentences[index];
  }
}

void check_tree_call(const TestParser &parser, const intarsia_batch &one, const BestParse &best) {
  const auto trees = detail::make<Trees>(intarsia_parser_tree, parser.parser().get(), &one,
                                         INTARSIA_BEST_TREE, nullptr);
  EXPECT_EQ(spell(trees, 0), best.tree);
  EXPECT_NEAR(intarsia_trees_at(trees.get(), 0)->log_weight, best.log_weight, 1e-9);
}

// The N best begin with the best, never rise in weight, and have no parse twice.
void check_result(const TestParser &parser, const intarsia_batch &one, const BestParse &best,
                  std::uint32_t limit, bool counts) {
  v1::ParseOptions options;
  options.set_best(true);
  options.set_tree(true);
  options.set_derivations(limit);
  options.set_count(counts);
  const v1::Result result = parser.parser().parse(one, options).results(0);
  const auto trees =
      detail::make<Trees>(intarsia_result_trees, client::view(result.SerializeAsString()));
  EXPECT_EQ(spell(trees, 0), best.tree) << limit << " asked for";

  std::set<std::string> distinct;
  double highest = best.log_weight;
  for (const v1::Derivation &derivation : result.derivations()) {
    EXPECT_TRUE(distinct.insert(derivation.SerializeAsString()).second);
    EXPECT_LE(derivation.log_weight(), highest + 1e-9);
    highest = derivation.log_weight();
  }
  if (const std::string &count = result.derivation_count(); counts) {
    const bool are_few = count.size() == 1 && std::stoul(count) < limit;
    EXPECT_EQ(distinct.size(), are_few ? std::stoul(count) : limit);
  }
}

void check_every_way(const TestParser &parser, const Trial &trial) {
  check_batch_of_trees(parser, trial);
  for (std::size_t index = 0; index < trial.sentences.size(); ++index) {
    if (const BestParse &best = trial.best[index]; !best.tree.empty()) {
      SCOPED_TRACE(trial.sentences[index]);
      const intarsia_view sentence = client::view(trial.sentences[index]);
      const intarsia_batch one = client::batch_of({&sentence, 1}, trial.split);
      check_tree_call(parser, one, best);
      check_result(parser, one, best, 1, false);
      check_result(parser, one, best, 1, true);
      check_result(parser, one, best, 4, true);
    }
  }
}

// Calls `check` with a parser and a trial for each of many grammars.
template <class Check>
void for_random_grammars(Style style, Check check, decltype(text_trial) make_trial = text_trial) {
  std::ptrdiff_t ties = 0;
  for (std::uint32_t seed = 0; seed < kGrammars && !testing::Test::HasFailure(); ++seed) {
    const WrittenGrammar written(style, seed);
    SCOPED_TRACE(written.text());
    std::mt19937 random(seed);
    const Trial trial = make_trial(written, random);
    check(TestParser(written.text()), trial);
    ties += std::ranges::count_if(trial.best, &BestParse::has_rival);
  }
  EXPECT_GT(ties, 100);
}

class OrderInEachStyle : public testing::TestWithParam<Style> {};

TEST_P(OrderInEachStyle, HoldsHoweverTheBestIsAskedFor) {
  for_random_grammars(GetParam(), check_every_way);
}

TEST_P(OrderInEachStyle, SurvivesConversion) {
  for_random_grammars(GetParam(), [](const TestParser &parser, const Trial &trial) {
    for (const std::string &converted :
         {parser.grammar().SerializeAsString(), test::write_grammar(parser.grammar()),
          test::write_grammar(parser.grammar(), INTARSIA_NOTATION_JSON)}) {
      check_batch_of_trees(TestParser(converted), trial);
    }
  });
}

INSTANTIATE_TEST_SUITE_P(, OrderInEachStyle,
                         testing::Values(Style::kTokens, Style::kWords, Style::kText, Style::kRaw,
                                         Style::kAbnf));

TEST(OrderInLattices, HoldsHoweverTheBestIsAskedFor) {
  for_random_grammars(Style::kTokens, check_every_way, lattice_trial);
}

// The random grammar stands between two words, under a rule that has one of them for a context.
TEST(OrderUnderContexts, HoldsHoweverTheBestIsAskedFor) {
  for (std::uint32_t seed = 0; seed < kGrammars && !HasFailure(); ++seed) {
    const WrittenGrammar written(seed % 2 == 0 ? Style::kTokens : Style::kText, seed);
    const std::string text = written.text() + "%start T\nT -> 'c' W 'c'\nW -> ['c'] S";
    SCOPED_TRACE(text);
    std::mt19937 random(seed);
    const Trial bare = text_trial(written, random);
    const std::size_t rule = written.rules_before(written.names.size());
    Trial trial;
    for (std::size_t index = 0; index < bare.sentences.size(); ++index) {
      if (BestParse best = bare.best[index]; !best.tree.empty()) {
        best.tree = node(rule, leaf(1) + node(rule + 1, best.tree) + leaf(1));
        trial.add("c " + bare.sentences[index] + " c", best);
      }
    }
    check_every_way(TestParser(text), trial);
  }
}

}  // namespace
}  // namespace intarsia::order
