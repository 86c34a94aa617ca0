#include "abi/tools/generate/examples.h"

#include <vector>

#include "abi/notation/advice/likely_mistakes.h"
#include "abi/notation/text/syntax.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"

namespace intarsia::generate {
namespace {

constexpr int kTriesForExample = 200;
constexpr int kTriesForEachUse = 8;
constexpr std::string_view kAnyPiece = "[x-z]";  // one piece under every split

}  // namespace

Examples::Examples(const RuleSet &grammar, std::optional<std::uint64_t> seed, Budget &budget)
    : grammar_(grammar), budget_(budget) {
  if (seed) {
    random_.emplace(~*seed);  // apart from the draws of the sentences
  }
  for (SymbolId id = 0; id < grammar.symbols().size(); ++id) {
    const Symbol &symbol = grammar.symbols()[id];
    if (!symbol.is_pattern()) {
      continue;
    }
    const std::string_view source = symbol.any ? kAnyPiece : symbol.pattern;
    // Samples come from the letters as they are written, whatever case is ignored.
    regex::PatternOptions options{.for_nfc = grammar.split() != Split::kRaw};
    const auto number = static_cast<std::uint32_t>(patterns_.size());
    patterns_.emplace(id, Sampled{{regex::parse_pattern(source, options, budget), budget}, number});
    options.ignore_case = symbol.ignore_case || grammar.ignores_case();
    automaton_.add(number, regex::parse_pattern(source, options, budget), budget);
  }
  automaton_.finish(budget);
  matcher_.emplace(automaton_, budget);
  RandomSource search(0);
  for (auto &[id, sampled] : patterns_) {
    for (int tries = 0; sampled.example.empty() && tries < kTriesForExample; ++tries) {
      const std::string text = draw(sampled, tries == 0 ? nullptr : &search);
      sampled.example = suits(sampled, text) ? text : "";
    }
  }
}

std::string Examples::draw(const Sampled &sampled, RandomSource *random) {
  return sampled.sampler.sample(
      [&](std::size_t least, std::size_t most) {
        return random != nullptr ? random->between(least, most) : least;
      },
      budget_);
}

bool Examples::suits(const Sampled &sampled, const std::string &text) {
  const Split split = grammar_.split();
  const bool stays_whole =
      split == Split::kRaw ||
      (skip_white_space(text) == text && trim_end(text) == text && fits_on_a_line(text) &&
       to_nfc(text) == text && !is_suspect_terminal(text, split) &&
       (split != Split::kCharacters || first_grapheme_size(text) == text.size()));
  if (text.empty() || !stays_whole) {
    return false;
  }
  std::vector<std::uint64_t> only((patterns_.size() + 63) / 64);
  only[sampled.number / 64] = std::uint64_t{1} << sampled.number % 64;
  bool is_whole = false;
  matcher_->set_text(text);
  matcher_->run(0, only,
                [&](const regex::MatchEnds &ends) { is_whole = ends.last == text.size(); });
  return is_whole;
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
    drawn_ = draw(sampled, &*random_);
    if (suits(sampled, drawn_)) {
      return drawn_;
    }
  }
  return sampled.example;
}

}  // namespace intarsia::generate
