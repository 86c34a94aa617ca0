// Runs an expression. It has no loops, and reaches nothing but its node's text and children.
#pragma once

#include <span>
#include <stdexcept>
#include <string_view>

#include "abi/value/expression.h"

namespace intarsia::value {

struct WrongType : std::runtime_error {
  using runtime_error::runtime_error;
};

// Reused from one node to the next.
class Interpreter {
 public:
  explicit Interpreter(ValueStore &store) : store_(store), stack_(store.arena()) {}

  // `children` has a value for each of the expression's names. The result may point into the
  // expression. Throws WrongType or LimitReached.
  Value run(const Expression &expression, std::string_view text, std::span<const Value> children);

 private:
  ValueStore &store_;
  Vec<Value> stack_;
};

}  // namespace intarsia::value
