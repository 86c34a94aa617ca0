// How each rule of a grammar makes the value of its node: by its `=>`, or else by the named
// children that it can have.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "abi/value/expression.h"
#include "abi/value/named_children.h"
#include "proto/base/diagnostic.h"

namespace intarsia::value {

// The offset is in the rule's value or guard.
struct BadAction : BadExpression {
  BadAction(const BadExpression &fault, std::uint32_t its_rule, bool is_in_guard)
      : BadExpression(fault), rule(its_rule), is_guard(is_in_guard) {}

  std::uint32_t rule;
  bool is_guard;
};

using Children = std::vector<NamedChildren::Child>;

// An expression, and the child that each of its names stands for.
struct Resolved {
  Expression expression;
  Children children;
};

struct Formula {
  enum class Kind : std::uint8_t {
    kText,
    kChild,  // the value of its only named child, or else its text
    kList,
    kRecord,
    kEntry,  // of a list
    kExpression,
  };

  Kind kind = Kind::kText;
  Children children;       // of a record
  std::uint32_t list = 0;  // of an entry: its place in RuleSet::lists()
  std::optional<Resolved> value;
  std::optional<Resolved> guard;
};

// Immutable, and shared between threads.
class Formulas {
 public:
  // Throws BadAction.
  Formulas(const RuleSet &grammar, Budget &budget);

  [[nodiscard]] const Formula &of(std::uint32_t rule) const { return formulas_[indices_[rule]]; }

 private:
  std::vector<Formula> formulas_;  // rules that need only a kind share the first three
  std::vector<std::uint32_t> indices_;
};

// For a fault of that rule's expression, whether in loading or in running it.
Failure failure_at(const RuleSet &grammar, std::uint32_t rule, bool is_guard,
                   const std::string &fault);

// The rule must have one.
const Action &action_of(const RuleSet &grammar, std::uint32_t rule);

}  // namespace intarsia::value
