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

// The kernel with exact codes is for tokens, at least one. The other takes any sentence.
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

  // Unless the whole table is wanted, the left boundary's row is left out where it can be.
  bool accepts(bool whole) {
    for (auto p = static_cast<Position>(symbols_.size() - 1); p-- > 0;) {
      rows_[p] = close_row(symbols_[p], neighbours(p + outside()));
    }
    const SymbolId first = sentence_.symbol(outside() - 1);
    first_row_ = close_row(first, neighbours(outside() - 1));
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
    rows[0] = static_cast<Word>(boundary_row_) << outside() | 2;
    rows[outside() - 1] = static_cast<Word>(first_row_) << outside();
    for (Position p = 0; p + 1 < symbols_.size(); ++p) {
      rows[p + outside()] = static_cast<Word>(rows_[p]) << outside();
    }
  }

 private:
  [[nodiscard]] Bits all_positions() const { return last_ | (last_ - 1); }

  [[nodiscard]] bool is_lattice() const { return !kExactCodes && sentence_.is_lattice(); }

  // How many of the sentence's positions have no column.
  [[nodiscard]] Position outside() const {
    return kExactCodes ? 2 : sentence_.last() + 1 - static_cast<Position>(symbols_.size());
  }

  // Whether the row outside the table is the first token's, and not the left boundary's.
  [[nodiscard]] bool has_first_token() const { return outside() == 2; }

  // The position is given by the sentence's own number, and its neighbours as columns.
  [[nodiscard]] Bits neighbours(Position p) const {
    if (!is_lattice()) {
      return Bits{1} << (p + 1 - outside());
    }
    const auto [begin, end] = sentence_.neighbours(p);
    return begin == end ? 0 : (Bits{2} << (end - 1 - outside())) - (Bits{1} << (begin - outside()));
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

  // The positions hold the same symbol, so a token's row whose first cell is in the union is all in
  // it.
  [[nodiscard]] Bits unite_rows(Bits positions) const {
    Bits reach = 0;
    do {
      reach |= rows_[first_of(positions)];
      positions = is_lattice() ? without_first(positions) : positions & ~(reach >> 1);
    } while (positions != 0);
    return reach;
  }

  static constexpr std::size_t kWorkPerVisit = 4;

  const InsertionTrie &trie_;
  const Node *nodes_;
  const Positions &sentence_;
  Symbols symbols_;
  Bits last_;
  Matcher matcher_;
  Branch<Bits> *stack_;
  Budget &budget_;
  Bits first_row_ = 0;
  Bits boundary_row_ = 0;
  std::array<Bits, 8 * sizeof(Bits)> twins_;
  std::array<Bits, 8 * sizeof(Bits)> rows_;
};

struct Job {
  const InsertionTrie &trie;
  const Positions &sentence;
  Symbols rest;
  Budget &budget;
  ShortRows *rows;
};

template <class Kernel, class Bits>
bool run_kernel(const Job &job, Branch<Bits> *stack) {
  Kernel kernel(job.trie, job.sentence, job.rest, stack, job.budget);
  const bool accepted = kernel.accepts(job.rows != nullptr);
  if (job.rows != nullptr) {
    kernel.copy_rows(*job.rows);
  }
  return accepted;
}

struct PortablePath {
  using Matcher = PortableMatcher;

  template <class Kernel, class Bits>
  static bool run(const Job &job, Branch<Bits> *stack) {
    return run_kernel<Kernel>(job, stack);
  }
};

#ifdef INTARSIA_AVX2
struct Avx2Path {
  using Matcher = Avx2Matcher;

  // Flattening compiles the whole kernel into this function, and so with its instructions.
  template <class Kernel, class Bits>
  [[INTARSIA_AVX2, gnu::flatten]] static bool run(const Job &job, Branch<Bits> *stack) {
    return run_kernel<Kernel>(job, stack);
  }
};
#endif

template <class Path, class Matcher, class Bits>
bool choose_kernel(const Job &job, Vec<Branch<Bits>> &stack) {
  // A node leaves at most one branch for each position, and its children's positions come later.
  stack.resize(std::max(stack.size(), job.rest.size() * (job.rest.size() + 1) / 2 + 1));
  return job.trie.codes_are_exact() && !job.sentence.is_lattice() && job.sentence.length() > 0
             ? Path::template run<WordKernel<Matcher, true>>(job, stack.data())
             : Path::template run<WordKernel<Matcher, false>>(job, stack.data());
}

}  // namespace

template <class Path>
bool ShortTable::recognize_on(ShortRows *rows) {
  const Job job{trie_, positions_, columns(positions_), budget_, rows};
  if constexpr (sizeof(WideWord) > sizeof(Word)) {
    if (job.rest.size() > kWordBits) {
      return choose_kernel<Path, WideMatcher<typename Path::Matcher>>(job, wide_stack_);
    }
  }
  return choose_kernel<Path, typename Path::Matcher>(job, stack_);
}

bool ShortTable::recognize(ShortRows *rows) {
#ifdef INTARSIA_AVX2
  if (simd_ == Simd::kAvx2) {
    return recognize_on<Avx2Path>(rows);
  }
#endif
  return recognize_on<PortablePath>(rows);
}

}  // namespace intarsia::gap_table
