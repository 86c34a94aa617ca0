// The sentential forms of a grammar with contexts, and the steps worth taking from each.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "abi/tools/generate/rewriter.h"
#include "abi/tools/generate/stubborn_set.h"
#include "proto/base/budget.h"
#include "proto/base/numbering.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::generate {

// Two linked lists that meet at the first nonterminal. Cells are interned, so equal forms have
// equal lists, and a step costs no more than its distance from where they meet.
struct Form {
  std::uint32_t done = 0;  // the terminals before it, backwards
  std::uint32_t rest = 0;

  [[nodiscard]] std::uint64_t bits() const { return Pair{done, rest}.bits(); }
  friend bool operator==(const Form &, const Form &) = default;
};

class FormSpace {
 public:
  FormSpace(const Rewriter &rewriter, Budget &budget);

  // Forgets every form so far, and gives the start symbol's.
  Form restart();

  // Visits the moves of each left side in the stubborn set, with its offset from the first
  // nonterminal. `visit` may apply them.
  template <class Visit>
  void for_each_match(Form form, Visit visit) {
    const auto lead = static_cast<std::ptrdiff_t>(read_stubborn_set(form));
    for (const auto &[start, moves] : stubborn_.matches()) {
      visit(static_cast<std::ptrdiff_t>(start) - lead, moves);
    }
  }

  // Empty if the new form can never have the markers at its ends.
  std::optional<Form> apply(Form form, std::ptrdiff_t offset, const Rule &rule);

  // Empty unless the form is a sentence between the markers. Valid until the next call.
  std::optional<Symbols> sentence(Form form);

  // A measure of all the work of matching so far.
  [[nodiscard]] std::uint64_t symbols_read() const { return symbols_read_; }

 private:
  using List = std::uint32_t;  // one more than the number of its first cell
  static constexpr List kNil = 0;

  [[nodiscard]] SymbolId top(List list) const { return cells_[list - 1].first; }
  SymbolId pop(List &list) const;
  void push(List &list, SymbolId id);

  // Fills `stubborn_`, and gives the number of terminals at its front.
  std::size_t read_stubborn_set(Form form);
  [[nodiscard]] bool may_be_marked(Form form) const;

  const Rewriter &rewriter_;
  Budget &budget_;
  Numbering<Pair> cells_;  // a symbol, and the list after it
  Vec<SymbolId> bottoms_;  // for each cell, the last symbol of its list
  StubbornSet stubborn_;
  Vec<SymbolId> scratch_;
  std::uint64_t symbols_read_ = 0;
};

}  // namespace intarsia::generate
