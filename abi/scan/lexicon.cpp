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
  return matches_one_piece(grammar.split()) && !grammar.ignores_case() &&
         grammar.skipped().empty() &&
         std::ranges::none_of(grammar.symbols(), [](const Symbol &symbol) {
           return symbol.is_pattern() || symbol.ignore_case;
         });
}

}  // namespace

Lexicon::Lexicon(const RuleSet &grammar, Budget &budget, bool looks_at_text)
    : grammar_(grammar),
      unknown_(grammar.unknown_token()),
      is_plain_(!looks_at_text && has_plain_terminals(grammar)) {
  literals_.reserve(std::ranges::count_if(grammar.symbols(), &Symbol::terminal));
  for (SymbolId id = 0; id < unknown_; ++id) {
    if (const Symbol &symbol = grammar.symbols()[id]; symbol.terminal && !symbol.is_pattern()) {
      budget.spend(kWorkPerName);
      budget.charge(kBytesPerName);
      add_name(id);
    }
  }
  if (!is_plain_) {
    find_roles(budget);
    build_tries(budget);
    compile_patterns(budget);
    find_openers(looks_at_text, budget);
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

void Lexicon::find_roles(Budget &budget) {
  if (grammar_.skipped().empty()) {
    return;
  }
  roles_.assign(unknown_, Role::kInRules);
  for (const SymbolId id : grammar_.skipped()) {
    roles_[id] = Role::kSkipped;
  }
  const auto note = [&](Symbols symbols) {
    budget.spend(symbols.size());
    for (const SymbolId id : symbols) {
      roles_[id] = roles_[id] == Role::kInRules ? Role::kInRules : Role::kBoth;
    }
  };
  for (const Rule &rule : grammar_.rules()) {
    note(rule.after);
  }
  for (const Axiom &axiom : grammar_.axioms()) {
    note(axiom.symbols);
  }
}

void Lexicon::build_tries(Budget &budget) {
  std::vector<std::pair<std::string, SymbolId>> exact;
  std::vector<std::pair<std::string, SymbolId>> caseless;
  for (SymbolId id = 0; id < unknown_; ++id) {
    if (const Symbol &symbol = grammar_.symbols()[id]; symbol.terminal && !symbol.is_pattern()) {
      const bool folds = symbol.ignore_case || grammar_.ignores_case();
      budget.spend(kWorkPerName * symbol.name.size());
      (folds ? caseless : exact)
          .emplace_back(
              key_of_literal(symbol.name, {grammar_.split(), grammar_.keeps_newlines()}, folds),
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
    if (!symbol.is_pattern() || !symbol.list.empty()) {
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
      const bool is_token = grammar_.split() == Split::kTokens;
      const regex::PatternOptions options{symbol.ignore_case || grammar_.ignores_case(),
                                          grammar_.split() != Split::kRaw, is_token};
      const regex::SyntaxTree &tree =
          patterns_.back().pattern.emplace(symbol.pattern, options, budget).syntax();
      patterns_.back().is_lazy = tree.has_lazy_quantifier;
      patterns_.back().has_one_match = is_token || (!roles_.empty() && role(id) != Role::kInRules);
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

// Any byte that a literal's key does not have as it is may open one.
void Lexicon::find_openers(bool looks_at_text, Budget &budget) {
  regex::Nfa::Ascii of_patterns;
  for (std::uint32_t number = 0; number < patterns_.size(); ++number) {
    automaton_.for_each_opening(number, budget,
                                [&](auto first, auto /*second*/) { of_patterns |= first; });
  }
  for (std::size_t byte = 0; byte < openers_.size(); ++byte) {
    const auto opens = [&](const LiteralTrie &trie, char key) {
      return !trie.empty() && (byte <= ' ' || byte >= 0x80 ||
                               trie.next(LiteralTrie::kRoot, key) != LiteralTrie::kDead);
    };
    const char key = static_cast<char>(byte);
    const bool may_take_marks = to_lower_ascii(key) != key && !caseless_.empty();
    openers_[byte] = {opens(exact_, key), opens(caseless_, key) || may_take_marks,
                      byte < 0x80 ? of_patterns[byte] : patterns_.size() > wildcards_.size()};
    Openers &own = openers_[byte];
    if (byte > ' ' && byte < 0x80 && own.exact != own.caseless && !own.pattern && !may_take_marks &&
        wildcards_.empty() && grammar_.lists().empty() && !looks_at_text) {
      const LiteralTrie &trie = own.exact ? exact_ : caseless_;
      const LiteralTrie::Node node = trie.next(LiteralTrie::kRoot, key);
      const Symbols terminals = trie.terminals(node);
      if (trie.is_leaf(node) && terminals.size() == 1 &&
          (roles_.empty() || role(terminals.front()) == Role::kInRules)) {
        own.sign = terminals.front();
      }
    }
  }
}

}  // namespace intarsia
