// What follows the `=` of a rule in ABNF:
//
//   alternatives =  repetition+ ("/" repetition+)*
//   repetition   =  repeat? (name | string | number | "(" alternatives ")" | "[" alternatives "]")
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "abi/notation/abnf/abnf_lexer.h"
#include "abi/notation/abnf/abnf_terminals.h"
#include "abi/notation/builder/builder.h"

namespace intarsia {

using AbnfTokens = std::span<const AbnfToken>;

struct AbnfAlternative {
  Term term;
  Place place;
};

class AbnfElementReader {
 public:
  using SymbolFor = std::function<SymbolId(const AbnfToken &name)>;

  AbnfElementReader(GrammarBuilder &builder, SymbolFor symbol_for, Budget &budget);

  // The tokens begin with the `=`. Throws a Failure for the first mistake.
  Vec<AbnfAlternative> read(AbnfTokens tokens);

 private:
  // The rule's right side, or a group or option that is open in it.
  struct Level {
    const AbnfToken *opening;
    const AbnfToken *divider;  // the opener, or the last `/` since
    Vec<AbnfAlternative> alternatives;
    Vec<Term> parts;                    // of the alternative being read
    const AbnfToken *repeat = nullptr;  // that waits for its element
  };

  void read_token(const AbnfToken &token);
  void open(const AbnfToken &token);
  void close(const AbnfToken &token);
  void end_alternative();
  void add_element(Term term, const AbnfToken &last);
  void spell(Term term, const AbnfToken &first, const AbnfToken &last);
  [[noreturn]] void fail_unexpected(const AbnfToken &token) const;

  GrammarBuilder &builder_;
  SymbolFor symbol_for_;
  Budget &budget_;
  AbnfTerminals terminals_;
  std::vector<Level> levels_;
};

}  // namespace intarsia
