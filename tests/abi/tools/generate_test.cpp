// Listing a language, shortest first.
#include <algorithm>
#include <array>
#include <numeric>
#include <random>
#include <set>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "tests/abi/tools/generated.h"
#include "tests/support/random_grammar.h"

namespace intarsia::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

// One of each class, with every string of a and b that is not empty.
const std::vector<std::string> kEverything = {"S -> S S | 'a' | 'b'",
                                              "%axiom a\n%axiom b\n(ε, a, ε)\n(ε, b, ε)",
                                              "S -> A S | A\nA A -> A 'a'\nA -> 'a' | 'b'"};

TEST(Generate, ListsExactlyTheLanguage) {
  constexpr std::uint32_t kLength = 4;
  for (const Family family : kFamilies) {
    for (std::uint32_t seed = 0; seed < 200; ++seed) {
      const std::string text = now_and_then_marked(random_grammar(family, seed), seed);
      SCOPED_TRACE(text);
      const v1::Grammar grammar = grammar_from(text);
      const std::set<std::string> truth = unmarked_language(grammar, kLength);
      const Generated listed = generate(grammar, {.max_length = kLength});
      ASSERT_EQ(std::set(listed.sentences.begin(), listed.sentences.end()), truth);
      ASSERT_EQ(listed.sentences.size(), truth.size());
      ASSERT_TRUE(std::ranges::is_sorted(listed.lengths));
      if (listed.ending == v1::ENDING_EXHAUSTED) {
        ASSERT_EQ(unmarked_language(grammar, kLength + 1), truth);
      } else {
        ASSERT_EQ(listed.ending, v1::ENDING_MAX_LENGTH);
      }
      const auto half = static_cast<std::uint32_t>(truth.size() / 2);
      const Generated first = generate(grammar, {.count = half});
      ASSERT_EQ(first.sentences,
                std::vector(listed.sentences.begin(), listed.sentences.begin() + half));
      ASSERT_EQ(first.ending, v1::ENDING_COUNT);
    }
  }
}

// Many contexts over few symbols, so that the order of steps matters at every turn.
std::string entangled_grammar(std::uint32_t seed) {
  std::mt19937 random(seed);
  const auto symbols = [&](std::size_t count, std::size_t choices) {
    constexpr std::array kSymbols{" A", " B", " C", " 'a'", " 'b'"};
    std::string text;
    for (; count > 0; --count) {
      text += kSymbols.at(random() % choices);
    }
    return text;
  };
  std::string text = "S ->" + symbols(4, 3) + '\n';
  for (int rule = 0; rule < 14; ++rule) {
    const std::string left = symbols(random() % 5 / 2, 5);
    const std::string right = symbols(left.empty() ? random() % 3 : random() % 2, 5);
    const std::string replaced = symbols(1, 3);
    const std::string replacement = symbols(1 + random() % 8 / 7, 5);
    text.append(left).append(replaced).append(right).append(" ->");
    text.append(left).append(replacement).append(right).append("\n");
  }
  return text;
}

TEST(Generate, LosesNoSentenceToTheOrderOfSteps) {
  int inhabited = 0;
  for (std::uint32_t seed = 0; seed < 1500; ++seed) {
    const v1::Grammar grammar = grammar_from(entangled_grammar(seed));
    const Generated listed = generate(grammar, {.max_length = 5});
    ASSERT_EQ(std::set(listed.sentences.begin(), listed.sentences.end()), language(grammar, 5))
        << entangled_grammar(seed);
    inhabited += listed.sentences.empty() ? 0 : 1;
  }
  EXPECT_GT(inhabited, 200);
}

TEST(Generate, GivesTwentyByDefault) {
  for (const std::string &text : kEverything) {
    const Generated generated = generate(text);
    EXPECT_EQ(generated.sentences.size(), 20) << text;
    EXPECT_EQ(generated.ending, v1::ENDING_COUNT) << text;
    EXPECT_EQ(generate(text, {.max_length = 6}).sentences.size(), 126) << text;
  }
}

TEST(Generate, SettlesForALengthByDefaultIfNoMoreSentencesComeSoon) {
  // The last A never has its context, so T has endless forms and no sentence.
  const Generated generated = generate(
      "S -> 'x' | T\nT -> A T | A | 'c' T T 'b' T\n"
      "A -> 'a' ['b'] | 'b' [A]");
  EXPECT_THAT(generated.sentences, ElementsAre("x"));
  EXPECT_EQ(generated.ending, v1::ENDING_MAX_LENGTH);
  EXPECT_THAT(generated.detail, HasSubstr("a count or a length will search"));
}

TEST(Generate, ExhaustsAFiniteLanguage) {
  for (const char *text :
       {"S -> A | 'a' 'b' | S E\nA -> S | 'a'\nE -> E E | ε", "%axiom a\n(b, c, a)\n%axiom a b",
        "S -> 'a' | A B\nA B -> B A | 'a' 'b'\nB A -> A B"}) {
    const Generated generated = generate(text, {.max_length = 2});
    EXPECT_THAT(generated.sentences, ElementsAre("a", "a b")) << text;
    EXPECT_EQ(generated.ending, v1::ENDING_EXHAUSTED) << text;
  }
}

TEST(Generate, EndsOnAnEmptyLanguageWithEndlessForms) {
  for (const char *text : {
           "S -> 'a' S",
           "S -> A S | A B\nA -> 'a' [B]\nB -> [A] 'b'",
           "S -> 'a' S | 'a' X\nX -> ['b'] 'c'",
           "S -> 'a' S | 'a'\n%markers 'a' 'b'",
           "S -> A S | 'a'\nA -> 'a' ['a']\n%markers 'b' 'a'",
           "%axiom a b\n(a, b, ε)\n%markers b a",
       }) {
    for (const Wish &wish : {Wish{}, Wish{.seed = 1}}) {
      const Generated generated = generate(text, wish);
      EXPECT_THAT(generated.sentences, IsEmpty()) << text;
      EXPECT_EQ(generated.ending, v1::ENDING_EXHAUSTED) << text;
      EXPECT_EQ(generated.detail, "the language is empty");
    }
  }
}

TEST(Generate, GivesSentencesThatAParserAcceptsUnderMarkers) {
  const TestParser parser("%markers '<' '>'\n%axiom '<' '>'\n(ε, a, ε)\n(a, b, '>')");
  const Generated generated = generate(parser.grammar(), {.max_length = 2});
  EXPECT_THAT(generated.sentences, UnorderedElementsAre("", "a", "a a", "a b"));
  for (const std::string &sentence : generated.sentences) {
    EXPECT_TRUE(parser.accepts(sentence)) << sentence;
  }
}

TEST(Generate, IsNotSlowedByAmbiguity) {
  std::vector<std::size_t> lengths(100);
  std::iota(lengths.begin(), lengths.end(), 1);
  EXPECT_EQ(generate("S -> S S | A A | 'a'\nA -> S A | A S | 'a'", {.count = 100}).lengths,
            lengths);
  EXPECT_EQ(generate("%axiom a\n(ε, a, ε)\n(a, a a, ε)", {.count = 100}).lengths, lengths);
}

TEST(Generate, DoesNotTryEveryOrderOfSwaps) {
  // The textbooks' swap in four steps, each of which rewrites one symbol.
  std::string strict(kAnBnCn);
  strict.replace(strict.find("C B -> B C"), 10, "C B -> C Z\nC Z -> W Z\nW Z -> W C\nW C -> B C");
  const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = 64 << 20};
  for (const std::string_view text : {kAnBnCn, std::string_view(strict)}) {
    const Generated generated = generate(text, {}, &limits);
    ASSERT_EQ(generated.sentences.size(), 20);
    EXPECT_EQ(generated.sentences.back() + ' ',
              repeat("a", 20) + repeat("b", 20) + repeat("c", 20));
  }
}

TEST(Generate, ReachesALongShortestSentence) {
  EXPECT_THAT(generate(doubling_rules(16)).lengths, ElementsAre(65536));
  EXPECT_THAT(generate("S -> A0 B\nB -> ['a'] 'b'\n" + doubling_rules(14)).lengths,
              ElementsAre(16385));
  EXPECT_THAT(generate("%axiom " + repeat("a", 20000) + "\n(a, a, ε)", {.count = 2}).lengths,
              ElementsAre(20000, 20001));
}

TEST(Generate, StopsBeforeASentenceThatNoParserTakes) {
  for (const char *first : {"S -> 'b' | A0\n", "S -> 'b' | A0 B\nB -> ['a'] 'b'\n"}) {
    const Generated generated = generate(first + doubling_rules(100));
    EXPECT_THAT(generated.sentences, ElementsAre("b"));
    EXPECT_EQ(generated.ending, v1::ENDING_STOPPED);
    EXPECT_EQ(generated.reason, v1::REASON_INPUT_LIMIT);
    EXPECT_EQ(generate(first + doubling_rules(100), {.max_length = 9}).ending,
              v1::ENDING_MAX_LENGTH);
  }
}

TEST(Generate, NeedsNoStackForDeepDerivations) {
  constexpr int kDepth = 20000;
  std::string chain;
  for (int i = 0; i < kDepth; ++i) {
    chain +=
        'N' + std::to_string(i) + " -> " + (i % 2 == 0 ? "'a' N" : "N") + std::to_string(i + 1);
    chain += '\n';
  }
  chain += 'N' + std::to_string(kDepth);
  for (const char *last : {" -> 'b' | 'c'", " -> ['a'] 'b' | 'c'"}) {
    const v1::Grammar grammar = grammar_from(chain + last);
    on_small_stack([&] {
      EXPECT_THAT(generate(grammar).lengths, ElementsAre(kDepth / 2 + 1, kDepth / 2 + 1));
      EXPECT_THAT(generate(grammar, {.count = 1, .seed = 1}).lengths, ElementsAre(kDepth / 2 + 1));
    });
  }
}

TEST(Generate, KeepsWhatItFoundAtTheMemoryLimit) {
  const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = 1 << 18};
  for (const std::string &text : kEverything) {
    for (const Wish &wish : {Wish{.count = UINT32_MAX}, Wish{.count = UINT32_MAX, .seed = 1}}) {
      const Generated stopped = generate(text, wish, &limits);
      EXPECT_EQ(stopped.ending, v1::ENDING_STOPPED) << text;
      EXPECT_EQ(stopped.reason, v1::REASON_MEMORY_LIMIT) << text;
      EXPECT_THAT(stopped.detail, HasSubstr("0.25 MiB"));
      const auto found = static_cast<std::uint32_t>(stopped.sentences.size());
      EXPECT_GT(found, 0) << text;
      EXPECT_EQ(stopped.sentences, generate(text, {.count = found, .seed = wish.seed}).sentences);
    }
  }
}

TEST(Generate, ObeysTheTimeLimit) {
  const intarsia_limits limits{.size = sizeof limits, .timeout_seconds = 0.002};
  for (const std::string &text : kEverything) {
    for (const Wish &wish : {Wish{.count = UINT32_MAX}, Wish{.count = UINT32_MAX, .seed = 1}}) {
      EXPECT_EQ(generate(text, wish, &limits).reason, v1::REASON_TIME_LIMIT) << text;
    }
  }
}

TEST(Generate, ObeysACancel) {
  intarsia_cancel *cancel = nullptr;
  client::call(intarsia_cancel_new, &cancel);
  const client::Handle<intarsia_cancel, intarsia_cancel_free> owned(cancel);
  intarsia_cancel_request(cancel);
  const intarsia_limits limits{.size = sizeof limits, .cancel = cancel};
  const Generated generated = generate("S -> 'a'", {}, &limits);
  EXPECT_EQ(generated.ending, v1::ENDING_STOPPED);
  EXPECT_EQ(generated.reason, v1::REASON_CANCELLED);
}

TEST(Generate, RefusesAShorteningRuleByItsLine) {
  const client::Error error = error_of([] { generate("S -> A B 'a'\nA B -> 'a'"); });
  EXPECT_EQ(error.status(), INTARSIA_UNSUPPORTED);
  EXPECT_THAT(error.what(), HasSubstr("test:2:"));
}

TEST(Generate, RefusesBadArguments) {
  const std::string grammar = grammar_from("S -> 'a'").SerializeAsString();
  const intarsia_view junk = client::view("\xFF");
  client::Buffer out;
  EXPECT_EQ(intarsia_grammar_generate(junk, {}, nullptr, out.out(), nullptr), INTARSIA_BAD_MESSAGE);
  EXPECT_EQ(intarsia_grammar_generate({}, {}, nullptr, out.out(), nullptr), INTARSIA_BAD_GRAMMAR);
  EXPECT_EQ(intarsia_grammar_generate(client::view(grammar), junk, nullptr, out.out(), nullptr),
            INTARSIA_BAD_MESSAGE);
  EXPECT_EQ(intarsia_grammar_generate(client::view(grammar), {}, nullptr, nullptr, nullptr),
            INTARSIA_INVALID_ARGUMENT);
}

}  // namespace
}  // namespace intarsia::test
