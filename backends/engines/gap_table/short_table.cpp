// A row is closed in rounds. Each round walks the trie from the cells that the last one found, with
// a whole set of positions at each node, and only as long as a rule further down could still fill
// an empty cell. In a well-filled table that saves more than half of the nodes.
//
// 64 tokens have 65 columns, from the first token to the right boundary. The first token's is left
// out, since only the left boundary's row has a cell there. So here position 0 is the second token,
// and the rows of the first token and of the left boundary stand outside the table.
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
  // `rest` is all that follows the first token, the boundary included. The rows and twins are
  // written before they are read, and clearing them would cost a short sentence dearly.
  // NOLINTNEXTLINE(*-member-init)
  WordKernel(const InsertionTrie &trie, Symbols rest, Branch<Bits> *stack, Budget &budget)
      : trie_(trie),
        nodes_(trie.nodes().data()),
        symbols_(rest),
        last_(Bits{1} << (rest.size() - 1)),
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

  bool accepts(SymbolId first) {
    for (auto p = static_cast<Position>(symbols_.size() - 1); p > 0; --p) {
      rows_[p - 1] = close_row(symbols_[p - 1], Bits{1} << p);
    }
    const Bits first_row = close_row(first, 1);
    const auto walk_over_first = [&](NodeId root, Bits wanted) {
      const NodeId child = trie_.child(nodes_[root], first);
      return child == kNoNode ? 0 : walk(child, first_row, wanted);
    };
    if (walk_over_first(trie_.axiom_root(), last_) != 0) {
      return true;
    }
    const Bits boundary_row =
        close_row(trie_.boundary(), walk_over_first(trie_.root_after_any(), all_positions()));
    return walk(trie_.axiom_root(), boundary_row, last_) != 0;
  }

 private:
  [[nodiscard]] Bits all_positions() const { return last_ | (last_ - 1); }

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

  // The positions hold the same symbol, so a row whose first cell is in the union is all in it.
  [[nodiscard]] Bits unite_rows(Bits positions) const {
    Bits reach = 0;
    do {
      reach |= rows_[first_of(positions)];
      positions &= ~(reach >> 1);
    } while (positions != 0);
    return reach;
  }

  static constexpr std::size_t kWorkPerVisit = 4;

  const InsertionTrie &trie_;
  const Node *nodes_;
  Symbols symbols_;
  Bits last_;
  Matcher matcher_;
  Branch<Bits> *stack_;
  Budget &budget_;
  std::array<Bits, 8 * sizeof(Bits)> twins_;
  std::array<Bits, 8 * sizeof(Bits)> rows_;
};

template <class Matcher, class Bits>
bool run_kernel(const InsertionTrie &trie, Symbols tokens, Vec<Branch<Bits>> &stack,
                Budget &budget) {
  // A node leaves at most one branch for each position, and its children's positions come later.
  stack.resize(std::max(stack.size(), tokens.size() * (tokens.size() + 1) / 2 + 1));
  // NOLINTNEXTLINE(*-member-init): filled as far as it is used
  std::array<SymbolId, 8 * sizeof(Bits)> buffer;
  *std::ranges::copy(tokens.subspan(1), buffer.begin()).out = trie.boundary();
  const Symbols rest = Symbols(buffer).first(tokens.size());
  return trie.codes_are_exact()
             ? WordKernel<Matcher, true>(trie, rest, stack.data(), budget).accepts(tokens.front())
             : WordKernel<Matcher, false>(trie, rest, stack.data(), budget).accepts(tokens.front());
}

}  // namespace

template <class Matcher>
bool ShortTable::recognize_with(Symbols tokens) {
  if constexpr (kMaxTokens > kWordBits) {
    if (tokens.size() > kWordBits) {
      return run_kernel<WideMatcher<Matcher>>(trie_, tokens, wide_stack_, budget_);
    }
  }
  return run_kernel<Matcher>(trie_, tokens, stack_, budget_);
}

#ifdef INTARSIA_AVX2
// Flattening compiles the whole kernel into this function, and so with its instructions.
[[INTARSIA_AVX2, gnu::flatten]] bool ShortTable::recognize_with_avx2(Symbols tokens) {
  return recognize_with<Avx2Matcher>(tokens);
}
#endif

bool ShortTable::recognize(Symbols tokens) {
  if (tokens.empty()) {
    return trie_.ends_before(trie_.axiom_root(), trie_.boundary());
  }
#ifdef INTARSIA_AVX2
  if (simd_ == Simd::kAvx2) {
    return recognize_with_avx2(tokens);
  }
#endif
  return recognize_with<PortableMatcher>(tokens);
}

}  // namespace intarsia::gap_table
