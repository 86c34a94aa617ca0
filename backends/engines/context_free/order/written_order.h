// The order among parses of equal weight: the one that a backtracking matcher would find first
// wins.
//
// Two parses are compared choice by choice, from the top and from the left, in the grammar as it
// was written. Its groups and options have become rules in the same order, but its repetitions have
// not (proto/grammar/lowering.h), and this class reads them back:
//
//   a loop   H -> … | H x    its rounds are compared from the left, and going on beats stopping
//   a count  H -> x | x Y    x is compared first, and then going on beats stopping
//
// No best parse has an empty round, except as the only one of a `+`, or a name twice over one
// stretch.
#pragma once

#include <cmath>
#include <cstdint>
#include <optional>

#include "proto/base/budget.h"
#include "proto/grammar/cfg.h"

namespace intarsia::context_free {

// Whether one logarithm of a weight is higher than another by more than rounding.
inline bool outweighs(double a, double b) { return a - b > 1e-10 + 1e-13 * std::abs(a); }

class WrittenOrder {
 public:
  enum class Kind : std::uint8_t { kPlain, kStar, kPlus, kCount };

  static constexpr SymbolId kNoCycle = UINT32_MAX;
  static constexpr std::uint32_t kStop = UINT32_MAX - 1;

  // It concerns the productions that are rules of the origin, which outlives it.
  WrittenOrder(const Cfg &cfg, bool has_cycles, Budget &budget);

  [[nodiscard]] const RuleSet &grammar() const { return grammar_; }
  [[nodiscard]] SymbolId head(std::uint32_t rule) const {
    return grammar_.rules()[rule].replaced().front();
  }
  [[nodiscard]] Symbols body(std::uint32_t rule) const {
    return grammar_.rules()[rule].replacement();
  }
  [[nodiscard]] double log_weight(std::uint32_t rule) const {
    const double weight = grammar_.rules()[rule].weight;
    return weight == 1 ? 0 : std::log(weight);
  }

  // Whether any of the productions has a weight other than 1.
  [[nodiscard]] bool is_weighted() const { return is_weighted_; }

  [[nodiscard]] Kind kind(SymbolId id) const { return kinds_[id]; }
  [[nodiscard]] bool is_loop(SymbolId id) const {
    return kinds_[id] == Kind::kStar || kinds_[id] == Kind::kPlus;
  }

  // Whether the rule adds a round to a loop, which its body begins with.
  [[nodiscard]] bool adds_round(std::uint32_t rule) const {
    return is_loop(head(rule)) && !body(rule).empty() && body(rule).front() == head(rule);
  }

  // For a plain rule A -> A …: whether a parse wins by taking it once more, or loses. There is no
  // answer unless it is the first or the last of A's rules.
  [[nodiscard]] std::optional<bool> prefers_recursion(std::uint32_t rule) const;

  // A parse can be written as words, so that the first parse has the least: the rank of each
  // choice, in the order in which a backtracking matcher makes them. A rule's rank stands before
  // its body. But a round's stands after the shorter loop, a count's after its first symbol, and
  // kStop after a whole loop. This gives those after so many symbols of the rule's body.
  template <class Add>
  void add_words_after(std::uint32_t rule, std::uint32_t symbols, Add add) const {
    const Symbols own = body(rule);
    const Kind own_kind = kind(head(rule));
    if (adds_round(rule) && symbols < 2) {
      if (symbols == 1) {
        add(rule);
      }
      return;
    }
    if (symbols > 0 && is_loop(own[symbols - 1])) {
      add(kStop);
    }
    if (own_kind == Kind::kCount && symbols == 1) {
      add(own.size() > 1 ? rule : kStop);
    } else if (own_kind != Kind::kCount && own_kind != Kind::kStar && symbols == 0) {
      add(rule);
    }
  }

  // The word for a terminal's reading of that length.
  [[nodiscard]] std::uint32_t word_of(SymbolId terminal, std::uint32_t length) const {
    return terminal < grammar_.symbol_count() && grammar_.symbols()[terminal].lazy ? length
                                                                                   : ~length;
  }

  // The same for all symbols that derive one another alone; kNoCycle for any other.
  [[nodiscard]] SymbolId cycle_of(SymbolId id) const {
    return cycles_.empty() ? kNoCycle : cycles_[id];
  }
  [[nodiscard]] bool has_cycles() const { return !cycles_.empty(); }

 private:
  struct Span {
    std::uint32_t first = kNoRule;
    std::uint32_t last = 0;
  };

  void find_kinds(const Cfg &cfg, Budget &budget);
  void find_cycles(const Cfg &cfg, Budget &budget);

  const RuleSet &grammar_;
  bool is_weighted_ = false;
  Vec<Kind> kinds_;
  Vec<Span> rules_of_;  // by head
  Vec<SymbolId> cycles_;
};

}  // namespace intarsia::context_free
