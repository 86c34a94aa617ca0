#include "backends/engines/context_free/short/short_recognizer.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace intarsia::context_free {
namespace {

constexpr std::uint64_t kEverywhere = ~std::uint64_t{0};
constexpr BodyTrie::Codes kLastCode = BodyTrie::Codes{1} << (BodyTrie::kCodeCount - 1);

}  // namespace

// Fills one row. It works on copies of the recognizer's pointers, which can stay in registers: for
// all that the compiler knows, a store to the table could change the originals.
class ShortRecognizer::Row {
 public:
  Row(ShortRecognizer &recognizer, std::uint32_t row, BodyTrie::TokenSet token_before)
      : bodies_(recognizer.bodies_),
        nodes_(bodies_.nodes().data()),
        table_(recognizer.table_.data()),
        begins_(recognizer.begins_.data()),
        offered_(recognizer.offered_.data()),
        width_(bodies_.column_count()),
        row_(row),
        token_before_(token_before),
        codes_(recognizer.nullable_codes_),
        found_end_(recognizer.found_.end()),
        found_limit_(found_end_ + recognizer.row_allowance_),
        steps_end_(recognizer.steps_.begin()),
        steps_limit_(steps_end_ + recognizer.row_allowance_) {}

  // `next` is the `codes` of the row to the right. Heads and steps wait their turn in queues, so
  // that one seldom waits for the memory of the last.
  [[gnu::always_inline]] void fill(Label token, BodyTrie::Codes next) {
    const Cell *cell = found_end_;
    const Step *step = steps_end_;
    const Reach reach{Positions{2} << row_, next};
    table_[row_ * width_ + bodies_.any_token()] = reach;
    open(token, reach);
    while (cell < found_end_ || step < steps_end_) {
      for (; cell < found_end_; ++cell) {
        take_head(cell->nonterminal);
      }
      for (; step < steps_end_; ++step) {
        take_step(*step->node, step->from);
      }
    }
  }

  [[nodiscard]] bool gave_up() const {
    return steps_end_ >= steps_limit_ || found_end_ >= found_limit_;
  }

  // Of all the labels that begin in this row.
  [[nodiscard]] BodyTrie::Codes codes() const { return codes_; }

  [[nodiscard]] const Cell *found_end() const { return found_end_; }
  [[nodiscard]] const Step *steps_end() const { return steps_end_; }

 private:
  [[gnu::always_inline]] void take_head(Label head) {
    Reach &known = table_[row_ * width_ + head];
    Reach gained = std::exchange(offered_[head], {});
    gained.ends &= ~known.ends;
    if (gained.ends != 0 && (bodies_.tokens_before(head) & token_before_) != 0) {
      known.add(gained);
      open(head, gained);
    }
  }

  [[gnu::always_inline]] void open(Label label, Reach reach) {
    begins_[label] |= Positions{1} << row_;
    codes_ |= bodies_.code(label);
    for (const StateId opening : bodies_.openings(label)) {
      if (gave_up()) [[unlikely]] {
        return;
      }
      visit(nodes_[opening], reach);
    }
  }

  [[gnu::always_inline]] void take_step(const BodyTrie::Node &node, Reach from) {
    const Positions begins = begins_[node.label];
    Positions positions = from.ends & begins;
    if (positions == 0 || gave_up()) {  // It may have been another label with the same code.
      return;
    }
    // Only a nullable symbol begins at the last position, which no token has.
    const Positions if_nullable = 0 - (begins >> kMaxTokens);
    Reach reach{from.ends & if_nullable, from.next & if_nullable};
    // There are seldom more than two positions, so the last is read without asking.
    const Reach *const column = table_ + node.column;
    reach.add(column[(63 - std::countl_zero(positions)) * width_]);
    do {
      reach.add(column[std::countr_zero(positions) * width_]);
      positions &= positions - 1;
    } while ((positions & (positions - 1)) != 0);
    visit(node, reach);
  }

  // The node's string derives the tokens from this row up to each of the ends. Whether its head
  // and a first child join their queues could not be predicted, so each is written and then kept or
  // not.
  [[gnu::always_inline]] void visit(const BodyTrie::Node &node, Reach reach) {
    const Label head = node.head;
    const BodyTrie::Node *const children = nodes_ + node.base;
    BodyTrie::Codes codes = node.children & reach.next;
    *found_end_ = {head, row_};
    found_end_ += offered_[head].ends == 0 ? 1 : 0;
    offered_[head].add(reach);
    *steps_end_ = {reach, children + std::countr_zero(codes | kLastCode)};
    steps_end_ += (codes | (0 - codes)) >> 63;
    for (codes &= codes - 1; codes != 0; codes &= codes - 1) {
      *steps_end_++ = {reach, children + std::countr_zero(codes)};
    }
  }

  const BodyTrie &bodies_;
  const BodyTrie::Node *nodes_;
  Reach *table_;
  Positions *begins_;
  Reach *offered_;
  std::size_t width_;
  std::uint32_t row_;
  BodyTrie::TokenSet token_before_;
  BodyTrie::Codes codes_;
  Cell *found_end_;
  const Cell *found_limit_;
  Step *steps_end_;
  const Step *steps_limit_;  // A visit may pass it, by one step for each code.
};

// A wide table is slow to make, and a node with very many children overflows into a long chain.
bool ShortRecognizer::suits(const Trie &trie) {
  constexpr Label kMaxNonterminals = 16'384;
  constexpr std::size_t kMaxChildren = 1'024;
  return trie.nonterminal_count() <= kMaxNonterminals &&
         std::ranges::all_of(StateRange(trie.nonterminal_count(), trie.size()), [&](StateId state) {
           return trie.nonterminal_children(state).size() + trie.terminal_children(state).size() <=
                  kMaxChildren;
         });
}

ShortRecognizer::ShortRecognizer(const Trie &trie, const BodyTrie &bodies, Budget &budget)
    : trie_(trie),
      bodies_(bodies),
      budget_(budget),
      row_allowance_(std::min<std::size_t>(1'024 + bodies.nodes().size(), 16'384)),
      nullable_codes_(bodies.code(bodies.empty_string())),
      table_(&budget),
      begins_(bodies.label_count(), 0, &budget),
      offered_(bodies.column_count(), Reach{}, &budget),
      tokens_(budget),
      found_(budget),
      steps_(budget) {
  for (Label label = 0; trie.is_nullable(label); ++label) {
    begins_[label] = kEverywhere;
    nullable_codes_ |= bodies.code(label);
  }
  begins_[bodies.empty_string()] = kEverywhere;
  offered_[bodies.empty_string()].ends = kEverywhere;  // As a head, it never joins the queue.
}

std::optional<bool> ShortRecognizer::run(Symbols tokens) {
  if (tokens.empty() || tokens.size() > kMaxTokens) {
    return std::nullopt;
  }
  clear();
  table_.resize(std::max(table_.size(), (tokens.size() + 1) * bodies_.column_count()));
  steps_.make_room(row_allowance_ + BodyTrie::kCodeCount);
  BodyTrie::Codes next = nullable_codes_;
  for (auto i = static_cast<std::uint32_t>(tokens.size()); i-- > 0;) {
    found_.make_room(row_allowance_);
    tokens_.push(bodies_.token_label(tokens[i]));
    Row row(*this, i, i == 0 ? bodies_.beginning() : BodyTrie::set_of(tokens[i - 1]));
    row.fill(tokens_.back(), next);
    const std::ptrdiff_t work = row.found_end() - found_.end() + (row.steps_end() - steps_.begin());
    found_.extend_to(row.found_end());
    budget_.spend(4 * work);
    if (row.gave_up()) {
      return std::nullopt;
    }
    next = row.codes();
  }
  return (table_[trie_.start()].ends >> tokens.size()) != 0;
}

// A row that gives up still takes every head in its queue, so `offered_` is zero already.
void ShortRecognizer::clear() {
  for (const auto [nonterminal, row] : found_) {
    table_[row * std::size_t{bodies_.column_count()} + nonterminal] = {};
    begins_[nonterminal] = trie_.is_nullable(nonterminal) ? kEverywhere : 0;
  }
  for (const Label token : tokens_) {
    begins_[token] = 0;
  }
  found_.clear();
  tokens_.clear();
}

}  // namespace intarsia::context_free
