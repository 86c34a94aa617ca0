#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <string>
#include <thread>
#include <vector>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/support/oracle.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

constexpr const char *kBalanced = "%axiom ε\n(ε, a b, ε)";

class Threads : public testing::Test {
 protected:
  Threads() {
    for (const std::string &sentence : sentences_) {
      views_.push_back(client::view(sentence));
    }
  }

  // Whether the parser gives the oracle's verdicts on that many threads.
  bool agrees(const TestParser &parser, std::size_t threads) const {
    const intarsia_limits limits{.size = sizeof limits, .threads = threads};
    std::vector<intarsia_outcome> outcomes;
    parser.parser().recognize(client::batch_of(views_), &limits, outcomes);
    return std::ranges::equal(outcomes, sentences_, [&](auto outcome, const auto &sentence) {
      return outcome.verdict ==
             (language_.contains(sentence) ? INTARSIA_ACCEPTED : INTARSIA_REJECTED);
    });
  }

  TestParser parser_{kBalanced};
  std::vector<std::string> sentences_ = all_sentences(parser_.grammar(), 8);
  std::set<std::string> language_ = language(parser_.grammar(), 8);
  std::vector<intarsia_view> views_;
};

TEST_F(Threads, AnyNumberGivesTheSameAnswersInOrder) {
  v1::ParseOptions options;
  options.set_count(true);
  options.set_derivations(2);
  options.set_explain(true);
  const auto results_on = [&](std::size_t threads) {
    const intarsia_limits limits{.size = sizeof limits, .threads = threads};
    return parser_.parser().parse(client::batch_of(views_), options, &limits).SerializeAsString();
  };
  for (const std::size_t threads : {0, 2, 7}) {
    EXPECT_TRUE(agrees(parser_, threads));
    EXPECT_EQ(results_on(threads), results_on(1));
  }
}

TEST_F(Threads, TheFirstBadSentenceIsTheOneReported) {
  views_[300] = views_[40] = client::view("\xFF");
  EXPECT_THAT(error_of([&] { agrees(parser_, 4); }).what(), testing::HasSubstr("sentence 41 "));
}

TEST_F(Threads, ManyShareOneParserWhileHostsComeAndGo) {
  std::atomic<int> agreed = 0;
  std::vector<std::jthread> threads;
  for (const char *backend : {"l11", "general", "l11", "general"}) {
    threads.emplace_back([&, backend] {
      const TestParser own(kBalanced, backend, client::Host());
      agreed += agrees(parser_, 2) && agrees(own, 2) ? 1 : 0;
    });
  }
  threads.clear();
  EXPECT_EQ(agreed, 4);
}

TEST_F(Threads, ABackendIsSwappedWhileOthersParse) {
  client::Host shared;
  const std::string path = shared.backend_message().backends(1).path();
  const TestParser old_parser(kBalanced, "l11", shared);
  std::atomic<bool> all_agreed = true;
  {
    const std::jthread user([&](const std::stop_token &stop) {
      do {
        all_agreed = agrees(old_parser, 1) && all_agreed;
      } while (!stop.stop_requested());
    });
    for (int swap = 0; swap < 10; ++swap) {
      shared.unload("l11");
      EXPECT_TRUE(agrees(TestParser(kBalanced, shared.load(path), shared), 1));
    }
  }
  EXPECT_TRUE(all_agreed);
}

TEST_F(Threads, AForkedChildGoesOnParsing) {
  ASSERT_TRUE(agrees(parser_, 4));
  const pid_t child = fork();
  if (child == 0) {
    _exit(agrees(parser_, 4) ? 0 : 1);
  }
  int status = -1;
  ASSERT_EQ(waitpid(child, &status, 0), child);
  EXPECT_EQ(status, 0);
}

}  // namespace
}  // namespace intarsia::test
