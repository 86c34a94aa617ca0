// Regular expressions over a grammar's symbols: what groups and repetitions are before they become
// rules. Each is kept once, so equal expressions are equal terms, and share one helper nonterminal.
#pragma once

#include <cstdint>
#include <memory_resource>
#include <optional>
#include <span>

#include "proto/base/budget.h"
#include "proto/base/numbering.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// A symbol under its own number, or a compound expression under a higher one.
using Term = std::uint32_t;
using Terms = std::span<const Term>;

inline constexpr std::uint32_t kUnbounded = UINT32_MAX;

// How many times a repetition takes its operand.
struct Bounds {
  std::uint32_t min = 1;
  std::uint32_t max = 1;

  // The copies of the operand that rules for it need.
  [[nodiscard]] std::uint32_t copies() const { return max == kUnbounded ? std::max(min, 1U) : max; }
  friend bool operator==(const Bounds &, const Bounds &) = default;
};

inline constexpr Bounds kOptional{0, 1};
inline constexpr Bounds kStar{0, kUnbounded};
inline constexpr Bounds kPlus{1, kUnbounded};

struct Expression {
  // An annotated expression is a sequence with contexts or a weight, so it is always a whole rule.
  enum class Kind : std::uint8_t { kSequence, kAnnotated, kChoice, kRepeat };

  Kind kind = Kind::kSequence;
  Terms parts;  // a repetition has one
  Bounds bounds;
  Symbols left_context;
  Symbols right_context;
  std::optional<double> weight;
  std::uint32_t after_empty = 0;  // of an option: how many alternatives follow the empty one

  [[nodiscard]] std::uint64_t bits() const;
  friend bool operator==(const Expression &a, const Expression &b);
};

class Expressions {
 public:
  explicit Expressions(Budget &budget);

  static bool is_symbol(Term term) { return term < kFirstCompound; }

  // Compound terms are numbered from 0 in order of arrival.
  static std::uint32_t index_of(Term compound) { return compound - kFirstCompound; }

  // The empty sequence.
  static constexpr Term kEmpty = 1U << 31;

  // These two take in the parts of a part of their own kind, and give a lone part as it is.
  Term sequence(Terms parts);
  Term choice(Terms alternatives);  // each counts once, and there is one at least

  Term annotated(Terms parts, Symbols left_context, Symbols right_context,
                 std::optional<double> weight);
  Term repeat(Term operand, Bounds bounds);
  Term option(Term operand, std::uint32_t after_empty);

  // Its spans last as long as this does.
  [[nodiscard]] Expression operator[](Term compound) const { return known_[index_of(compound)]; }

  [[nodiscard]] bool is(Term term, Expression::Kind kind) const {
    return !is_symbol(term) && (*this)[term].kind == kind;
  }

  // The parts of a term of this kind. Any other is its own only part, so it must outlive the span.
  [[nodiscard]] Terms parts_as(Expression::Kind kind, const Term &term) const {
    return is(term, kind) ? (*this)[term].parts : Terms(&term, 1);
  }

  // Whether the operators let it match nothing. Symbols and annotated sequences are not looked
  // into.
  [[nodiscard]] bool is_nullable(Term term) const {
    return !is_symbol(term) && facts_[index_of(term)].nullable;
  }

  // The highest product of the counts of repetitions that lie within one another.
  [[nodiscard]] std::uint64_t copies(Term term) const {
    return is_symbol(term) ? 1 : facts_[index_of(term)].copies;
  }

 private:
  static constexpr Term kFirstCompound = kEmpty;

  struct Facts {
    bool nullable;
    std::uint64_t copies;
  };

  Vec<Term> flattened(Expression::Kind kind, Terms parts) const;
  Term intern(Expression expression);
  [[nodiscard]] Facts facts_of(const Expression &expression) const;

  Budget &budget_;
  std::pmr::monotonic_buffer_resource spans_;
  Numbering<Expression> known_;
  Vec<Facts> facts_;
  std::size_t part_count_ = 0;
};

}  // namespace intarsia
