// The text that stands for each terminal in a generated sentence. For a pattern it is a sample that
// the pattern is known to match, and that the grammar's split leaves whole.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "abi/pattern/pattern.h"
#include "abi/tools/generate/pattern_sampler.h"

namespace intarsia::generate {

class Examples {
 public:
  // With a seed, each use of a pattern has a sample of its own.
  Examples(const RuleSet &grammar, std::optional<std::uint64_t> seed, Budget &budget);

  [[nodiscard]] bool has_patterns() const { return !patterns_.empty(); }

  // Whether it is a pattern for which no sample was found.
  [[nodiscard]] bool lacks(SymbolId id) const;

  // Valid until the next call.
  std::string_view text_for(SymbolId terminal);

 private:
  struct Sampled {
    Pattern pattern;
    Term outline;
    std::string example;  // empty if none was found
  };

  [[nodiscard]] bool suits(const Sampled &sampled, const std::string &text) const;

  const RuleSet &grammar_;
  Budget &budget_;
  PatternSampler sampler_;
  std::optional<RandomSource> random_;
  std::unordered_map<SymbolId, Sampled> patterns_;
  std::string drawn_;
};

}  // namespace intarsia::generate
