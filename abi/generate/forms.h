// The sentential forms of a grammar with contexts, and the steps worth taking from each.
//
// Steps far apart can be taken in any order, and trying every order is what makes a plain search
// explode. So only the steps in a form's first segment are tried. That runs through the first
// nonterminal and on to the first wall: a place where no left side can lie across while the symbol
// before it stays, whatever the symbols after it become. A derivation must rewrite that nonterminal
// some time. The first step that touches the segment lies within it, so it applies now and may as
// well come first. No sentence is lost, and without contexts this is leftmost derivation.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "abi/analysis/groups.h"
#include "abi/analysis/numbering.h"
#include "abi/generate/rewriter.h"
#include "proto/model/budget.h"
#include "proto/model/rule_set.h"

namespace intarsia::generate {

// Two linked lists that meet at the first nonterminal. Cells are interned, so equal forms have
// equal lists, and a step costs no more than its distance from where they meet.
struct Form {
  std::uint32_t done = 0;  // the terminals before it, backwards
  std::uint32_t rest = 0;

  [[nodiscard]] std::uint64_t bits() const { return Pair{done, rest}.bits(); }
  friend bool operator==(const Form &, const Form &) = default;
};

class Forms {
 public:
  Forms(const Rewriter &rewriter, Budget &budget);

  // Forgets every form so far, and gives the start symbol's.
  Form restart();

  // Visits the moves of each left side in the first segment, with its offset from the first
  // nonterminal. `visit` may apply them.
  template <class Visit>
  void for_each_match(Form form, Visit visit) {
    const auto lead = static_cast<std::ptrdiff_t>(read_segment(form));
    for (std::ptrdiff_t at = 0; at < std::ssize(segment_); ++at) {
      rewriter_.match(Symbols(segment_).subspan(at), [&](Moves moves) { visit(at - lead, moves); });
    }
  }

  // Empty if the new form can never have the markers at its ends.
  std::optional<Form> apply(Form form, std::ptrdiff_t offset, const Rule &rule);

  // Empty unless the form is a sentence between the markers. Valid until the next call.
  std::optional<Symbols> sentence(Form form);

 private:
  using List = std::uint32_t;  // one more than the number of its first cell
  static constexpr List kNil = 0;

  [[nodiscard]] SymbolId top(List list) const { return cells_[list - 1].first; }
  SymbolId pop(List &list) const;
  void push(List &list, SymbolId id);

  // Fills `segment_`, and gives the number of terminals at its front.
  std::size_t read_segment(Form form);
  bool is_wall(SymbolId before, SymbolId after);
  [[nodiscard]] bool may_be_marked(Form form) const;

  const Rewriter &rewriter_;
  Budget &budget_;
  Graph followers_;         // the symbols that come just after each in some left side
  Graph predecessors_;      // at the front of a stretch
  Vec<bool> explored_;      // whether `joints_` has every pair that begins with the symbol
  Numbering<Pair> joints_;  // the neighbours that have no wall between them

  Numbering<Pair> cells_;  // a symbol, and the list after it
  Vec<SymbolId> bottoms_;  // for each cell, the last symbol of its list
  Vec<SymbolId> segment_;
  Vec<SymbolId> scratch_;
};

}  // namespace intarsia::generate
