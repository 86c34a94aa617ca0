// Verdicts on lattices, and what a program gets for one through a host, whether or not the plugin
// takes lattices.
#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "tests/support/random_lattice.h"
#include "tests/validation/bare_plugin.h"
#include "tests/validation/cases.h"
#include "tests/validation/subject.h"

namespace intarsia::test {
namespace {

bool takes_lattices() { return entry_points().recognize_lattice != nullptr; }

// A case on its way through the host.
class Hosted {
 public:
  explicit Hosted(const Case &tried)
      : parser_(tried.sample->parser->parser()), bytes_(tried.lattice->SerializeAsString()) {}

  [[nodiscard]] intarsia_outcome recognize() const {
    std::vector<intarsia_outcome> outcomes;
    parser_.recognize(batch(), nullptr, outcomes);
    return outcomes.front();
  }

  [[nodiscard]] v1::Result parse(const v1::ParseOptions &options) const {
    return parser_.parse(batch(), options).results(0);
  }

  void verify(const v1::Derivation &derivation) const {
    parser_.verify(bytes_, derivation, INTARSIA_SPLIT_MESSAGE);
  }

 private:
  [[nodiscard]] intarsia_batch batch() const {
    return client::batch_of({&view_, 1}, INTARSIA_SPLIT_MESSAGE);
  }

  const client::Parser &parser_;
  std::string bytes_;
  intarsia_view view_ = client::view(bytes_);
};

bool is_accepted_up_to(const Case &tried, std::uint32_t end) {
  v1::Sentence front;
  front.mutable_tokens()->Add(tried.lattice->tokens().begin(),
                              tried.lattice->tokens().begin() + end);
  for (const v1::Reading &reading : tried.lattice->readings()) {
    if (reading.to() <= end) {
      *front.add_readings() = reading;
    }
  }
  return std::ranges::any_of(paths_of(front), [&](const Path &path) {
    return tried.sample->language.contains(path.sentence);
  });
}

TEST(Lattices, VerdictsAreExact) {
  if (!takes_lattices()) {
    GTEST_SKIP() << "the plugin does not take lattices";
  }
  std::size_t turn = 0;
  for (const Sample &sample : samples()) {
    BareParser parser(sample.text);
    for (const Case &tried : lattice_cases(sample)) {
      const Terms tight{.max_memory_bytes = std::uint64_t{1} << turn++ % 17};
      const intarsia_outcome limited = parser.recognize(tried.input(), tight);
      ASSERT_TRUE(
          limited.verdict == tried.verdict() ||
          (limited.verdict == INTARSIA_UNDECIDED && limited.reason == INTARSIA_REASON_MEMORY_LIMIT))
          << tight.max_memory_bytes << " bytes for " << tried.about();
      ASSERT_EQ(parser.recognize(tried.input()).verdict, tried.verdict()) << tried.about();
      ASSERT_EQ(parser.recognize(tried.input(), {.later_host = true}).verdict, tried.verdict())
          << "from a later host, " << tried.about();
    }
  }
}

TEST(Lattices, NoEndThatIsAcceptedIsRuledOut) {
  if (entry_points().rule_out_ends == nullptr) {
    GTEST_SKIP() << "the plugin lacks `rule_out_ends`";
  }
  std::size_t turn = 0;
  for (const Sample &sample : samples()) {
    BareParser parser(sample.text);
    for (const Case &tried : lattice_cases(sample)) {
      for (const Terms &terms :
           {Terms{.max_memory_bytes = std::uint64_t{1} << turn++ % 17},
            Terms{.stop_reason = INTARSIA_REASON_CANCELLED}, Terms{.later_host = true}}) {
        const std::vector<std::uint8_t> ends = parser.rule_out_ends(tried.input(), terms);
        for (std::uint32_t end = 1; end < ends.size(); ++end) {
          ASSERT_TRUE(ends[end] != 0 || !is_accepted_up_to(tried, end))
              << "vertex " << end << " of " << tried.about();
        }
      }
      ASSERT_TRUE(!takes_lattices() || parser.recognize(tried.input()).verdict == tried.verdict())
          << "afterwards, " << tried.about();
    }
  }
}

TEST(Lattices, AHostAnswersForAllPathsOrForNone) {
  v1::ParseOptions options;
  options.set_count(true);
  options.set_best(true);
  options.set_derivations(Parses::kRanked);
  for (const Sample &sample : samples()) {
    for (const Case &tried : lattice_cases(sample)) {
      SCOPED_TRACE(tried.about());
      const Hosted hosted(tried);
      const intarsia_outcome outcome = hosted.recognize();
      const v1::Result result = hosted.parse(options);
      const std::size_t paths = paths_of(*tried.lattice).size();
      if (!takes_lattices() && paths > 1) {
        ASSERT_EQ(outcome.verdict, INTARSIA_UNDECIDED);
        ASSERT_EQ(outcome.reason, INTARSIA_REASON_UNSUPPORTED);
        ASSERT_EQ(result.verdict(), v1::VERDICT_UNDECIDED);
        ASSERT_EQ(result.reason(), v1::REASON_UNSUPPORTED);
        continue;
      }
      ASSERT_EQ(outcome.verdict, tried.verdict());
      ASSERT_EQ(result.verdict(), tried.verdict());
      ASSERT_TRUE(!result.has_derivation_count() || count_in(result) == tried.truth.count);
      ASSERT_TRUE(has_the_best(tried, result));
    }
  }
}

TEST(Lattices, DerivationsVerify) {
  v1::ParseOptions options;
  options.set_derivations(2);
  for (const Sample &sample : samples()) {
    for (const Case &tried : lattice_cases(sample)) {
      const Hosted hosted(tried);
      const v1::Result result = hosted.parse(options);
      ASSERT_TRUE(has_derivations(tried, result, 2, v1::EXTRA_DERIVATIONS));
      for (const v1::Derivation &derivation : result.derivations()) {
        ASSERT_NO_THROW(hosted.verify(derivation)) << tried.about();
      }
    }
  }
}

}  // namespace
}  // namespace intarsia::test
