// What the plugin answers for plain sentences, seen through a host and held against the oracle.
#include <algorithm>
#include <cstddef>
#include <future>
#include <iostream>
#include <set>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "tests/support/oracle.h"
#include "tests/validation/cases.h"
#include "tests/validation/samples.h"
#include "tests/validation/subject.h"

namespace intarsia::test {
namespace {

std::string about(const Sample &sample, const std::string &sentence) {
  return "the sentence \"" + sentence + "\" under\n" + sample.text;
}

intarsia_verdict true_verdict(const Sample &sample, const std::string &sentence) {
  return sample.language.contains(sentence) ? INTARSIA_ACCEPTED : INTARSIA_REJECTED;
}

// The first sentence of a batch that gets the wrong verdict, in words, or nothing.
std::string first_wrong(const Sample &sample, const client::Parser &parser,
                        const intarsia_limits *limits = nullptr) {
  std::vector<intarsia_view> views(sample.sentences.size());
  std::ranges::transform(sample.sentences, views.begin(), client::view);
  std::vector<intarsia_outcome> outcomes;
  parser.recognize(client::batch_of(views), limits, outcomes);
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    if (outcomes[i].verdict != true_verdict(sample, sample.sentences[i])) {
      return about(sample, sample.sentences[i]);
    }
  }
  return "";
}

TEST(Answers, SomeGrammarIsTaken) {
  std::cout << '`' << subject().name << "` takes " << samples().size() << " of the "
            << offered_grammars().size() << " grammars\n";
  EXPECT_TRUE(std::ranges::any_of(samples(), [](const Sample &sample) {
    return !sample.language.empty();
  })) << "it takes no grammar that has a sentence, so nothing else here tests it";
}

TEST(Answers, VerdictsAreExact) {
  for (const Sample &sample : samples()) {
    ASSERT_EQ(first_wrong(sample, sample.parser->parser()), "");
  }
}

TEST(Answers, TheEmptySentenceIsDecided) {
  for (const Sample &sample : samples()) {
    ASSERT_EQ(sample.parser->recognize("").verdict, true_verdict(sample, "")) << sample.text;
    ASSERT_EQ(sample.parser->parse("").verdict(), true_verdict(sample, "")) << sample.text;
  }
}

TEST(Answers, ExtrasLeaveTheVerdictAlone) {
  const Ask all{.count = true, .derivations = 2, .chart = true, .explain = true};
  for (const Sample &sample : samples()) {
    for (std::size_t i = 0; i < sample.sentences.size(); i += 7) {
      const std::string &sentence = sample.sentences[i];
      ASSERT_EQ(sample.parser->parse(sentence, all).verdict(), true_verdict(sample, sentence))
          << about(sample, sentence);
    }
    // To be explained, a token that is no symbol's reaches the plugin.
    for (const char *sentence : {"unknown", "a unknown", "unknown b a"}) {
      ASSERT_EQ(sample.parser->parse(sentence, all).verdict(), v1::VERDICT_REJECTED)
          << about(sample, sentence);
    }
  }
}

TEST(Answers, DerivationsReplay) {
  constexpr int kWanted = 3;
  for (const Sample &sample : samples()) {
    for (const std::string &sentence : sample.language) {
      SCOPED_TRACE(about(sample, sentence));
      const v1::Result result =
          sample.parser->parse(sentence, {.count = true, .derivations = kWanted});
      std::set<std::string> distinct;
      for (const v1::Derivation &derivation : result.derivations()) {
        ASSERT_EQ(replay(sample.parser->grammar(), derivation), sentence);
        ASSERT_TRUE(distinct.insert(derivation.SerializeAsString()).second) << "one is repeated";
      }
      ASSERT_LE(result.derivations_size(), kWanted);
      if (result.has_derivation_count() && !omits(result, v1::EXTRA_DERIVATIONS)) {
        ASSERT_EQ(result.derivations_size(), std::min<double>(kWanted, count_in(result)));
      }
    }
  }
}

TEST(Answers, ThreadsShareAGrammarAndCompileAtOnce) {
  const auto work = [] {
    for (const Sample &sample : samples()) {
      const TestParser own(sample.parser->grammar(), subject().name, subject().host);
      std::string wrong =
          first_wrong(sample, sample.parser->parser()) + first_wrong(sample, own.parser());
      if (!wrong.empty()) {
        return wrong;
      }
    }
    return std::string();
  };
  std::future<std::string> workers[] = {std::async(std::launch::async, work),
                                        std::async(std::launch::async, work)};
  for (std::future<std::string> &worker : workers) {
    EXPECT_EQ(worker.get(), "");
  }
}

TEST(Answers, ACallerWithShorterLimitsIsServed) {
  // One byte of memory would leave most sentences undecided, if the field counted.
  const intarsia_limits older{.size = offsetof(intarsia_limits, max_memory_bytes),
                              .max_memory_bytes = 1};
  for (const Sample &sample : samples()) {
    ASSERT_EQ(first_wrong(sample, sample.parser->parser(), &older), "");
  }
}

}  // namespace
}  // namespace intarsia::test
