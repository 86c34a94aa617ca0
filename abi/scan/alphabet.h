// Raw text as plain tokens, for a context-free grammar whose terminals are rows of character sets.
//
// Characters that no terminal tells apart form a class. The engine compiles a wider grammar, which
// has each original symbol and rule under its number. In its rules a fresh nonterminal stands for
// each terminal, and derives either that terminal or the classes that spell it:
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

#include "abi/scan/parse.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

class Alphabet {
 public:
  // If the grammar is of that kind, gives its alphabet and turns `message`, from which it was made,
  // into the wider grammar. The grammar outlives the result.
  static std::optional<Alphabet> of(const RuleSet &grammar, v1::Grammar &message, Budget &budget);

  // Whether the name is that of a symbol which only the wider grammar has.
  static bool is_fresh(std::string_view name) { return name.starts_with(kFreshMark); }

  // Of the wider grammar.
  [[nodiscard]] std::size_t rule_count() const { return grammar_->rules().size() + added_.size(); }

  // Appends a class for each character of valid UTF-8. False if no terminal has one of them.
  bool classify(std::string_view text, std::vector<SymbolId> &classes) const;

  // A derivation in the grammar as written.
  struct Narrowed {
    explicit Narrowed(Budget &budget) : steps(&budget), terminals(&budget), ends(&budget) {}

    Vec<intarsia_step> steps;
    Vec<SymbolId> terminals;
    Vec<std::uint32_t> ends;
  };

  // For a derivation of readings: gives only the steps, since the path stays as it is.
  void narrow(Steps wider, Narrowed &derivation) const;

  // For a derivation of so many classes. Throws a Failure if the steps derive nothing.
  void narrow(Steps wider, std::uint32_t length, Narrowed &derivation, Budget &budget) const;

 private:
  class Widener;

  // A grammar with a name that begins so gets no alphabet.
  static constexpr std::string_view kFreshMark = "\x01\x02";
  static constexpr SymbolId kNone = UINT32_MAX;

  struct AddedRule {
    SymbolId terminal;  // the one that it spells, or kNone if it spells a part of one
    std::uint32_t length;
  };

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
