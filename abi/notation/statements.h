// The syntax of grammar text, one statement at a time:
//
//   statement    =  "%start" name  |  "%markers" word word  |  "%axiom" word+ weight?
//                |  "(" word* "," word+ "," word* ")" weight?
//                |  symbol+ arrow alternatives  |  "|" alternatives
//   alternatives =  alternative ("|" alternative)*
//   alternative  =  context* symbol* context*, with a weight anywhere
//   context      =  "[" symbol+ "]"
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "abi/notation/draft.h"
#include "abi/notation/lexer.h"

namespace intarsia {

class StatementReader {
 public:
  StatementReader(Lexer &lexer, Draft &draft) : lexer_(&lexer), draft_(&draft) {}

  // Adds the statement at which the lexer stands to the draft, or throws a Failure.
  void read();

 private:
  // What a line that begins with `|` would continue.
  struct OpenRule {
    bool is_faulty = false;
    std::optional<Place> blank_end;  // its last alternative, if nothing at all was written there
  };

  struct Words {
    Token end;  // the token after them
    bool has_epsilon = false;
  };

  void read_directive(Place place);
  void read_start(Place place);
  void read_markers(Place place);
  void read_axiom(Place place);
  void read_insertion(Place place);
  Words read_words(std::vector<SymbolId> &symbols);
  void read_weight_and_end(Token token, const char *advice);

  void read_phrase_rule(Place place);
  void continue_phrase_rule(Place place);
  void read_left_side(Place place);
  void read_alternatives(Place place, bool after_bar);
  Token read_alternative(Token token);
  void read_context(Place place, std::vector<SymbolId> &symbols);

  [[noreturn]] void fail_unexpected(const Token &token, const std::string &advice) const;

  Lexer *lexer_;
  Draft *draft_;
  DraftRule rule_;
  std::optional<OpenRule> open_rule_;
};

}  // namespace intarsia
