// The text that stands for each terminal in a generated sentence. For a pattern it is a sample that
// the pattern is known to match, and that the grammar's split leaves whole.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "abi/pattern/sampler.h"
#include "abi/tools/generate/proofreader.h"
#include "abi/tools/generate/random_source.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::generate {

class Examples {
 public:
  // With a seed, each use of a pattern has a sample of its own.
  Examples(const RuleSet &grammar, std::optional<std::uint64_t> seed, Budget &budget);

  [[nodiscard]] bool has_patterns() const { return !patterns_.empty(); }

  // Whether it is a pattern for which no sample was found.
  [[nodiscard]] bool lacks(SymbolId id) const;

  // It is made at its first use, since a grammar of plain words needs none.
  Proofreader &proofreader();

  // Valid until the next call. If `varies`, a pattern has a new sample even without a seed.
  std::string_view text_for(SymbolId terminal, bool varies);

 private:
  struct Sampled {
    regex::Sampler sampler;
    SymbolId id;
    std::string example;             // empty if none was found
    bool needs_white_space = false;  // a line end, or some at its end, since it has no other sample
  };

  // With no source of chance, it takes the first alternative, character and count.
  std::string draw(const Sampled &sampled, RandomSource *random);
  void find_example(Sampled &sampled, RandomSource &search);
  bool suits(const Sampled &sampled, const std::string &text);

  const RuleSet &grammar_;
  Budget &budget_;
  std::optional<Proofreader> proofreader_;
  bool is_seeded_;
  RandomSource random_;
  std::map<SymbolId, Sampled> patterns_;
  std::string drawn_;
};

}  // namespace intarsia::generate
