#include "abi/tools/generate/examples.h"

#include "abi/notation/advice/likely_mistakes.h"
#include "abi/notation/text/syntax.h"
#include "abi/pattern/pattern.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"

namespace intarsia::generate {
namespace {

constexpr int kTriesForExample = 200;
constexpr int kTriesForEachUse = 8;
constexpr std::string_view kAnyPiece = "[x-z]";  // one piece under every split

}  // namespace

Examples::Examples(const RuleSet &grammar, std::optional<std::uint64_t> seed, Budget &budget)
    : grammar_(grammar), budget_(budget), sampler_(budget) {
  if (seed) {
    random_.emplace(~*seed);  // apart from the draws of the sentences
  }
  RandomSource search(0);
  for (SymbolId id = 0; id < grammar.symbols().size(); ++id) {
    const Symbol &symbol = grammar.symbols()[id];
    if (!symbol.is_pattern()) {
      continue;
    }
    const std::string_view source = symbol.any ? kAnyPiece : symbol.pattern;
    Sampled sampled{Pattern(source, symbol.ignore_case || grammar.ignores_case(), budget),
                    sampler_.outline(source)};
    for (int tries = 0; sampled.example.empty() && tries < kTriesForExample; ++tries) {
      const std::string text = sampler_.sample(sampled.outline, tries == 0 ? nullptr : &search);
      sampled.example = suits(sampled, text) ? text : "";
    }
    patterns_.emplace(id, std::move(sampled));
  }
}

bool Examples::suits(const Sampled &sampled, const std::string &text) const {
  const Split split = grammar_.split();
  const bool stays_whole =
      split == Split::kRaw ||
      (skip_white_space(text) == text && trim_end(text) == text && fits_on_a_line(text) &&
       to_nfc(text) == text && !is_suspect_terminal(text, split) &&
       (split != Split::kCharacters || first_grapheme_size(text) == text.size()));
  return !text.empty() && stays_whole && sampled.pattern.matches(text, budget_);
}

bool Examples::lacks(SymbolId id) const {
  return grammar_.symbols()[id].is_pattern() && patterns_.at(id).example.empty();
}

std::string_view Examples::text_for(SymbolId terminal) {
  if (!grammar_.symbols()[terminal].is_pattern()) {
    return grammar_.name(terminal);
  }
  const Sampled &sampled = patterns_.at(terminal);
  for (int tries = 0; random_ && tries < kTriesForEachUse; ++tries) {
    drawn_ = sampler_.sample(sampled.outline, &*random_);
    if (suits(sampled, drawn_)) {
      return drawn_;
    }
  }
  return sampled.example;
}

}  // namespace intarsia::generate
