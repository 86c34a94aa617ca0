// A row is closed in rounds. Each round walks the trie from the cells that the last one found, with
// a whole set of positions at each node, and only as long as a rule further down could still fill
// an empty cell. In a well-filled table that saves more than half of the nodes.
//
// 64 tokens have 65 columns, from the first token to the right boundary. The first token's is left
// out, since only the left boundary's row has a cell there. So here position 0 is the second token,
// and the rows of the first token and of the left boundary stand outside the table. In a lattice
// several readings may come first, so there position 0 is the first reading.
#include "backends/engines/gap_table/short_table.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <type_traits>

namespace intarsia::gap_table {
namespace {

template <class Matcher>
class WideMatcher {
 public:
  explicit WideMatcher(Symbols symbols)
      : low_(symbols.first(kWordBits)), high_(symbols.subspan(kWordBits)) {}

  WideWord operator()(Word codes) const {
    return WideWord{high_(codes)} << kWordBits | low_(codes);
  }

 private:
  Matcher low_;
  Matcher high_;
};

template <class Matcher, bool kExactCodes>
class WordKernel {
  using Bits = std::invoke_result_t<Matcher, Word>;

 public:
  // `rest` is the symbols of the table's columns, the boundary included. The rows and twins are
  // written before they are read, and clearing them would cost a short sentence dearly.
  // NOLINTNEXTLINE(*-member-init)
  WordKernel(const InsertionTrie &trie, const Positions &sentence, Symbols rest,
             Branch<Bits> *stack, Budget &budget)
      : trie_(trie),
        nodes_(trie.nodes().data()),
        sentence_(sentence),
        outside_(sentence.last() + 1 - static_cast<Position>(rest.size())),
        symbols_(rest),
        last_(Bits{1} << (rest.size() - 1)),
        chained_(sentence.is_lattice() ? 0 : ~Bits{0}),
        matcher_(rest),
        stack_(stack),
        budget_(budget) {
    for (Position p = 0; p < rest.size(); ++p) {
      twins_[p] = matcher_(code_bit(rest[p])) & all_positions();
      if constexpr (!kExactCodes) {
        twins_[p] = filter(twins_[p], [&](Position other) { return rest[other] == rest[p]; });
      }
    }
  }

  // Unless the whole table is wanted, the left boundary's row is left out where it can be.
  bool accepts(bool whole) {
    for (auto p = static_cast<Position>(symbols_.size() - 1); p-- > 0;) {
      rows_[p] = close_row(symbols_[p], neighbours(p + outside_));
    }
    const SymbolId first = sentence_.symbol(outside_ - 1);
    first_row_ = close_row(first, neighbours(outside_ - 1));
    const auto walk_over_first = [&](NodeId root, Bits wanted) {
      const NodeId start = has_first_token() ? trie_.child(nodes_[root], first) : root;
      return start == kNoNode ? 0 : walk(start, first_row_, wanted);
    };
    const bool found = walk_over_first(trie_.axiom_root(), last_) != 0;
    if ((found && !whole) || !has_first_token()) {
      return found;
    }
    boundary_row_ =
        close_row(trie_.boundary(), walk_over_first(trie_.root_after_any(), all_positions()));
    return found || walk(trie_.axiom_root(), boundary_row_, last_) != 0;
  }

  // With the sentence's own numbers for positions.
  void copy_rows(ShortRows &rows) const {
    rows[0] = static_cast<Word>(boundary_row_) << outside_ | 2;
    rows[outside_ - 1] = static_cast<Word>(first_row_) << outside_;
    for (Position p = 0; p + 1 < symbols_.size(); ++p) {
      rows[p + outside_] = static_cast<Word>(rows_[p]) << outside_;
    }
  }

 private:
  [[nodiscard]] Bits all_positions() const { return last_ | (last_ - 1); }

  // If not, the row outside the table is the left boundary's.
  [[nodiscard]] bool has_first_token() const { return outside_ == 2; }

  // Of a position by the sentence's own number.
  [[nodiscard]] Bits neighbours(Position p) const {
    if (!sentence_.is_lattice()) {
      return Bits{1} << (p + 1 - outside_);
    }
    const auto [begin, end] = sentence_.neighbours(p);
    return begin == end ? 0 : (Bits{2} << (end - 1 - outside_)) - (Bits{1} << (begin - outside_));
  }

  // Adds to a row all that insertions after `left` can make of it.
  Bits close_row(SymbolId left, Bits row) {
    const bool any_fits = nodes_[trie_.root_after_any()].children != 0;
    for (Bits fresh = row; fresh != 0; row |= fresh) {
      const Bits empty = all_positions() & ~row;
      const Bits found = walk(InsertionTrie::root_after(left), fresh, empty);
      fresh = any_fits ? found | walk(trie_.root_after_any(), fresh, empty & ~found) : found;
    }
    return row;
  }

  // Those of the wanted positions where a rule under `start` can end, if what follows the node's
  // string stands in `reach`.
  Bits walk(NodeId start, Bits reach, Bits wanted) {
    Bits missing = wanted;
    Branch<Bits> *top = stack_;
    std::size_t visits = 0;
    const auto visit = [&](NodeId id, Bits next) {
      const Node &node = nodes_[id];
      missing &= ~endings_among(id, kExactCodes ? next : next & missing);
      const Bits useful = before_last_of(missing & matcher_(node.rights_below));
      *top = {&node, next & useful & matcher_(node.children)};
      top += top->positions != 0 ? 1 : 0;  // No branch: it could not be predicted.
      ++visits;
    };
    visit(start, reach);
    while (top != stack_) {
      auto [node, positions] = *--top;
      do {
        const Position p = first_of(positions);
        const NodeId child = kExactCodes ? InsertionTrie::child_by_rank(*node, symbols_[p])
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

  [[nodiscard]] Bits endings_among(NodeId id, Bits positions) const {
    const Bits found = positions & matcher_(nodes_[id].rights);
    return kExactCodes
               ? found
               : filter(found, [&](Position p) { return trie_.ends_before(id, symbols_[p]); });
  }

  // The positions hold the same symbol, so a row whose one neighbour is in the union is all in it.
  [[nodiscard]] Bits unite_rows(Bits positions) const {
    Bits reach = 0;
    do {
      reach |= rows_[first_of(positions)];
      positions = without_first(positions) & ~(reach >> 1 & chained_);
    } while (positions != 0);
    return reach;
  }

  static constexpr std::size_t kWorkPerVisit = 4;

  const InsertionTrie &trie_;
  const Node *nodes_;
  const Positions &sentence_;
  Position outside_;  // how many of its positions have no column
  Symbols symbols_;
  Bits last_;
  Bits chained_;  // positions whose one neighbour is known to be the next
  Matcher matcher_;
  Branch<Bits> *stack_;
  Budget &budget_;
  Bits first_row_ = 0;
  Bits boundary_row_ = 0;
  std::array<Bits, 8 * sizeof(Bits)> twins_;
  std::array<Bits, 8 * sizeof(Bits)> rows_;
};

template <class Kernel>
bool run(Kernel &&kernel, ShortRows *rows) {
  const bool accepted = kernel.accepts(rows != nullptr);
  if (rows != nullptr) {
    kernel.copy_rows(*rows);
  }
  return accepted;
}

template <class Matcher, class Bits>
bool run_kernel(const InsertionTrie &trie, const Positions &sentence, Symbols rest,
                Vec<Branch<Bits>> &stack, Budget &budget, ShortRows *rows) {
  // A node leaves at most one branch for each position, and its children's positions come later.
  stack.resize(std::max(stack.size(), rest.size() * (rest.size() + 1) / 2 + 1));
  return trie.codes_are_exact()
             ? run(WordKernel<Matcher, true>(trie, sentence, rest, stack.data(), budget), rows)
             : run(WordKernel<Matcher, false>(trie, sentence, rest, stack.data(), budget), rows);
}

}  // namespace

template <class Matcher>
bool ShortTable::recognize_with(ShortRows *rows) {
  const Symbols rest = columns(positions_);
  if constexpr (sizeof(WideWord) > sizeof(Word)) {
    if (rest.size() > kWordBits) {
      return run_kernel<WideMatcher<Matcher>>(trie_, positions_, rest, wide_stack_, budget_, rows);
    }
  }
  return run_kernel<Matcher>(trie_, positions_, rest, stack_, budget_, rows);
}

#ifdef INTARSIA_AVX2
// Flattening compiles the whole kernel into this function, and so with its instructions.
[[INTARSIA_AVX2, gnu::flatten]] bool ShortTable::recognize_with_avx2(ShortRows *rows) {
  return recognize_with<Avx2Matcher>(rows);
}
#endif

bool ShortTable::recognize(ShortRows *rows) {
#ifdef INTARSIA_AVX2
  if (simd_ == Simd::kAvx2) {
    return recognize_with_avx2(rows);
  }
#endif
  return recognize_with<PortableMatcher>(rows);
}

}  // namespace intarsia::gap_table
