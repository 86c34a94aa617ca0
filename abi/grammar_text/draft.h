// A grammar while its text is being read: the statements so far, and what they must agree on.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "abi/grammar_text/lexer.h"
#include "abi/grammar_text/symbol_table.h"
#include "proto/model/rule_set.h"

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
  void begin(Place at);
};

class Draft {
 public:
  enum class Kind : std::uint8_t { kPhrase, kInsertion };

  // Messages name the grammar's `source`.
  explicit Draft(v1::Grammar &grammar) : grammar_(&grammar), symbols_(grammar) {}

  // Notes that a statement is of this kind. Throws a Failure if the first was of the other.
  void require(Kind kind, Place place);

  // The symbol that a name, word or quoted token stands for.
  SymbolId symbol(const Token &token);
  [[nodiscard]] bool is_terminal(SymbolId id) const;

  // The value of a weight token. Throws a Failure unless it is a positive number.
  [[nodiscard]] double weight(const Token &token) const;

  void add_rule(const DraftRule &rule);
  void add_axiom(const DraftRule &axiom);
  void set_start(SymbolId start);
  void set_markers(Markers markers, Place place);
  void warn(Place place, std::string message);

  // Throws a Failure if the statements do not make a grammar. Gives the warnings.
  std::vector<Diagnostic> finish();

 private:
  void choose_start();
  void warn_of_operators();
  [[noreturn]] void fail(Place place, const std::string &message,
                         intarsia_status status = INTARSIA_BAD_GRAMMAR) const;

  v1::Grammar *grammar_;
  SymbolTable symbols_;
  std::optional<Kind> kind_;
  Place first_statement_;
  std::size_t left_side_symbols_ = 0;
  std::vector<Diagnostic> warnings_;
};

}  // namespace intarsia
