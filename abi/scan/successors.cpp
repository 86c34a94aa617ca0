#include "abi/scan/successors.h"

#include <algorithm>

#include "proto/grammar/analyses.h"
#include "proto/grammar/classify.h"
#include "proto/grammar/follow_sets.h"

namespace intarsia {
namespace {

constexpr std::size_t kMaxTableWords = std::size_t{1} << 23;

}  // namespace

// Dropping contexts only widens the language. A rule that rewrites several symbols may bring any
// two together, as may an insertion with an empty context, so there nothing is ruled out.
Successors::Successors(const RuleSet &grammar, Symbols patterns, Budget &budget,
                       std::size_t most_words)
    : all_(std::min((patterns.size() + 63) / 64, most_words)) {
  for (std::size_t index = 0; index < patterns.size(); ++index) {
    all_[index / 64 % words()] |= std::uint64_t{1} << index % 64;
  }
  const std::size_t table_words = grammar.symbols().size() * words();
  if (patterns.empty() || grammar.is_insertion_system() || table_words > kMaxTableWords ||
      find_multiple_rewriting(grammar) != nullptr) {
    return;
  }
  budget.charge(table_words * sizeof(std::uint64_t));
  follow_.resize(table_words);
  const Cfg cfg = drop_contexts(grammar, grammar.rules(), budget);
  const SymbolSet nullable = nullable_symbols(cfg, budget);
  const FollowSets sets(cfg, nullable, End::kBack, FollowSets::Lexicon::kIncluded, budget);
  for (std::size_t word = 0; word < words(); ++word) {
    Vec<std::uint64_t> first(cfg.symbol_count(), &budget);
    Vec<std::uint64_t> follow(cfg.symbol_count(), &budget);
    for (std::size_t from = 64 * word; from < patterns.size(); from += 64 * words()) {
      for (std::size_t index = from; index < std::min(from + 64, patterns.size()); ++index) {
        first[patterns[index]] = std::uint64_t{1} << index % 64;
      }
    }
    std::uint64_t skipped = 0;
    for (const SymbolId id : grammar.skipped()) {
      skipped |= first[id];
    }
    sets.complete(first, follow);
    at_start_.push_back(first[cfg.start] | skipped);
    for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
      follow_[id * words() + word] = follow[id] | skipped;
    }
  }
}

}  // namespace intarsia
