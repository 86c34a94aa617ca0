// A v1.Grammar that comes in as bytes: weighed before it is decoded, then normalized and validated.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "intarsia/v1/grammar.pb.h"
#include "proto/base/budget.h"
#include "proto/base/wire.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// About the memory that the message takes once it is decoded, and a RuleSet of it again. It only
// skims the bytes. Throws a Failure if they hold too many symbols, rules or axioms.
std::size_t weigh_grammar(std::string_view bytes, Budget &budget);

class GrammarMessage {
 public:
  // Throws a Failure if the bytes are no valid grammar, but does not compile its patterns. `split`
  // replaces the grammar's own.
  GrammarMessage(intarsia_view bytes, Budget &budget, std::optional<Split> split = std::nullopt);

  [[nodiscard]] std::size_t weight() const { return weight_; }

  v1::Grammar &operator*() { return *message_; }
  v1::Grammar *operator->() { return &*message_; }
  const v1::Grammar &operator*() const { return *message_; }

 private:
  std::size_t weight_;
  Charge charge_;
  Message<v1::Grammar> message_;
};

}  // namespace intarsia
