// A grammar as rewriting rules over numbered symbols: the one form that engines and tools read.
#pragma once

#include <cstdint>
#include <forward_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "proto/base/budget.h"
#include "proto/base/diagnostic.h"

namespace intarsia {

namespace v1 {
class Grammar;
}

using SymbolId = std::uint32_t;  // an index into Grammar.symbols
using Symbols = std::span<const SymbolId>;

// As v1.Symbol.
struct Symbol {
  std::string name;
  bool terminal = false;
  bool any = false;
  bool ignore_case = false;
  bool hidden = false;
  bool lazy = false;
  Place place;
  std::string_view pattern;
  std::string_view written;
  std::string_view list;

  // Whether it is a terminal whose name is not the text that it matches.
  [[nodiscard]] bool is_pattern() const { return any || !pattern.empty() || !list.empty(); }
};

// As v1.Split.
enum class Split : std::uint8_t { kWords = 1, kText = 2, kRaw = 3, kCharacters = 4, kTokens = 5 };

// Whether a terminal matches exactly one piece under the split.
inline bool matches_one_piece(Split split) {
  return split == Split::kWords || split == Split::kCharacters;
}

// Whether the split is for running text, where a space in a terminal matches any white space.
inline bool is_for_running_text(Split split) {
  return split == Split::kText || split == Split::kTokens;
}

// The rewriting `before -> after`. Both sides begin with the left context and end with the right.
//
// A phrase rule in textbook form has its contexts found: if it can be read as rewriting one
// nonterminal, it is, with the longest left context that allows. Any other keeps them as written.
struct Rule {
  std::uint32_t number = 0;
  std::uint32_t left_size = 0;
  std::uint32_t right_size = 0;
  Symbols before;
  Symbols after;
  double weight = 1;
  Place place;

  [[nodiscard]] Symbols left_context() const { return before.first(left_size); }
  [[nodiscard]] Symbols right_context() const { return before.last(right_size); }
  [[nodiscard]] Symbols replaced() const { return between_contexts(before); }
  [[nodiscard]] Symbols replacement() const { return between_contexts(after); }
  [[nodiscard]] bool has_context() const { return left_size + right_size > 0; }

 private:
  [[nodiscard]] Symbols between_contexts(Symbols side) const {
    return side.subspan(left_size, side.size() - left_size - right_size);
  }
};

// As in v1.Rule. Few rules have either, so they are kept apart.
struct Action {
  std::uint32_t rule = 0;
  std::string_view value;
  std::string_view guard;
};

// One of v1.Rule.not_left or not_right.
struct NegatedContext {
  std::uint32_t rule = 0;
  SymbolId symbol = 0;
  bool is_left = false;
};

struct Axiom {
  std::uint32_t number = 0;
  Symbols symbols;
  double weight = 1;
  Place place;
};

struct Markers {
  SymbolId begin = 0;
  SymbolId end = 0;
};

// Immutable. Its rules and symbols point into it, so it moves but does not copy.
class RuleSet {
 public:
  // Throws a Failure if the message is not a valid grammar. It spends the work, but leaves the
  // memory for the caller to charge.
  RuleSet(const v1::Grammar &grammar, Budget &budget);
  static RuleSet decode(intarsia_view grammar, Budget &budget);

  RuleSet(const RuleSet &) = delete;
  RuleSet &operator=(const RuleSet &) = delete;
  RuleSet(RuleSet &&) = default;
  RuleSet &operator=(RuleSet &&) = default;
  ~RuleSet() = default;

  [[nodiscard]] const std::string &source() const { return source_; }
  [[nodiscard]] std::span<const Symbol> symbols() const { return symbols_; }
  [[nodiscard]] const std::string &name(SymbolId id) const { return symbols_[id].name; }
  [[nodiscard]] bool is_terminal(SymbolId id) const { return symbols_[id].terminal; }

  [[nodiscard]] SymbolId symbol_count() const { return static_cast<SymbolId>(symbols_.size()); }

  // What stands for a token that is no terminal: one past the last symbol, and in no rule.
  [[nodiscard]] SymbolId unknown_token() const { return symbol_count(); }

  // The size of an array that is indexed by token: every symbol, and the unknown token.
  [[nodiscard]] SymbolId token_id_count() const { return symbol_count() + 1; }

  [[nodiscard]] bool is_insertion_system() const { return !start_.has_value(); }
  // Only for a phrase-structure grammar.
  [[nodiscard]] SymbolId start() const { return start_.value_or(0); }
  [[nodiscard]] const std::optional<Markers> &markers() const { return markers_; }
  [[nodiscard]] Split split() const { return split_; }
  [[nodiscard]] bool ignores_case() const { return ignore_case_; }
  [[nodiscard]] bool start_is_chosen() const { return start_is_chosen_; }
  [[nodiscard]] bool keeps_newlines() const { return keep_newlines_; }
  [[nodiscard]] Symbols skipped() const { return skipped_; }

  // By number, duplicates included. A start symbol is axiom 0.
  [[nodiscard]] std::span<const Rule> rules() const { return rules_; }
  [[nodiscard]] std::span<const Axiom> axioms() const { return axioms_; }

  // In the order of their rules.
  [[nodiscard]] std::span<const Action> actions() const { return actions_; }

  [[nodiscard]] std::span<const NegatedContext> negated_contexts() const { return negated_; }

  // The terminals that match a list's entries, in order.
  [[nodiscard]] Symbols lists() const { return lists_; }

  // In order of number, with one of each set of duplicates: the heaviest, then the first.
  [[nodiscard]] std::vector<Rule> distinct_rules(Budget &budget) const;
  [[nodiscard]] std::vector<Axiom> distinct_axioms(Budget &budget) const;

  // For each number, the number of the duplicate that counts in its stead, or itself.
  [[nodiscard]] std::vector<std::uint32_t> rule_representatives(Budget &budget) const;
  [[nodiscard]] std::vector<std::uint32_t> axiom_representatives(Budget &budget) const;

 private:
  std::string_view keep(const std::string &text);

  std::string source_;
  std::vector<Symbol> symbols_;
  std::forward_list<std::string> texts_;  // of the few symbols that have any beside a name
  std::vector<SymbolId> pool_;            // every side and axiom, end to end
  std::vector<Rule> rules_;
  std::vector<Axiom> axioms_;
  std::vector<Action> actions_;
  std::vector<NegatedContext> negated_;
  std::vector<SymbolId> lists_;
  std::optional<SymbolId> start_;
  std::optional<Markers> markers_;
  Split split_ = Split::kWords;
  bool ignore_case_ = false;
  bool keep_newlines_ = false;
  bool start_is_chosen_ = false;
  std::vector<SymbolId> skipped_;
};

}  // namespace intarsia
