// From the rules of helper nonterminals back to the groups and repetitions that they stand for: the
// inverse of proto/grammar/lowering.h. It goes by the rules, so a helper of ABNF comes out in
// the operators of `%ebnf`, and one whose rules were edited comes out as they are.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>

#include "intarsia/v1/grammar.pb.h"
#include "proto/base/groups.h"
#include "proto/grammar/expressions.h"

namespace intarsia {

inline bool is_helper(const v1::Symbol &symbol) {
  return symbol.hidden() && !symbol.written().empty();
}

inline bool has_negation(const v1::Rule &rule) {
  return !rule.not_left().empty() || !rule.not_right().empty();
}

inline bool is_bare(const v1::Rule *rule) {
  return !rule->has_weight() && rule->left_context().empty() && rule->right_context().empty() &&
         !has_negation(*rule);
}

class OperatorWriter {
 public:
  // How to write a symbol that is no helper, and a rule's right side without so many of its first
  // symbols. The second asks `text_of` for the helpers there.
  struct Spelling {
    std::function<std::string(SymbolId)> symbol;
    std::function<std::string(const v1::Rule &, int skipped)> right_side;
  };

  OperatorWriter(const v1::Grammar &grammar, Spelling spelling, Budget &budget);

  // Must come before `text_of`. Throws a Failure if no operators give the helper's rules.
  void prepare(SymbolId helper);
  [[nodiscard]] std::string text_of(SymbolId id) const;

  // The helper's rule if it has just one, which is bare, or else null.
  [[nodiscard]] const v1::Rule *row_of(SymbolId id) const {
    return rules_[id].size() == 1 && is_bare(rules_[id].front()) ? rules_[id].front() : nullptr;
  }

 private:
  using Rules = std::span<const v1::Rule *const>;

  // A repetition, perhaps of one round, of another symbol or else of `group`.
  struct Shape {
    enum class State : std::uint8_t { kUnseen, kOpen, kDone };

    State state = State::kUnseen;
    bool nullable = false;
    std::optional<SymbolId> operand;
    Bounds bounds;
    std::size_t depth = 0;  // of the groups in it
    std::string group;
  };

  void find_shape(SymbolId id);
  bool take_as_count(Rules rules, Shape &shape) const;
  void take_rounds(Rules rounds, int skipped, SymbolId id, Shape &shape);
  [[noreturn]] void fail(SymbolId id, const char *fault) const;

  const v1::Grammar &grammar_;
  Spelling spelling_;
  Budget &budget_;
  Groups<const v1::Rule *> rules_;  // of each helper
  Vec<Shape> shapes_;
  Charge charge_;
  std::size_t bytes_ = 0;  // of all the groups
};

}  // namespace intarsia
