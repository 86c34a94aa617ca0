// A grammar's terminals, arranged for finding them in text.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "abi/pattern/nfa.h"
#include "abi/pattern/pattern.h"
#include "abi/scan/literal_trie.h"
#include "abi/scan/successors.h"
#include "proto/base/name_table.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// Immutable, and shared between threads.
class Lexicon {
 public:
  struct PatternTerminal {
    SymbolId id;
    std::optional<Pattern> pattern;  // none if it matches any one piece
    bool is_lazy = false;
    bool has_one_match = false;  // at a place, where others have one for each length
  };

  static constexpr SymbolId kNoSign = UINT32_MAX;

  // Which kinds of terminal may begin with a byte.
  struct Openers {
    bool exact : 1;
    bool caseless : 1;
    bool pattern : 1;

    // The terminal of just that byte, if no other can begin with it and it is not skipped.
    SymbolId sign = kNoSign;
  };

  enum class Role : std::uint8_t { kInRules, kSkipped, kBoth };

  // The grammar outlives the lexicon. Throws a Failure for a bad pattern. The last says whether it
  // has text contexts.
  Lexicon(const RuleSet &grammar, Budget &budget, bool looks_at_text = false);

  // Whether each terminal matches just the one piece that spells its name. If so, `find` does all,
  // and there are no tries or patterns.
  [[nodiscard]] bool is_plain() const { return is_plain_; }

  // The literal terminal whose name is exactly these bytes, or RuleSet::unknown_token(). Of 'a' and
  // 'a'i it gives the one that is numbered first.
  [[nodiscard]] SymbolId find(std::string_view name) const {
    return std::min(literals_.find(name), unknown_);
  }

  // As NameTable::find_short.
  [[nodiscard]] SymbolId find_short(std::string_view name, std::uint64_t bytes) const {
    return std::min(literals_.find_short(name, bytes), unknown_);
  }

  // The same for a name in any normal form. Nearly all text is in NFC, so that is tried first.
  [[nodiscard]] SymbolId find_normalized(std::string_view name) const {
    const SymbolId id = find(name);
    return id != unknown_ ? id : find_rare(name);
  }

  // The other of those two, if the grammar has both; otherwise RuleSet::unknown_token().
  [[nodiscard]] SymbolId twin(SymbolId literal) const;

  [[nodiscard]] const LiteralTrie &exact() const { return exact_; }
  [[nodiscard]] const LiteralTrie &caseless() const { return caseless_; }

  [[nodiscard]] const std::vector<PatternTerminal> &patterns() const { return patterns_; }
  [[nodiscard]] const Successors &successors() const { return successors_; }

  // All the patterns, under their numbers in that list.
  [[nodiscard]] const regex::Nfa &automaton() const { return automaton_; }

  // The numbers of those that match any one piece, which the automaton leaves out.
  [[nodiscard]] const std::vector<std::uint32_t> &wildcards() const { return wildcards_; }

  [[nodiscard]] Openers openers(char byte) const {
    return openers_[static_cast<std::uint8_t>(byte)];
  }

  // Only for a grammar that skips anything.
  [[nodiscard]] Role role(SymbolId terminal) const { return roles_[terminal]; }

 private:
  [[nodiscard]] SymbolId find_rare(std::string_view name) const;
  void add_name(SymbolId literal);
  void find_roles(Budget &budget);
  void build_tries(Budget &budget);
  void compile_patterns(Budget &budget);
  void find_openers(bool looks_at_text, Budget &budget);

  const RuleSet &grammar_;
  SymbolId unknown_;
  bool is_plain_;
  NameTable literals_;
  std::optional<NameTable> twins_;
  LiteralTrie exact_;
  LiteralTrie caseless_;
  std::vector<PatternTerminal> patterns_;
  Successors successors_;
  regex::Nfa automaton_;
  std::vector<std::uint32_t> wildcards_;
  std::array<Openers, 256> openers_{};
  std::vector<Role> roles_;
};

}  // namespace intarsia
