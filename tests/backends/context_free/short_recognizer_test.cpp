// The recognizer for short sentences against Earley's, at lengths that the oracle cannot reach.
#include "backends/engines/context_free/short/short_recognizer.h"

#include <algorithm>
#include <array>
#include <functional>
#include <random>
#include <string>
#include <utility>

#include <gtest/gtest.h>

#include "backends/engines/context_free/earley/recognizer.h"
#include "tests/backends/context_free/harness.h"

namespace intarsia::context_free::test {
namespace {

struct BothRecognizers {
  explicit BothRecognizers(const std::string &text) : harness(text) {}

  Harness harness;
  Tables tables{drop_contexts(harness.rules, harness.rules.rules(), harness.budget),
                harness.budget};
  BodyTrie bodies{tables.trie, harness.rules.unknown_token(), harness.budget};
  Recognizer earley{tables, harness.budget};
  ShortRecognizer bottom_up{tables.trie, bodies, harness.budget};
};

// The terminals are numbered so far apart that some share a place in a TokenSet.
std::string grammar_with_wide_alphabet(std::mt19937 &random) {
  std::string text = "Alphabet ->";
  for (int word = 0; word < 70; ++word) {
    text += " w" + std::to_string(word);
  }
  const std::array symbols{"S", "A", "B", "C", "w0", "w1", "w64", "w65"};
  for (int rule = 0; rule < 12; ++rule) {
    text += std::string(" ; ") + symbols[rule % 4] + " ->";
    for (auto left = random() % 4; left > 0; --left) {
      text += std::string(" ") + symbols[random() % symbols.size()];
    }
  }
  return text;
}

// A sentential form of about that length, less its nonterminals.
Sentence near_sentence(const RuleSet &grammar, std::size_t length, std::mt19937 &random) {
  Sentence form{grammar.start()};
  const auto is_terminal = [&](SymbolId id) { return grammar.is_terminal(id); };
  for (int step = 0; step < 600 && std::cmp_less(std::ranges::count_if(form, is_terminal), length);
       ++step) {
    const Rule &rule = grammar.rules()[random() % grammar.rules().size()];
    if (const auto place = std::ranges::find(form, rule.before.front()); place != form.end()) {
      form.insert(form.erase(place), rule.after.begin(), rule.after.end());
    }
  }
  std::erase_if(form, std::not_fn(is_terminal));
  form.resize(std::min(form.size(), length));
  return form;
}

TEST(ShortSentences, GetTheVerdictsOfEarleysRecognizer) {
  std::array<int, 2> long_ones{};  // rejected, accepted
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    std::mt19937 random(seed);
    const std::string text = grammar_with_wide_alphabet(random);
    BothRecognizers both(text);
    for (const std::size_t length : {63, 5, 33, 12, 62, 1}) {
      if (const Sentence tokens = near_sentence(both.harness.rules, length, random);
          !tokens.empty()) {
        const bool accepted = both.earley.run(tokens);
        ASSERT_EQ(both.bottom_up.run(tokens), accepted) << text << ", length " << length;
        long_ones.at(accepted ? 1 : 0) += tokens.size() > 32 ? 1 : 0;
      }
    }
  }
  EXPECT_GT(std::ranges::min(long_ones), 20);
}

// Far more labels than codes stand after the same few beginnings, and many heads share a body.
std::string grammar_with_crowded_nodes(std::mt19937 &random) {
  const auto any = [&](const char *prefix, unsigned count) {
    return std::string(" ") + prefix + std::to_string(random() % count);
  };
  std::string text = "S -> N0 | N1 S";
  for (int rule = 0; rule < 600; ++rule) {
    text += " ; N" + std::to_string(rule % 60) + " ->" + any("w", 3);
    for (auto left = rule < 60 ? 0 : 1 + random() % 2; left > 0; --left) {
      text += random() % 2 == 0 ? any("w", 100) : any("N", 60);
    }
  }
  return text + " ;" + any("N", 60) + " -> ";
}

TEST(ShortSentences, GetThemAlsoWhereNodesOverflow) {
  std::array<int, 2> verdicts{};
  for (std::uint32_t seed = 0; seed < 10; ++seed) {
    std::mt19937 random(seed);
    BothRecognizers both(grammar_with_crowded_nodes(random));
    for (std::size_t trial = 0; trial < 100; ++trial) {
      Sentence tokens = near_sentence(both.harness.rules, 2 + trial % 12, random);
      if (const auto accepted = both.bottom_up.run(tokens)) {
        ASSERT_EQ(*accepted, both.earley.run(tokens)) << "seed " << seed << ", trial " << trial;
        ++verdicts.at(*accepted ? 1 : 0);
      }
    }
  }
  EXPECT_GT(std::ranges::min(verdicts), 100);
}

TEST(ShortSentences, AreLeftToEarleysRecognizerWherePredictionsMatter) {
  // Bottom-up, each of the Os opens the rest of the body anew.
  BothRecognizers both("S -> b | " + repeat("O", 1000) + "; O -> a | ");
  EXPECT_EQ(both.bottom_up.run(both.harness.notation.tokens("a a")), std::nullopt);
  EXPECT_TRUE(both.harness.accepts("a a"));
  EXPECT_FALSE(both.harness.accepts("a b"));
  EXPECT_EQ(both.bottom_up.run(both.harness.notation.tokens("b")), true);
  EXPECT_EQ(both.bottom_up.run(both.harness.notation.tokens("b b")), false);
}

}  // namespace
}  // namespace intarsia::context_free::test
