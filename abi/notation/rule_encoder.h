// Rules and axioms go straight to the bytes of a v1.Grammar. To build a message object for each and
// serialize it would cost more than reading the text.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "proto/grammar/rule_set.h"

namespace intarsia {

// A rule or an axiom as it was read. An axiom's symbols are its replacement.
struct DraftRule {
  std::vector<SymbolId> left_context;
  std::vector<SymbolId> replaced;
  std::vector<SymbolId> replacement;
  std::vector<SymbolId> right_context;
  std::optional<double> weight;
  Place place;

  // Keeps `replaced`, which alternatives share.
  void begin(Place at) {
    left_context.clear();
    replacement.clear();
    right_context.clear();
    weight.reset();
    place = at;
  }
};

// Holds the field `rules` or `axioms`, byte for byte as the generated code writes it.
class RuleEncoder {
 public:
  void add_rule(const DraftRule &rule);
  void add_axiom(const DraftRule &axiom);

  [[nodiscard]] std::size_t count() const { return count_; }
  [[nodiscard]] const std::string &bytes() const { return bytes_; }

 private:
  std::uint8_t *begin_message(const DraftRule &rule);
  void end_message(int field, const std::uint8_t *end);

  std::size_t count_ = 0;
  std::string bytes_;
  std::vector<std::uint8_t> message_;  // the one being written, whose size must go before it
};

}  // namespace intarsia
