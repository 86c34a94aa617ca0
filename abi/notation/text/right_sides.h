// What follows the arrow of a phrase rule. Groups, operators, `![` and actions need `%ebnf`.
//
//   alternatives =  alternative ("|" alternative)*
//   alternative  =  context* item* context* ("=>" action)?, with a weight anywhere before "=>"
//   context      =  ("[" | "![") symbol+ "]"
//   item         =  (symbol | "(" alternatives ")") ("?" | "*" | "+" | count)*
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "abi/notation/builder/builder.h"
#include "abi/notation/text/lexer.h"
#include "abi/notation/text/weights.h"

namespace intarsia {

// Adds the symbol that the token spells, if it is new. The token must spell one.
SymbolId symbol_of(const Token &token, const Dialect &dialect, GrammarBuilder &builder);

// Warns of a quoted terminal that other notations read as an escape.
void doubt_escape(const Token &token, GrammarBuilder &builder);

bool is_operator(const Token &token);

class RightSideReader {
 public:
  RightSideReader(Lexer &lexer, GrammarBuilder &builder, Weights &weights, Budget &budget);

  // Adds a rule with the left side of `left` for each alternative, up to the end of the statement.
  // Gives the place of the last, if nothing at all is written there.
  std::optional<Place> read(const DraftRule &left, Place place, bool after_bar);

 private:
  // Where something begins, in the file and in the transcript.
  struct Origin {
    Place place;
    std::size_t offset = 0;
  };

  // The right side itself, or a group that is open in it, with the alternative being read.
  struct Level {
    explicit Level(Budget &budget) : rule(budget), alternatives(&budget) {}

    DraftRule rule;
    Vec<Term> alternatives;  // of a group, before this one
    Origin origin;
    std::optional<Origin> operand;  // the last item, while an operator may follow it
    std::optional<Place> context;   // the last one
    bool has_middle = false;
  };

  Token next(Position position = Position::kRightSide);
  void begin_alternative(Place place);
  Token read_alternative(Token token);
  void read_part(const Token &token);
  void doubt_symbol(const Token &token);
  void add_item(Term term, Origin origin);
  void apply_operator(const Token &token);
  void read_context(const Token &opener);
  SymbolId negation_of(Symbols row, Origin origin);
  void read_weight(const Token &token);
  void read_action(const Token &sign);
  void open_group();
  void end_alternative_of_group();
  void close_group();
  void check_alternative() const;
  [[noreturn]] void fail_context(const std::string &fault) const;
  [[noreturn]] void fail_unexpected(const Token &token) const;

  Lexer &lexer_;
  GrammarBuilder &builder_;
  Weights &weights_;
  Budget &budget_;
  std::vector<Level> levels_;    // never empty
  std::pmr::string transcript_;  // with operators: the alternative's tokens, on one line
  Origin origin_;                // of the last token
};

}  // namespace intarsia
