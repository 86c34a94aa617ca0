// Each kernel by itself gives the oracle's parse, wherever it gives one at all.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "backends/engines/context_free/cky/cky_kernel.h"
#include "backends/engines/context_free/context_free.h"
#include "backends/engines/context_free/lr/lr_kernel.h"
#include "proto/grammar/quote.h"
#include "proto/grammar/transforms.h"
#include "tests/backends/context_free/harness.h"
#include "tests/backends/order/order_oracle.h"
#include "tests/backends/order/read_rules.h"

namespace intarsia::order {
namespace {

using context_free::test::Recording;

constexpr std::uint32_t kGrammars = 300;

// Spells the first recorded derivation, which is a leftmost one, as the oracle does.
class TreeSpeller {
 public:
  TreeSpeller(const RuleSet &rules, const Recording &recording)
      : rules_(rules), steps_(recording.derivations.at(0)), ends_(recording.paths.at(0)) {}

  // NOLINTNEXTLINE(misc-no-recursion): the trees are tiny.
  std::string spell(SymbolId id) {
    if (rules_.is_terminal(id)) {
      const std::uint32_t begin = vertex_;
      vertex_ = ends_.empty() ? begin + 1 : ends_.at(leaves_++);
      return leaf(vertex_ - begin);
    }
    const Rule &rule = rules_.rules()[steps_.at(done_++).first];
    std::string children;
    for (const SymbolId child : rule.replacement()) {
      children += spell(child);
    }
    return is_helper(rules_, id) ? children : node(rule.number, children);
  }

 private:
  const RuleSet &rules_;
  const context_free::test::Derivation &steps_;
  const context_free::test::Path &ends_;
  std::size_t done_ = 0;
  std::size_t leaves_ = 0;
  std::uint32_t vertex_ = 0;
};

Cfg useful_rules(const RuleSet &rules, Budget &budget) {
  Cfg cfg = drop_contexts(rules, rules.rules(), budget);
  drop_useless(cfg, budget);
  return cfg;
}

// A random grammar as the kernels take it.
struct Compiled {
  Compiled(Style style, std::uint32_t seed)
      : written(style, seed),
        rules(read_rules(written.text(), budget)),
        general(context_free::compile(useful_rules(rules, budget), budget)) {}

  // Valid until the next call.
  Input input(const std::string &letters) {
    readings.clear();
    tokens.clear();
    for (const auto &[terminal, begin, end, log_weight] : matches_in(written, letters)) {
      tokens.push_back(terminal_spelled(rules, written.terminals[terminal].spelling));
      if (tokens.back() != rules.unknown_token()) {
        readings.push_back({.from = static_cast<std::uint32_t>(begin),
                            .to = static_cast<std::uint32_t>(end),
                            .terminal = tokens.back(),
                            .log_weight = log_weight});
      }
    }
    std::ranges::sort(readings, comes_before);
    lattice.assign(readings, static_cast<std::uint32_t>(letters.size()));
    return written.style == Style::kTokens ? Input(tokens) : Input(lattice);
  }

  Budget budget;
  WrittenGrammar written;
  RuleSet rules;
  std::unique_ptr<context_free::Grammar> general;
  std::vector<SymbolId> tokens;
  std::vector<Reading> readings;
  Lattice lattice{budget};
};

// Each of these gives a kernel's best parse of an accepted sentence, unless it declines.
using Kernel = std::optional<Recording> (*)(Compiled &, const Input &);

template <std::size_t kLimit>
std::optional<Recording> by_general_parser(Compiled &grammar, const Input &input) {
  const std::unique_ptr<context_free::Parser> parser = grammar.general->new_parser(grammar.budget);
  parser->prepare(kLimit == 1 ? Goal::kBestDerivation : Goal::kMore);
  EXPECT_TRUE(parser->recognize(input));
  Recording recording;
  parser->best_derivations(kLimit, recording);
  return recording;
}

std::optional<Recording> by_lr(Compiled &grammar, const Input &input) {
  const context_free::LrGrammars forms(useful_rules(grammar.rules, grammar.budget),
                                       grammar.general->order(), grammar.budget);
  context_free::LrKernel kernel(forms, grammar.budget);
  EXPECT_NE(kernel.run(input, context_free::LrKernel::Need::kBestParse), false);
  if (!kernel.has_parse()) {
    return std::nullopt;
  }
  Recording recording;
  kernel.derive(input.is_lattice(), recording);
  return recording;
}

std::optional<Recording> by_cky(Compiled &grammar, const Input &input) {
  const auto binary = context_free::CkyGrammar::compile(useful_rules(grammar.rules, grammar.budget),
                                                        grammar.budget);
  if (!binary || !context_free::CkyChart::suits(*binary, input.length())) {
    return std::nullopt;
  }
  context_free::CkyKernel kernel(*binary, grammar.general->order(), choose_simd(), grammar.budget);
  EXPECT_TRUE(kernel.run(input));
  Recording recording;
  kernel.derive(recording);
  return recording;
}

// Gives the number of sentences for which the kernel had to settle a tie.
int try_grammar(Kernel kernel, Style style, std::uint32_t seed) {
  Compiled grammar(style, seed);
  const WrittenGrammar &written = grammar.written;
  SCOPED_TRACE(written.text());
  std::mt19937 random(seed);
  int ties = 0;
  for (const std::string &letters : written.sentences(random)) {
    const auto best = best_parse(written, matches_in(written, letters), letters.size());
    if (const auto found = best ? kernel(grammar, grammar.input(letters)) : std::nullopt) {
      EXPECT_EQ(TreeSpeller(grammar.rules, *found).spell(grammar.rules.start()), best->tree)
          << letters;
      ties += best->has_rival ? 1 : 0;
    }
  }
  return ties;
}

void try_kernel(Kernel kernel, int least_ties) {
  int ties = 0;
  for (std::uint32_t seed = 0; seed < kGrammars && !testing::Test::HasFailure(); ++seed) {
    ties += try_grammar(kernel, seed % 2 == 0 ? Style::kTokens : Style::kText, seed);
  }
  EXPECT_GT(ties, least_ties);
}

TEST(OrderInKernels, GeneralParser) { try_kernel(by_general_parser<1>, 300); }
TEST(OrderInKernels, GeneralParserAskedForSeveral) { try_kernel(by_general_parser<3>, 300); }
TEST(OrderInKernels, Lr) { try_kernel(by_lr, 50); }
TEST(OrderInKernels, Cky) { try_kernel(by_cky, 50); }

// These are beyond the oracle, and long enough for the LR machine to spill its stacks.
TEST(OrderInKernels, LrAgreesWithTheGeneralParserOnLongSentences) {
  constexpr std::size_t kLongest = 60;
  int compared = 0;
  for (std::uint32_t seed = 0; seed < kGrammars && !HasFailure(); ++seed) {
    Compiled grammar(Style::kTokens, seed);
    SCOPED_TRACE(grammar.written.text());
    std::mt19937 random(seed);
    for (int draw = 0; draw < 8; ++draw) {
      const std::string letters = grammar.written.sentence(5, random).substr(0, kLongest);
      const Input input = grammar.input(letters);
      const bool is_fit =
          letters.size() > 8 && grammar.general->new_parser(grammar.budget)->recognize(input);
      if (const std::optional<Recording> found = is_fit ? by_lr(grammar, input) : std::nullopt) {
        EXPECT_EQ(found->derivations, by_general_parser<1>(grammar, input)->derivations) << letters;
        ++compared;
      }
    }
  }
  EXPECT_GT(compared, 20);
}

}  // namespace
}  // namespace intarsia::order
