#include "proto/grammar/validate.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "intarsia/v1/grammar.pb.h"
#include "proto/base/wire.h"

namespace intarsia {
namespace {

// The part of the grammar under scrutiny, such as rule 7.
struct Part {
  const char *kind;
  int number = -1;
  Place place;
};

class Validator {
 public:
  explicit Validator(const v1::Grammar &grammar) : grammar_(grammar) {}

  void run(Budget &budget) const {
    constexpr std::size_t kWorkPerPart = 8;
    check_counts(grammar_.symbols_size(), grammar_.rules_size(), grammar_.axioms_size(),
                 grammar_.source());
    check_start();
    if (!v1::Split_IsValid(grammar_.split())) {
      fail({"the grammar"}, "has the split " + std::to_string(grammar_.split()) +
                                ", which this release does not know");
    }
    for (int i = 0; i < grammar_.symbols_size(); ++i) {
      budget.spend(kWorkPerPart);
      check_symbol(grammar_.symbols(i), {"symbol", i, place_of(grammar_.symbols(i))});
    }
    for (int i = 0; i < grammar_.rules_size(); ++i) {
      budget.spend(kWorkPerPart + grammar_.rules(i).replacement_size());
      check_rule(grammar_.rules(i), {"rule", i, place_of(grammar_.rules(i))});
    }
    for (int i = 0; i < grammar_.axioms_size(); ++i) {
      budget.spend(kWorkPerPart + grammar_.axioms(i).symbols_size());
      const Part part{"axiom", i, place_of(grammar_.axioms(i))};
      check_indices(grammar_.axioms(i).symbols(), part);
      check_weight(grammar_.axioms(i), part);
    }
    if (grammar_.has_markers()) {
      check_marker(grammar_.markers().begin());
      check_marker(grammar_.markers().end());
    }
    if (grammar_.keep_newlines() && grammar_.split() != v1::SPLIT_TOKENS) {
      fail({"the grammar"}, "keeps newlines, which needs the split `tokens`");
    }
    for (const std::uint32_t index : grammar_.skip()) {
      budget.spend(kWorkPerPart);
      check_skipped(symbol_at(index, {"a skipped symbol"}));
    }
  }

 private:
  [[noreturn]] void fail(const Part &part, const std::string &fault,
                         intarsia_status status = INTARSIA_BAD_GRAMMAR) const {
    const std::string number = part.number < 0 ? "" : " " + std::to_string(part.number);
    throw Failure(status, part.kind + number + " " + fault, part.place, grammar_.source());
  }

  void check_skipped(const v1::Symbol &symbol) const {
    const Part part{"a skipped symbol", -1, place_of(symbol)};
    if (!symbol.terminal() || symbol.any() || !symbol.list().empty()) {
      fail(part, "must be a quoted terminal or a pattern");
    }
    if (grammar_.split() == v1::SPLIT_RAW) {
      fail(part, "cannot go with the split `raw`, under which every character counts");
    }
  }

  void check_start() const {
    if (grammar_.has_start() && grammar_.axioms_size() > 0) {
      fail({"the grammar"}, "has both a start symbol and axioms; keep one of the two");
    }
    if (!grammar_.has_start() && grammar_.axioms_size() == 0) {
      fail({"the grammar"}, "has neither a start symbol nor an axiom; add one");
    }
    if (grammar_.has_start() && symbol_at(grammar_.start(), {"the start"}).terminal()) {
      fail({"the start"}, "is a terminal; start from a nonterminal");
    }
  }

  void check_symbol(const v1::Symbol &symbol, const Part &part) const {
    if (!symbol.list().empty() &&
        (!symbol.terminal() || symbol.any() || !symbol.pattern().empty())) {
      fail(part, "matches a list, and so must be a terminal that is no pattern and not `any`");
    }
    if (std::max(symbol.name().size(), symbol.pattern().size()) > kMaxSymbolBytes) {
      fail(part, "is over the limit of " + std::to_string(kMaxSymbolBytes) + " bytes for a name",
           INTARSIA_TOO_LARGE);
    }
    if (!symbol.terminal() && !grammar_.has_start()) {
      fail(part, "is a nonterminal, but an insertion system has only terminals");
    }
    if (!symbol.terminal() && symbol.name().empty()) {
      fail(part, "is a nonterminal without a name");
    }
    if (!symbol.terminal() && (symbol.any() || !symbol.pattern().empty())) {
      fail(part, "is a nonterminal, but only a terminal can be a pattern or match any piece");
    }
    if (symbol.any() && !symbol.pattern().empty()) {
      fail(part, "both matches any piece and has a pattern; keep one of the two");
    }
    if (symbol.terminal() && symbol.hidden()) {
      fail(part, "is a terminal, but only a nonterminal can be hidden");
    }
  }

  void check_rule(const v1::Rule &rule, const Part &part) const {
    check_indices(rule.not_left(), part);
    check_indices(rule.not_right(), part);
    if (rule.not_left_size() + rule.not_right_size() > 0 && rule.replaced_size() != 1) {
      fail(part, "has a negated context, which needs a rule that rewrites one nonterminal");
    }
    check_indices(rule.left_context(), part);
    check_indices(rule.replaced(), part);
    check_indices(rule.replacement(), part);
    check_indices(rule.right_context(), part);
    check_weight(rule, part);
    const auto is_terminal = [&](std::uint32_t index) { return symbol_at(index, part).terminal(); };
    if (grammar_.has_start()) {
      if (std::ranges::all_of(rule.replaced(), is_terminal)) {
        fail(part, "replaces no nonterminal, as a rule of a grammar with a start symbol must");
      }
    } else if (!rule.replaced().empty()) {
      fail(part, "replaces symbols, but a rule of an insertion system only inserts");
    } else if (rule.replacement().empty()) {
      fail(part, "inserts nothing; give it something to insert, or remove it");
    }
  }

  template <class Written>
  void check_weight(const Written &written, const Part &part) const {
    if (written.has_weight() && !(std::isfinite(written.weight()) && written.weight() > 0)) {
      fail(part, "has the weight " + std::to_string(written.weight()) +
                     "; a weight is positive and finite");
    }
  }

  void check_marker(std::uint32_t index) const {
    if (!symbol_at(index, {"a marker"}).terminal()) {
      fail({"a marker"}, "is a nonterminal; markers are terminals");
    }
  }

  void check_indices(const google::protobuf::RepeatedField<std::uint32_t> &indices,
                     const Part &part) const {
    if (!indices.empty()) {
      check_index(std::ranges::max(indices), part);
    }
  }

  void check_index(std::uint32_t index, const Part &part) const {
    if (index >= static_cast<std::uint32_t>(grammar_.symbols_size())) {
      fail_index(index, part);
    }
  }

  // Apart from the test, which is then small enough to be inlined.
  [[noreturn]] void fail_index(std::uint32_t index, const Part &part) const {
    fail(part, "refers to symbol " + std::to_string(index) + ", out of range: the grammar has " +
                   std::to_string(grammar_.symbols_size()) + " symbols");
  }

  [[nodiscard]] const v1::Symbol &symbol_at(std::uint32_t index, const Part &part) const {
    check_index(index, part);
    return grammar_.symbols(static_cast<int>(index));
  }

  const v1::Grammar &grammar_;
};

}  // namespace

void check_counts(std::size_t symbols, std::size_t rules, std::size_t axioms,
                  const std::string &file) {
  const auto check = [&](std::size_t count, std::size_t limit, const char *things) {
    if (count > limit) {
      throw Failure(INTARSIA_TOO_LARGE,
                    "the grammar is over the limit of " + std::to_string(limit) + ' ' + things, {},
                    file);
    }
  };
  check(rules, kMaxRules, "rules");
  check(axioms, kMaxRules, "axioms");
  check(symbols, kMaxSymbols, "symbols");
}

void validate(const v1::Grammar &grammar, Budget &budget) { Validator(grammar).run(budget); }

}  // namespace intarsia
