// A grammar while its text is being read: the statements so far, and what they must agree on.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "abi/notation/lexer.h"
#include "abi/notation/rule_encoder.h"
#include "abi/notation/symbol_table.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/base/wire.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

struct TextGrammar {
  std::string bytes;                 // a valid v1.Grammar
  std::vector<Diagnostic> warnings;  // about spelling
  bool is_suspect = false;           // if not, `likely_mistakes` would find nothing
};

class Draft {
 public:
  enum class Kind : std::uint8_t { kPhrase, kInsertion };

  explicit Draft(const std::string &file);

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

  // Throws a Failure if the statements do not make a grammar.
  TextGrammar finish();

 private:
  // What is known of the rules whose left side is one symbol alone.
  struct Head {
    bool has_rule = false;
    double written_weights = 0;  // their sum
  };

  void note_phrase_rule(const DraftRule &rule);
  void choose_start();
  void warn_of_missing_probability();
  [[nodiscard]] bool has_suspect_symbol() const;
  [[nodiscard]] std::string encode_whole() const;
  [[noreturn]] void fail(Place place, const std::string &message,
                         intarsia_status status = INTARSIA_BAD_GRAMMAR) const;

  // The grammar's fields, in order of number.
  Message<v1::Grammar> front_;  // symbols
  RuleEncoder rules_;
  RuleEncoder axioms_;
  Message<v1::Grammar> back_;  // start, markers and source

  SymbolTable symbols_;
  std::vector<Head> heads_;  // by symbol
  std::optional<Kind> kind_;
  Place first_statement_;
  DraftRule first_rule_;
  std::optional<Place> first_without_weight_;
  std::size_t left_side_symbols_ = 0;
  std::vector<Diagnostic> warnings_;
};

}  // namespace intarsia
