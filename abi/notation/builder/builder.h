// A grammar while it is being read. Every notation feeds this one builder, which numbers the
// symbols and rules, gives each group and repetition a helper nonterminal, and holds all to the
// limits.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "abi/notation/builder/actions.h"
#include "abi/notation/builder/operators.h"
#include "abi/notation/builder/read_options.h"
#include "abi/notation/builder/rule_encoder.h"
#include "abi/notation/builder/symbol_table.h"
#include "intarsia/v1/diagnostic.pb.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/base/budget.h"
#include "proto/base/wire.h"

namespace intarsia {

class GrammarBuilder {
 public:
  enum class Kind : std::uint8_t { kPhrase, kInsertion };

  // The options override what the file says. `split` is the file's, which must be known before any
  // terminal is, since it decides whether they are normalized.
  GrammarBuilder(const std::string &file, const ReadOptions &options, std::optional<Split> split,
                 Budget &budget);

  // Notes that a statement is of this kind. Throws a Failure if the first was of the other.
  void require(Kind kind, Place place);
  [[nodiscard]] bool is(Kind kind) const { return kind_ == kind; }

  SymbolId nonterminal(std::string_view name, Place place, bool hidden = false);
  SymbolId literal(std::string_view text, Place place, bool ignore_case = false);
  SymbolId any(Place place);

  // `name` is how it is written. Throws a Failure for a bad `source`, which begins at `inside`.
  SymbolId pattern(std::string_view name, std::string_view source, Place place, Place inside,
                   bool ignore_case = false);

  // The term for a symbol among others. A reading is never empty, so a pattern that matches the
  // empty string is an option.
  Term term_for(SymbolId id);

  // The row's only symbol, or a helper that derives the row.
  SymbolId symbol_for_row(Symbols row, std::string_view written, Place place);

  [[nodiscard]] Operators &operators() { return operators_; }

  // The replacement may hold any terms, and holds their symbols afterwards.
  void add_rule(DraftRule &rule);
  void add_axiom(const DraftRule &axiom);
  // Gives the nonterminal a rule for the entries of the list of its name, unless it has that.
  void add_list(SymbolId name, Place place);
  void set_start(SymbolId start) { back_->set_start(start); }
  void set_markers(Markers markers, Place place);
  void set_ignore_case() { back_->set_ignore_case(true); }

  // These two throw a Failure if the split does not allow them.
  void keep_newlines(Place place);
  void skip(SymbolId terminal, Place place);

  void warn(Place place, v1::Code code, std::string message);
  [[noreturn]] void fail(Place place, const std::string &message,
                         intarsia_status status = INTARSIA_BAD_GRAMMAR) const;

  // Adds the helpers' rules. Throws a Failure if the statements do not make a grammar.
  void finish();

  // These tell what has been read so far.
  [[nodiscard]] const v1::Symbol &symbol(SymbolId id) const {
    return front_->symbols(static_cast<int>(id));
  }
  [[nodiscard]] SymbolId symbol_count() const { return front_->symbols_size(); }
  [[nodiscard]] std::optional<SymbolId> find_nonterminal(std::string_view name) const;
  [[nodiscard]] bool has_rule(SymbolId id) const {
    return facts_[id].has_rule;
  }  // with it alone on the left
  [[nodiscard]] bool is_skipped(SymbolId id) const { return facts_[id].is_skipped; }
  [[nodiscard]] bool has_terminal() const { return terminal_uses_ > 0; }  // other than to skip it
  [[nodiscard]] bool has_name_without_rule() const;
  [[nodiscard]] bool keeps_newlines() const { return back_->keep_newlines(); }
  [[nodiscard]] bool has_context() const { return has_context_; }
  [[nodiscard]] std::size_t rule_count() const { return rules_.count(); }
  [[nodiscard]] Split split() const {
    return static_cast<Split>(std::max<int>(back_->split(), v1::SPLIT_WORDS));
  }
  [[nodiscard]] const std::vector<Diagnostic> &warnings() const { return warnings_; }

  [[nodiscard]] std::span<const ActionPlaces> actions() const { return actions_; }

  // After `finish`, this is the start symbol if it was left to the first rule.
  [[nodiscard]] std::optional<SymbolId> implied_start() const { return implied_start_; }

  // After `finish`, gives a valid v1.Grammar. Throws a Failure if no nonterminal is called `start`.
  [[nodiscard]] std::string encode_from(const std::optional<std::string> &start);

 private:
  struct Facts {
    bool has_rule = false;
    bool matches_empty = false;
    bool is_skipped = false;
  };

  SymbolId intern(std::string_view name, SymbolKind kind, Place place);
  v1::Symbol &symbol_to_change(SymbolId id) {
    return *front_->mutable_symbols(static_cast<int>(id));
  }
  void lower(Vec<Term> &terms, Place place);
  SymbolId helper_for(Term compound, Place place);
  void note_phrase_rule(const DraftRule &rule);
  void encode_rule(const DraftRule &rule);
  void add_helper_rules();
  void choose_start();
  [[nodiscard]] std::optional<SymbolId> own_start() const;

  Budget &budget_;
  Charge symbols_charge_;

  // The grammar's fields are kept in four parts, which are written end to end in order of number.
  Message<v1::Grammar> front_;  // symbols
  RuleEncoder rules_;
  RuleEncoder axioms_;
  Message<v1::Grammar> back_;  // all the rest

  SymbolTable symbols_;
  Vec<Facts> facts_;  // by symbol
  Operators operators_;
  Numbering<Pair> helper_terms_;  // in the order of their rules
  Vec<SymbolId> helpers_;         // the nonterminal for each of those
  std::string_view inherited_;    // how the helper whose rules are being made was written

  Vec<ActionPlaces> actions_;
  std::optional<SymbolId> first_list_;

  std::optional<Kind> kind_;
  Place first_statement_;
  Place first_rule_;
  Vec<SymbolId> first_left_side_;
  std::size_t left_side_symbols_ = 0;
  std::optional<SymbolId> implied_start_;
  bool start_is_given_;
  std::size_t terminal_uses_ = 0;
  bool has_context_ = false;
  std::vector<Diagnostic> warnings_;
};

}  // namespace intarsia
