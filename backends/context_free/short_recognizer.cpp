#include "backends/context_free/short_recognizer.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace intarsia::context_free {

ShortRecognizer::ShortRecognizer(const Trie &trie, const BodyTrie &bodies, Budget &budget)
    : trie_(trie),
      bodies_(bodies),
      budget_(budget),
      ends_(&budget),
      begins_(trie.nonterminal_count(), 0, &budget),
      offered_(trie.nonterminal_count(), 0, &budget),
      found_(budget),
      steps_(budget) {
  for (Label label = 0; trie.is_nullable(label); ++label) {
    begins_[label] = ~Positions{0};
  }
}

std::optional<bool> ShortRecognizer::run(Symbols tokens) {
  if (tokens.empty() || tokens.size() > kMaxTokens) {
    return std::nullopt;
  }
  clear();
  ends_.resize(std::max(ends_.size(), index_of(0, tokens.size() + 1)));
  tokens_ = tokens;
  const std::ptrdiff_t allowance = kMaxWorkPerToken * std::ssize(tokens);
  work_left_ = allowance;
  bool is_filled = true;
  for (auto row = static_cast<std::uint32_t>(tokens.size()); is_filled && row-- > 0;) {
    is_filled = fill_row(row);
  }
  const bool accepted = (ends_[index_of(trie_.start(), 0)] >> tokens.size()) != 0;
  budget_.spend(allowance - work_left_);
  return is_filled ? std::optional(accepted) : std::nullopt;
}

// Heads and steps wait their turn in queues, so that one seldom waits for the memory of the last.
bool ShortRecognizer::fill_row(std::uint32_t row) {
  row_ = row;
  twins_[row] = 0;
  for (std::size_t p = row; p < tokens_.size(); ++p) {
    twins_[row] |= static_cast<Positions>(tokens_[p] == tokens_[row]) << p;
  }
  const BodyTrie::TokenSet token_before =
      row == 0 ? bodies_.beginning() : BodyTrie::set_of(tokens_[row - 1]);
  std::size_t taken = found_.size();
  open_bodies(trie_.nonterminal_count() + tokens_[row], Positions{2} << row);
  do {
    for (; taken < found_.size() && work_left_ > 0; ++taken) {
      take_head(found_[taken].nonterminal, token_before);
    }
    for (std::size_t k = 0; k < steps_.size() && work_left_ > 0; ++k) {
      const auto [node, positions] = steps_[k];
      visit(node, ends_of(bodies_.label(node), positions));
    }
    steps_.clear();
  } while (taken < found_.size() && work_left_ > 0);
  return work_left_ > 0;
}

inline void ShortRecognizer::take_head(Label head, BodyTrie::TokenSet token_before) {
  Positions &known = ends_[index_of(head, row_)];
  const Positions gained = std::exchange(offered_[head], 0) & ~known;
  if (gained != 0 && (bodies_.tokens_before(head) & token_before) != 0) {
    known |= gained;
    begins_[head] |= Positions{1} << row_;
    open_bodies(head, gained);
  }
}

inline void ShortRecognizer::open_bodies(Label label, Positions ends) {
  for (const StateId opening : bodies_.openings(label)) {
    visit(opening, ends);
  }
}

// The node's string derives the tokens from this row up to each of `ends`. What happens to a head
// or a child is decided without a branch, since that could not be predicted.
inline void ShortRecognizer::visit(StateId node, Positions ends) {
  const std::span<const Label> heads = bodies_.heads(node);
  const StateRange children = bodies_.nonterminal_children(node);
  work_left_ -= 1 + std::ssize(heads) + std::ssize(children);
  found_.make_room(heads.size());
  for (const Label head : heads) {
    found_.put_if(offered_[head] == 0, {head, row_});
    offered_[head] |= ends;
  }
  steps_.make_room(children.size());
  for (const StateId child : children) {
    const Positions positions = ends & begins_[bodies_.label(child)];
    steps_.put_if(positions != 0, {child, positions});
  }
  if (const StateRange terminals = bodies_.terminal_children(node); !terminals.empty()) {
    take_tokens(terminals, ends);
  }
}

void ShortRecognizer::take_tokens(StateRange children, Positions positions) {
  const auto label_of = [&](StateId child) { return bodies_.label(child); };
  positions &= (Positions{1} << tokens_.size()) - 1;
  while (positions != 0) {
    const int p = std::countr_zero(positions);
    const Label label = trie_.nonterminal_count() + tokens_[p];
    const auto child = std::ranges::lower_bound(children, label, {}, label_of);
    if (child != children.end() && label_of(*child) == label) {
      steps_.push({*child, positions & twins_[p]});
    }
    positions &= ~twins_[p];
  }
}

// Where a symbol can end, if it begins at one of the positions. There is at least one.
inline auto ShortRecognizer::ends_of(Label label, Positions positions) const -> Positions {
  if (trie_.is_terminal(label)) {
    return positions << 1;
  }
  Positions ends = trie_.is_nullable(label) ? positions : 0;
  do {
    ends |= ends_[index_of(label, std::countr_zero(positions))];
    positions &= positions - 1;
  } while (positions != 0);
  return ends;
}

void ShortRecognizer::clear() {
  for (const auto [nonterminal, row] : found_) {
    ends_[index_of(nonterminal, row)] = 0;
    begins_[nonterminal] = trie_.is_nullable(nonterminal) ? ~Positions{0} : 0;
    offered_[nonterminal] = 0;
  }
  found_.clear();
}

}  // namespace intarsia::context_free
