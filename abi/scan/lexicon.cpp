#include "abi/scan/lexicon.h"

#include <utility>

#include "abi/scan/spelling.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/unicode.h"

namespace intarsia {
namespace {

constexpr std::size_t kBytesPerName = 96;
constexpr std::size_t kWorkPerName = 16;

bool has_plain_terminals(const RuleSet &grammar) {
  const bool one_piece_each =
      grammar.split() == Split::kWords || grammar.split() == Split::kCharacters;
  return one_piece_each && !grammar.ignores_case() &&
         std::ranges::none_of(grammar.symbols(), [](const Symbol &symbol) {
           return symbol.is_pattern() || symbol.ignore_case;
         });
}

}  // namespace

Lexicon::Lexicon(const RuleSet &grammar, Budget &budget)
    : grammar_(grammar),
      unknown_(grammar.unknown_token()),
      is_plain_(has_plain_terminals(grammar)) {
  literals_.reserve(std::ranges::count_if(grammar.symbols(), &Symbol::terminal));
  for (SymbolId id = 0; id < unknown_; ++id) {
    if (const Symbol &symbol = grammar.symbols()[id]; symbol.terminal && !symbol.is_pattern()) {
      budget.spend(kWorkPerName);
      budget.charge(kBytesPerName);
      add_name(id);
    }
  }
  if (!is_plain_) {
    build_tries(budget);
    compile_patterns(budget);
  }
}

void Lexicon::add_name(SymbolId literal) {
  const std::string &name = grammar_.name(literal);
  if (is_plain_ || find(name) == unknown_) {
    literals_.add(name, literal);
  } else {
    (twins_ ? *twins_ : twins_.emplace()).add(name, literal);
  }
}

SymbolId Lexicon::find_rare(std::string_view name) const {
  return is_ascii(name) ? unknown_ : find(to_nfc(name));
}

SymbolId Lexicon::twin(SymbolId literal) const {
  return twins_ ? std::min(twins_->find(grammar_.name(literal)), unknown_) : unknown_;
}

void Lexicon::build_tries(Budget &budget) {
  std::vector<std::pair<std::string, SymbolId>> exact;
  std::vector<std::pair<std::string, SymbolId>> caseless;
  for (SymbolId id = 0; id < unknown_; ++id) {
    if (const Symbol &symbol = grammar_.symbols()[id]; symbol.terminal && !symbol.is_pattern()) {
      const bool folds = symbol.ignore_case || grammar_.ignores_case();
      budget.spend(kWorkPerName * symbol.name.size());
      (folds ? caseless : exact)
          .emplace_back(key_of_literal(symbol.name, grammar_.split(),
                                       folds ? ComparedWith::kCaseless : ComparedWith::kLiterals),
                        id);
    }
  }
  exact_ = LiteralTrie(std::move(exact), budget);
  caseless_ = LiteralTrie(std::move(caseless), budget);
}

void Lexicon::compile_patterns(Budget &budget) {
  std::vector<SymbolId> ids;
  for (SymbolId id = 0; id < unknown_; ++id) {
    const Symbol &symbol = grammar_.symbols()[id];
    if (!symbol.is_pattern()) {
      continue;
    }
    const auto number = static_cast<std::uint32_t>(ids.size());
    ids.push_back(id);
    patterns_.push_back({id, std::nullopt});
    if (symbol.any) {
      wildcards_.push_back(number);
      continue;
    }
    try {
      const regex::PatternOptions options{symbol.ignore_case || grammar_.ignores_case(),
                                          grammar_.split() != Split::kRaw};
      const regex::SyntaxTree &tree =
          patterns_.back().pattern.emplace(symbol.pattern, options, budget).syntax();
      budget.charge(tree.nodes.capacity() * sizeof(regex::Node));
      automaton_.add(number, tree, budget);
    } catch (const BadPattern &fault) {
      throw Failure(INTARSIA_BAD_GRAMMAR,
                    "the pattern " + quote_token(symbol.pattern) + " is wrong: " + fault.what(),
                    symbol.place, grammar_.source());
    }
  }
  automaton_.finish(budget);
  successors_ = Successors(grammar_, ids, budget);
}

}  // namespace intarsia
