// How grammar text spells the symbols of one grammar.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>

#include "intarsia/v1/grammar.pb.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class SymbolWriter {
 public:
  SymbolWriter(const v1::Grammar &grammar, Budget &budget);

  // Whether the text needs `%ebnf`.
  [[nodiscard]] bool need_operators() const { return operators_; }
  [[nodiscard]] bool has_rule(std::string_view name) const {
    return names_with_rules_.contains(name);
  }

  // These throw a Failure for a symbol that text cannot hold.
  const std::string &spelling(SymbolId id);
  [[nodiscard]] std::string terminal(SymbolId id, bool may_stand_bare) const;

  [[nodiscard]] bool wrote_terminal() const { return wrote_terminal_; }

  // The refusal of the first name that was spelled though only a guess can read it, such as a
  // treebank's tag. It holds unless the text reads back.
  [[nodiscard]] const std::optional<Failure> &doubt() const { return doubt_; }

  [[nodiscard]] Failure refusal(SymbolId id, const char *fault) const;

 private:
  std::string nonterminal(SymbolId id);
  [[nodiscard]] const v1::Symbol &symbol(SymbolId id) const {
    return grammar_->symbols(static_cast<int>(id));
  }

  const v1::Grammar *grammar_;
  bool operators_;
  std::unordered_set<std::string_view> names_with_rules_;
  Vec<std::string> spellings_;  // empty until first needed
  bool wrote_terminal_ = false;
  std::optional<Failure> doubt_;
};

}  // namespace intarsia
