#include "abi/scan/successors.h"

#include <algorithm>

#include "proto/base/graph.h"
#include "proto/grammar/analyses.h"
#include "proto/grammar/classify.h"

namespace intarsia {
namespace {

constexpr std::size_t kMaxTableWords = std::size_t{1} << 23;

// Visits a row of symbols up to and with the first that is not nullable.
template <class Iterator, class Visit>
void visit_edge(Iterator begin, const Iterator &end, const SymbolSet &nullable, Visit visit) {
  for (bool open = true; open && begin != end; open = nullable[*begin++]) {
    visit(*begin);
  }
}

// The FIRST and FOLLOW sets of 64 terminals at a time, as one word for each symbol.
class FollowSets {
 public:
  FollowSets(const Cfg &cfg, Budget &budget)
      : cfg_(cfg),
        budget_(budget),
        nullable_(nullable_symbols(cfg, budget)),
        begins_(cfg.symbol_count(), budget,
                [&](auto add) {
                  for (const Production &each : cfg.productions) {
                    visit_edge(each.body.begin(), each.body.end(), nullable_,
                               [&](SymbolId id) { add(id, each.head); });
                  }
                }),
        ends_(cfg.symbol_count(), budget,
              [&](auto add) {
                for (const Production &each : cfg.productions) {
                  visit_edge(each.body.rbegin(), each.body.rend(), nullable_,
                             [&](SymbolId id) { add(each.head, id); });
                }
              }),
        first_(&budget),
        follow_(&budget) {}

  void find(Symbols terminals) {
    first_.assign(cfg_.symbol_count(), 0);
    for (std::size_t bit = 0; bit < terminals.size(); ++bit) {
      first_[terminals[bit]] = std::uint64_t{1} << bit;
    }
    spread_bits(begins_, first_, budget_);
    follow_.assign(cfg_.symbol_count(), 0);
    for (const Production &production : cfg_.productions) {
      budget_.spend(production.body.size());
      std::uint64_t next = 0;
      for (auto id = production.body.rbegin(); id != production.body.rend(); ++id) {
        follow_[*id] |= next;
        next = first_[*id] | (nullable_[*id] ? next : 0);
      }
    }
    spread_bits(ends_, follow_, budget_);
  }

  [[nodiscard]] std::uint64_t first(SymbolId id) const { return first_[id]; }
  [[nodiscard]] std::uint64_t follow(SymbolId id) const { return follow_[id]; }

 private:
  const Cfg &cfg_;
  Budget &budget_;
  SymbolSet nullable_;
  Graph begins_;  // from a symbol to those that it may begin
  Graph ends_;    // from a symbol to those that may end it
  Vec<std::uint64_t> first_;
  Vec<std::uint64_t> follow_;
};

}  // namespace

// Dropping contexts only widens the language. A rule that rewrites several symbols may bring any
// two together, as may an insertion with an empty context, so there nothing is ruled out.
Successors::Successors(const RuleSet &grammar, Symbols patterns, Budget &budget)
    : all_((patterns.size() + 63) / 64) {
  for (std::size_t index = 0; index < patterns.size(); ++index) {
    all_[index / 64] |= std::uint64_t{1} << index % 64;
  }
  const std::size_t table_words = grammar.symbols().size() * words();
  if (patterns.empty() || grammar.is_insertion_system() || table_words > kMaxTableWords ||
      find_multiple_rewriting(grammar) != nullptr) {
    return;
  }
  budget.charge(table_words * sizeof(std::uint64_t));
  follow_.resize(table_words);
  const Cfg cfg = drop_contexts(grammar, grammar.rules(), budget);
  FollowSets sets(cfg, budget);
  for (std::size_t word = 0; word < words(); ++word) {
    sets.find(patterns.subspan(64 * word, std::min<std::size_t>(64, patterns.size() - 64 * word)));
    at_start_.push_back(sets.first(cfg.start));
    for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
      follow_[id * words() + word] = sets.follow(id);
    }
  }
}

}  // namespace intarsia
