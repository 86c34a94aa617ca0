// Rules and axioms go straight to the bytes of a v1.Grammar. To build a message object for each and
// serialize it would cost more than reading the text.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// An expression in grammar text. It is empty if there is none.
struct DraftExpression {
  std::string_view text;
  Place place;
};

// Marks a symbol in the context of a DraftRule as a negated context of its own. So those of a group
// go wherever its other contexts do.
inline constexpr SymbolId kNegationMark = 1U << 30;

// A rule or an axiom as it was read. An axiom's symbols are its replacement.
struct DraftRule {
  explicit DraftRule(Budget &budget)
      : left_context(&budget), replaced(&budget), replacement(&budget), right_context(&budget) {}

  Vec<SymbolId> left_context;
  Vec<SymbolId> replaced;
  Vec<SymbolId> replacement;
  Vec<SymbolId> right_context;
  std::optional<double> weight;
  DraftExpression value;
  DraftExpression guard;
  Place place;

  // Keeps `replaced`, which alternatives share.
  void begin(Place at) {
    left_context.clear();
    replacement.clear();
    right_context.clear();
    weight.reset();
    value = guard = {};
    place = at;
  }
};

// Holds the field `rules` or `axioms`, byte for byte as the generated code writes it.
class RuleEncoder {
 public:
  explicit RuleEncoder(Budget &budget) : bytes_(&budget), message_(&budget), chosen_(&budget) {}

  void add_rule(const DraftRule &rule);
  void add_axiom(const DraftRule &axiom);

  [[nodiscard]] std::size_t count() const { return count_; }
  [[nodiscard]] std::string_view bytes() const { return bytes_; }

 private:
  Symbols part_of(Symbols context, SymbolId mark);
  std::uint8_t *begin_message(const DraftRule &rule);
  void end_message(int field, const std::uint8_t *end);

  std::size_t count_ = 0;
  std::pmr::string bytes_;
  Vec<std::uint8_t> message_;  // the one being written, whose size must go before it
  Vec<SymbolId> chosen_;
};

}  // namespace intarsia
