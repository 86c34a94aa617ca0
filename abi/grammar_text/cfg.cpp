#include "abi/grammar_text/cfg.h"

#include <utility>

#include "proto/model/input_limits.h"

namespace intarsia {

Cfg::Cfg(const RuleSet &origin)
    : source(origin.source()),
      symbols(origin.symbols().begin(), origin.symbols().end()),
      start(origin.start()) {}

SymbolId Cfg::add_nonterminal(std::string name) {
  symbols.push_back({.name = std::move(name)});
  return static_cast<SymbolId>(symbols.size() - 1);
}

void Cfg::add_rule(SymbolId head, std::vector<SymbolId> body) {
  // A symbol takes two bytes or more in a file.
  symbols_added += body.size();
  if (rules.size() == kMaxRules || symbols_added > kMaxFileBytes / 2) {
    throw Failure(INTARSIA_TOO_LARGE,
                  "the context-free grammar would be over the limit of " +
                      std::to_string(kMaxRules) + " rules or " +
                      std::to_string(kMaxFileBytes / kMebibyte) + " MiB",
                  {}, source);
  }
  rules.push_back({head, std::move(body)});
}

}  // namespace intarsia
