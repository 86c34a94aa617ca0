// A v1.Grammar that comes in as bytes: weighed before it is decoded, then normalized and validated.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>

#include "intarsia/v1/grammar.pb.h"
#include "proto/base/budget.h"
#include "proto/base/wire.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class GrammarMessage {
 public:
  // What a caller's options change in it.
  struct Overrides {
    std::optional<Split> split;
    bool ignore_case;
    bool keep_newlines;
    std::span<const v1::Symbol> skip;  // beside its own
  };

  // Throws a Failure if the bytes are no valid grammar, but leaves bad patterns to
  // `check_patterns`, and bad expressions to `check_actions`.
  GrammarMessage(intarsia_view bytes, Budget &budget, const Overrides &overrides = {});

  // About the memory that it takes, and that a RuleSet of it takes again.
  [[nodiscard]] std::size_t weight() const { return weight_; }

  v1::Grammar &operator*() { return *message_; }
  v1::Grammar *operator->() { return &*message_; }
  const v1::Grammar &operator*() const { return *message_; }

 private:
  std::size_t weight_;
  Charge charge_;
  Message<v1::Grammar> message_;
};

// Throws a Failure for the first pattern that does not compile.
void check_patterns(const v1::Grammar &grammar, Budget &budget);

// Does what `encode` does, a part at a time, so that it can be stopped. The grammar is on an arena.
std::string encode_grammar(v1::Grammar &grammar, Budget &budget);

}  // namespace intarsia
