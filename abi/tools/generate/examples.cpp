#include "abi/tools/generate/examples.h"

#include "abi/notation/text/syntax.h"
#include "abi/text/unicode.h"

namespace intarsia::generate {
namespace {

constexpr int kTriesForExample = 200;
constexpr int kTriesForEachUse = 8;
constexpr std::string_view kAnyPiece = "[x-z]";  // one piece under every split

}  // namespace

Examples::Examples(const RuleSet &grammar, std::optional<std::uint64_t> seed, Budget &budget)
    : grammar_(grammar),
      budget_(budget),
      is_seeded_(seed.has_value()),
      random_(~seed.value_or(0)) {  // apart from the draws of the sentences
  for (SymbolId id = 0; id < grammar.symbols().size(); ++id) {
    if (const Symbol &symbol = grammar.symbols()[id]; symbol.is_pattern()) {
      // Samples come from the letters as they are written, whatever case is ignored.
      const regex::PatternOptions options{.for_nfc = grammar.split() != Split::kRaw};
      const std::string_view source = symbol.any ? kAnyPiece : symbol.pattern;
      patterns_.emplace(id, Sampled{{regex::parse_pattern(source, options, budget), budget}, id});
    }
  }
  RandomSource search(0);
  for (auto &[id, sampled] : patterns_) {
    find_example(sampled, search);
    if (sampled.example.empty() && grammar.split() == Split::kTokens) {
      sampled.needs_white_space = true;
      find_example(sampled, search);
    }
  }
}

Proofreader &Examples::proofreader() {
  return proofreader_ ? *proofreader_ : proofreader_.emplace(grammar_, budget_);
}

void Examples::find_example(Sampled &sampled, RandomSource &search) {
  for (int tries = 0; sampled.example.empty() && tries < kTriesForExample; ++tries) {
    const std::string text = draw(sampled, tries == 0 ? nullptr : &search);
    sampled.example = suits(sampled, text) ? text : "";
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
  const std::string_view token = without_free_space(text, grammar_);
  if (grammar_.split() != Split::kRaw) {
    const bool is_spaced_well =
        sampled.needs_white_space
            ? text.find_first_of(std::string_view("\r\0", 2)) == std::string::npos
            : token.size() == text.size() && fits_on_a_line(text);
    if (token.data() != text.data() || !is_spaced_well || to_nfc(text) != text) {
      return false;
    }
  }
  proofreader().assign(text);
  return proofreader().finds(sampled.id, token);
}

bool Examples::lacks(SymbolId id) const {
  return grammar_.symbols()[id].is_pattern() && patterns_.at(id).example.empty();
}

std::string_view Examples::text_for(SymbolId terminal, bool varies) {
  if (!grammar_.symbols()[terminal].is_pattern()) {
    return grammar_.name(terminal);
  }
  const Sampled &sampled = patterns_.at(terminal);
  for (int tries = 0; (is_seeded_ || varies) && tries < kTriesForEachUse; ++tries) {
    drawn_ = draw(sampled, &random_);
    if (suits(sampled, drawn_)) {
      return drawn_;
    }
  }
  return sampled.example;
}

}  // namespace intarsia::generate
