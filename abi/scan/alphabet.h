// Raw text as plain tokens, for a context-free grammar whose terminals are regular.
//
// Characters that no terminal tells apart form a class. The engine compiles a wider grammar, which
// has each original symbol and rule under its number. In its rules a fresh nonterminal stands for
// each terminal, and derives either that terminal or the classes that spell it (widener.h):
//
//   S -> 'ab' /[b-d]/    becomes    S -> X Y    X -> 'ab' | <a> <b>    Y -> /[b-d]/ | <b> | <c d>
//
// So the engine takes a text as one token for each character, where it would have had a lattice. It
// still takes readings: those that a caller gives, and those by which a rejection is explained.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "abi/scan/lexicon.h"
#include "abi/scan/parse.h"
#include "abi/scan/widener.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class Alphabet {
 public:
  // If the grammar is of that kind, gives its alphabet and turns `message`, from which it was made,
  // into the wider grammar. The grammar outlives the result.
  static std::optional<Alphabet> of(const RuleSet &grammar, const Lexicon &lexicon,
                                    v1::Grammar &message, Budget &budget);

  // Whether the name is that of a symbol which only the wider grammar has. A grammar that has
  // such a name already gets no alphabet.
  static bool is_fresh(std::string_view name) { return name.starts_with(Widener::kFreshMark); }

  // Of the wider grammar.
  [[nodiscard]] std::size_t rule_count() const { return grammar_->rules().size() + added_.size(); }

  // Appends a class for each character of valid UTF-8. False if no terminal has one of them.
  bool classify(std::string_view text, std::vector<SymbolId> &classes) const;

  // What a derivation of classes spells.
  struct Narrowed {
    explicit Narrowed(Budget &budget) : terminals(&budget), ends(&budget), sorted(&budget) {}

    Vec<SymbolId> terminals;
    Vec<std::uint32_t> ends;
    Vec<intarsia_step> sorted;  // its steps, if the engine's are not leftmost
  };

  // For a derivation of readings, whose path stays as it is.
  [[nodiscard]] OwnSteps narrow(Steps wider) const;

  // For a derivation of so many classes. Throws a Failure if the steps derive nothing.
  OwnSteps narrow(Steps wider, std::uint32_t length, Narrowed &derivation, Budget &budget) const;

 private:
  static constexpr SymbolId kNone = UINT32_MAX;

  explicit Alphabet(const RuleSet &grammar) : grammar_(&grammar) {}

  [[nodiscard]] SymbolId class_of(char32_t character) const;
  [[nodiscard]] Vec<intarsia_step> in_leftmost_order(Steps wider, Budget &budget) const;

  const RuleSet *grammar_;
  std::vector<char32_t> firsts_;   // of the runs of characters that share a class, from 0
  std::vector<SymbolId> classes_;  // for each run, or kNone
  std::array<SymbolId, 128> ascii_{};
  std::vector<AddedRule> added_;
};

}  // namespace intarsia
