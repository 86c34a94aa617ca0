// The syntax of grammar text, one statement at a time:
//
//   statement  =  "%start" name  |  "%markers" word word  |  "%axiom" word+ weight?
//              |  "%ebnf"  |  "%ignore-case"  |  "%split" word  |  "%notation" word
//              |  "%keep-newlines"  |  "%skip" (quoted | pattern)+  |  "%list" name+
//              |  "%include" quoted  |  "%export" name+
//              |  "(" word* "," word+ "," word* ")" weight?
//              |  symbol+ arrow alternatives  |  "|" alternatives
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "abi/notation/builder/builder.h"
#include "abi/notation/text/lexer.h"
#include "abi/notation/text/linkage.h"
#include "abi/notation/text/right_sides.h"
#include "abi/notation/text/weights.h"

namespace intarsia {

class StatementReader {
 public:
  StatementReader(Lexer &lexer, GrammarBuilder &builder, Budget &budget);

  // Adds the statement at which the lexer stands to the grammar, or throws a Failure.
  void read();

  // Throws a Failure if the statements do not make a grammar.
  void finish();

  [[nodiscard]] const Linkage &linkage() const { return linkage_; }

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
  void read_setting(Place place, const std::string &directive, std::string_view choices,
                    std::string &chosen, bool (*is_choice)(std::string_view));
  void read_end(const std::string &advice);
  void read_start(Place place);
  void read_lists(Place place);
  void read_include(Place place);
  void read_exports(Place place);
  void read_markers(Place place);
  void read_axiom(Place place);
  void read_insertion(Place place);
  Words read_words(Vec<SymbolId> &symbols);
  void read_weight_and_end(Token token, const char *advice);

  void read_phrase_rule(Place place);
  void continue_phrase_rule(Place place);
  void read_left_side(Place place);

  Lexer &lexer_;
  GrammarBuilder &builder_;
  DraftRule rule_;
  Weights weights_;
  RightSideReader right_sides_;
  std::optional<OpenRule> open_rule_;
  Linkage linkage_;
  std::string split_;
  std::string notation_;
};

}  // namespace intarsia
