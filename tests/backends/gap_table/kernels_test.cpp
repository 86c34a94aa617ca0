// Each way to one derivation, forced in turn, against the oracle.
#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "backends/engines/gap_table/read_off.h"
#include "backends/engines/gap_table/sweep.h"
#include "backends/engines/gap_table/weight_table.h"
#include "tests/backends/gap_table/engine_rig.h"

namespace intarsia::test {
namespace {

// The kernels without the engine, which would choose among them.
class Kernels {
 public:
  Kernels(Rig &rig, const std::string &form)
      : rig_(rig),
        trie_(rig.grammar, rig.budget),
        positions_(trie_.boundary(), rig.budget),
        derivation_(rig.grammar, positions_, rig.budget) {
    positions_.assign(rig.tokens(form));
  }

  [[nodiscard]] bool can_read_off() const { return gap_table::ReadOff::applies(positions_); }

  Steps read_off() {
    gap_table::ShortRows rows{};
    EXPECT_TRUE(gap_table::ShortTable(trie_, positions_, rig_.simd, rig_.budget).recognize(&rows));
    gap_table::ReadOff(trie_, positions_, rows, rig_.budget).read(derivation_);
    return steps();
  }

  Steps weigh() {
    gap_table::WeightTable(trie_, positions_, rig_.simd, rig_.budget).find_best(derivation_);
    return steps();
  }

 private:
  Steps steps() {
    RecordedAnswer answer;
    derivation_.hand_to(answer);
    return answer.derivations.at(0).steps;
  }

  Rig &rig_;
  gap_table::InsertionTrie trie_;
  gap_table::Positions positions_;
  gap_table::Derivation derivation_;
};

TEST(GapKernels, FindADerivationAndTheBestOfEveryShortSentence) {
  for_each_rig(100, [](Rig &rig) {
    for (const auto &[form, derivations] : rig.oracle.derivations(5)) {
      Kernels kernels(rig, form);
      EXPECT_TRUE(derivations.contains(kernels.read_off())) << form;
      double best = 0;
      for (const auto &[steps, weight] : derivations) {
        best = std::max(best, weight);
      }
      EXPECT_NEAR(derivations.at(kernels.weigh()), best, 1e-9 * best) << form;
    }
  });
}

// The lengths lie about the ends of one word and of two. Two derivations come from the forest.
TEST(GapKernels, AgreeWithTheForestOnLongerSentences) {
  for_each_rig(60, [](Rig &rig) {
    for (const std::size_t length : {20, 40, 59, 124}) {
      const std::string form = rig.oracle.grow(length + rig.below(5), rig.random);
      SCOPED_TRACE(form);
      const std::vector<SymbolId> tokens = rig.tokens(form);
      RecordedAnswer answer;
      ASSERT_TRUE(rig.workspace->recognize(tokens));
      rig.workspace->best_derivations(2, answer);
      RecordedAnswer first;
      rig.workspace->derivations(2, first);

      Kernels kernels(rig, form);
      const Steps best = kernels.weigh();
      EXPECT_EQ(rig.replay(best), form);
      EXPECT_NEAR(rig.log_weight(best), rig.log_weight(answer.derivations.at(0).steps), 1e-9);
      if (kernels.can_read_off()) {
        EXPECT_EQ(kernels.read_off(), first.derivations.at(0).steps);
      }
    }
  });
}

TEST(GapKernels, TheGoalChangesNoAnswer) {
  for_each_rig(40, [](Rig &rig) {
    const std::vector<SymbolId> tokens = rig.tokens(rig.oracle.grow(12, rig.random));
    const auto answer_for = [&](Goal goal) {
      RecordedAnswer answer;
      rig.workspace->recognize({});
      rig.workspace->prepare(goal);
      EXPECT_TRUE(rig.workspace->recognize(tokens));
      rig.workspace->best_derivations(1, answer);
      rig.workspace->derivations(1, answer);
      return answer.derivations;
    };
    const std::vector<RecordedDerivation> unprepared = answer_for(Goal::kVerdict);
    for (const Goal goal : {Goal::kOneDerivation, Goal::kBestDerivation, Goal::kMore}) {
      EXPECT_TRUE(answer_for(goal) == unprepared);
    }
  });
}

TEST(GapKernels, WeightsSuitOnlyATableThatIsWellFilledAndNotHuge) {
  const auto suits = [](const std::vector<SymbolId> &tokens) {
    Budget budget;
    const gap_table::InsertionTrie trie(brackets(), budget);
    gap_table::Positions positions(trie.boundary(), budget);
    positions.assign(tokens);
    gap_table::Sweep sweep(trie, positions, Simd::kPortable, budget);
    EXPECT_TRUE(sweep.recognize());
    return gap_table::WeightTable::suits(sweep.table());
  };
  EXPECT_TRUE(suits(letters("ab", 500)));
  EXPECT_FALSE(suits(nest(1000)));
  EXPECT_FALSE(suits(letters("ab", 2000)));
}

}  // namespace
}  // namespace intarsia::test
