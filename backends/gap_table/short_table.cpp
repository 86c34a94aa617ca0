// A row is closed in rounds. Each round walks the trie from the cells that the last one found, with
// a whole set of positions at each node, and only as long as a rule further down could still fill
// an empty cell. In a well-filled table that saves more than half of the nodes.
//
// 64 tokens have 65 columns, from the first token to the right boundary. The first token's is left
// out, since only the left boundary's row has a cell there. So here position 0 is the second token,
// and the rows of the first token and of the left boundary stand outside the table.
#include "backends/gap_table/short_table.h"

#include <algorithm>
#include <array>
#include <cstddef>

namespace intarsia::gap_table {
namespace {

template <class Matcher, bool kExactCodes>
class WordKernel {
 public:
  // `rest` is all that follows the first token, the boundary included. The rows and twins are
  // written before they are read, and clearing them would cost a short sentence dearly.
  // NOLINTNEXTLINE(*-member-init)
  WordKernel(const RuleTrie &trie, Symbols rest, Branch *stack, Budget &budget)
      : trie_(trie),
        nodes_(trie.nodes().data()),
        symbols_(rest),
        last_(bit_of(static_cast<Position>(rest.size() - 1))),
        matcher_(rest),
        stack_(stack),
        budget_(budget) {
    find_twins(rest, twins_);
  }

  bool accepts(SymbolId first) {
    for (auto p = static_cast<Position>(symbols_.size() - 1); p > 0; --p) {
      rows_[p - 1] = close_row(symbols_[p - 1], bit_of(p));
    }
    const Word first_row = close_row(first, bit_of(0));
    const auto walk_over_first = [&](NodeId root, Word wanted) {
      const NodeId child = trie_.child(nodes_[root], first);
      return child == kNoNode ? 0 : walk(child, first_row, wanted);
    };
    if (walk_over_first(trie_.axiom_root(), last_) != 0) {
      return true;
    }
    const Word boundary_row =
        close_row(trie_.boundary(), walk_over_first(trie_.root_after_any(), all_positions()));
    return walk(trie_.axiom_root(), boundary_row, last_) != 0;
  }

 private:
  [[nodiscard]] Word all_positions() const { return last_ | (last_ - 1); }

  // Adds to a row all that insertions after `left` can make of it.
  Word close_row(SymbolId left, Word row) {
    const bool any_fits = nodes_[trie_.root_after_any()].children != 0;
    for (Word fresh = row; fresh != 0; row |= fresh) {
      const Word empty = all_positions() & ~row;
      const Word found = walk(RuleTrie::root_after(left), fresh, empty);
      fresh = any_fits ? found | walk(trie_.root_after_any(), fresh, empty & ~found) : found;
    }
    return row;
  }

  // Those of the wanted positions where a rule under `start` can end, if what follows the node's
  // string stands in `reach`.
  Word walk(NodeId start, Word reach, Word wanted) {
    Word missing = wanted;
    Branch *top = stack_;
    std::size_t visits = 0;
    const auto visit = [&](NodeId id, Word next) {
      const Node &node = nodes_[id];
      missing &= ~endings_among(id, next);
      const Word useful = before_last_of(missing & matcher_(node.rights_below));
      *top = {&node, next & useful & matcher_(node.children)};
      top += top->positions != 0 ? 1 : 0;  // No branch: it could not be predicted.
      ++visits;
    };
    visit(start, reach);
    while (top != stack_) {
      auto [node, positions] = *--top;
      do {
        const Position p = first_of(positions);
        const NodeId child = kExactCodes ? RuleTrie::child_by_rank(*node, symbols_[p])
                                         : trie_.child(*node, symbols_[p]);
        if (kExactCodes || child != kNoNode) {
          visit(child, unite_rows(positions & twins_[p]));
        }
        positions &= ~twins_[p];
      } while (positions != 0);
    }
    budget_.spend(kWorkPerVisit * visits);
    return wanted & ~missing;
  }

  [[nodiscard]] Word endings_among(NodeId id, Word positions) const {
    Word found = positions & matcher_(nodes_[id].rights);
    if constexpr (!kExactCodes) {
      for_each_position({0, found}, [&](Position p) {
        found ^= trie_.ends_before(id, symbols_[p]) ? 0 : bit_of(p);
      });
    }
    return found;
  }

  // The positions hold the same symbol, so a row whose first cell is in the union is all in it.
  [[nodiscard]] Word unite_rows(Word positions) const {
    Word reach = 0;
    do {
      reach |= rows_[first_of(positions)];
      positions &= ~(reach >> 1);
    } while (positions != 0);
    return reach;
  }

  static constexpr std::size_t kWorkPerVisit = 4;

  const RuleTrie &trie_;
  const Node *nodes_;
  Symbols symbols_;
  Word last_;
  Matcher matcher_;
  Branch *stack_;
  Budget &budget_;
  std::array<Word, kWordBits> twins_;
  std::array<Word, kWordBits> rows_;
};

template <class Matcher>
bool accepts(const RuleTrie &trie, Symbols tokens, Branch *stack, Budget &budget) {
  std::array<SymbolId, kWordBits> buffer;  // NOLINT(*-member-init): filled as far as it is used
  *std::ranges::copy(tokens.subspan(1), buffer.begin()).out = trie.boundary();
  const Symbols rest = Symbols(buffer).first(tokens.size());
  return trie.codes_are_exact()
             ? WordKernel<Matcher, true>(trie, rest, stack, budget).accepts(tokens.front())
             : WordKernel<Matcher, false>(trie, rest, stack, budget).accepts(tokens.front());
}

#ifdef INTARSIA_AVX2
// Flattening compiles the whole kernel into this function, and so with its instructions.
[[INTARSIA_AVX2, gnu::flatten]] bool accepts_with_avx2(const RuleTrie &trie, Symbols tokens,
                                                       Branch *stack, Budget &budget) {
  return accepts<Avx2Matcher>(trie, tokens, stack, budget);
}
#endif

}  // namespace

bool ShortTable::recognize(Symbols tokens) {
  if (tokens.empty()) {
    return trie_.ends_before(trie_.axiom_root(), trie_.boundary());
  }
  // A node leaves at most one branch for each position, and its children's positions come later.
  const std::size_t most_branches = tokens.size() * (tokens.size() + 1) / 2 + 1;
  if (stack_.size() < most_branches) {
    stack_.resize(most_branches);
  }
#ifdef INTARSIA_AVX2
  if (simd_ == Simd::kAvx2) {
    return accepts_with_avx2(trie_, tokens, stack_.data(), budget_);
  }
#endif
  return accepts<PortableMatcher>(trie_, tokens, stack_.data(), budget_);
}

}  // namespace intarsia::gap_table
