#include "abi/tools/generate/proofreader.h"

#include <algorithm>

#include "abi/text/splitter.h"

namespace intarsia::generate {

Proofreader::Proofreader(const RuleSet &grammar, Budget &budget)
    : grammar_(grammar), lexicon_(grammar, budget), finder_(grammar, lexicon_, cutter_, budget) {}

void Proofreader::assign(std::string_view text) {
  cutter_.assign(text, Cutting{grammar_.split(), grammar_.keeps_newlines()});
  finder_.begin_text({});
}

bool Proofreader::finds(SymbolId terminal, std::string_view part) {
  if (part.empty()) {
    return false;
  }
  const Extent extent = Extent::of(part, cutter_.text());
  return std::ranges::any_of(
      finder_.find(extent.begin, lexicon_.successors().all()),
      [&](const Match &match) { return match.terminal == terminal && match.end == extent.end; });
}

std::string_view without_free_space(std::string_view text, const RuleSet &grammar) {
  Splitter splitter(text, {grammar.split(), grammar.keeps_newlines()}, false);
  const char *const begin = text.data() + splitter.offset();
  const char *end = begin;
  while (!splitter.done()) {
    const std::string_view piece = splitter.next();
    end = piece.data() + piece.size();
  }
  return {begin, end};
}

}  // namespace intarsia::generate
