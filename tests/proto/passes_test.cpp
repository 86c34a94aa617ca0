// Even the passes that only decode, validate or copy a grammar look at the clock as they go.
#include <cstdint>
#include <functional>
#include <string>

#include <gtest/gtest.h>

#include "intarsia/v1/grammar.pb.h"
#include "proto/base/wire.h"
#include "proto/grammar/rule_set.h"
#include "proto/grammar/validate.h"

namespace intarsia::test {
namespace {

int looks_during(const std::function<void(Budget &)> &work) {
  int looks = 0;
  Budget budget;
  budget.begin(
      UINT64_MAX,
      [](void *count) -> intarsia_reason {
        ++*static_cast<int *>(count);
        return INTARSIA_REASON_NONE;
      },
      &looks);
  work(budget);
  return looks;
}

// About 6 MB as bytes.
v1::Grammar large_lexicon() {
  v1::Grammar grammar;
  grammar.add_symbols()->set_name("S");
  grammar.set_start(0);
  for (std::uint32_t word = 1; word <= 100'000; ++word) {
    grammar.add_symbols()->set_name(std::string(40, 'w') + std::to_string(word));
    grammar.add_rules()->add_replaced(0);
    grammar.mutable_rules()->rbegin()->add_replacement(word);
  }
  return grammar;
}

TEST(LoadingPasses, EachLooksAtTheClock) {
  const v1::Grammar message = large_lexicon();
  const std::string bytes = encode(message);
  EXPECT_GE(looks_during([&](Budget &budget) {
              EXPECT_EQ(encode(*Message<v1::Grammar>(view_of(bytes), budget)), bytes);
            }),
            5);
  const int validating = looks_during([&](Budget &budget) { validate(message, budget); });
  EXPECT_GE(validating, 20);
  EXPECT_GE(looks_during([&](Budget &budget) { RuleSet(message, budget); }), validating + 20);
  Budget unlimited;
  const RuleSet grammar(message, unlimited);
  EXPECT_GE(looks_during(
                [&](Budget &budget) { EXPECT_EQ(grammar.distinct_rules(budget).size(), 100'000); }),
            20);
}

TEST(LoadingPasses, RefuseAMessageThatIsMalformedInAnySlice) {
  const std::string bytes = encode(large_lexicon());
  EXPECT_THROW(Message<v1::Grammar>(view_of('\x07' + bytes)), Failure);
  EXPECT_THROW(Message<v1::Grammar>(view_of(bytes + "\x12\x01\x07" + bytes)), Failure);
  EXPECT_THROW(Message<v1::Grammar>(view_of(bytes + "\x12\x05")), Failure);
}

}  // namespace
}  // namespace intarsia::test
