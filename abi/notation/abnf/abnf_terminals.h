// The strings and numbers of ABNF as terminals. One that stands for a single text is a literal. Any
// other is a pattern, named as it is written, that is a plain row of classes of characters.
#pragma once

#include <string>
#include <unordered_map>

#include "abi/notation/abnf/abnf_lexer.h"
#include "abi/notation/builder/builder.h"

namespace intarsia {

class AbnfTerminals {
 public:
  explicit AbnfTerminals(GrammarBuilder &builder) : builder_(builder) {}

  // The token is a string or a number. Throws a Failure if it is malformed.
  Term term_for(const AbnfToken &token);

 private:
  Term string(const AbnfToken &token);
  Term number(const AbnfToken &token);
  Term range(const AbnfToken &token, char32_t first, char32_t last);
  SymbolId pattern(const AbnfToken &token, const std::string &source);

  GrammarBuilder &builder_;
  std::unordered_map<std::string, SymbolId> patterns_;  // by source, however each is written
};

}  // namespace intarsia
