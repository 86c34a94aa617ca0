#include "backends/engines/context_free/short/table_reader.h"

#include <algorithm>
#include <bit>

#include "backends/engines/context_free/earley/earley_sets.h"

namespace intarsia::context_free {

TableReader::TableReader(const Trie &trie, const ShortRecognizer &table, Budget &budget)
    : trie_(trie),
      table_(table),
      budget_(budget),
      subtrees_(budget),
      planned_(budget),
      prefixes_(budget),
      path_(&budget),
      unit_steps_(budget),
      seen_(budget) {}

void TableReader::read(Symbols tokens, LeftmostDerivation &derivation) {
  tokens_ = tokens;
  derivation.start();
  for (subtrees_.push({trie_.start(), 0, static_cast<Position>(tokens.size())});
       !subtrees_.empty();) {
    derivation.apply(take_production(subtrees_.pop()));
  }
  derivation.finish();
}

StateId TableReader::take_production(Subtree subtree) {
  if (subtree.begin == subtree.end) {
    const StateId body = trie_.empty_bodies(subtree.nonterminal).front();
    add_empty_subtrees(subtree.nonterminal, body, subtree.begin);
    return body;
  }
  if (!planned_.empty()) {
    return take_unit_step(subtree);
  }
  unit_steps_.clear();
  seen_.clear();
  seen_.try_emplace(subtree.nonterminal, 0);
  if (const Prefix body = find_body(subtree, kNone); body.state != kNone) {
    return take_body(body, subtree);
  }
  std::uint32_t last = 0;  // breadth first
  while (
      find_body({trie_.label(unit_steps_[last].state), subtree.begin, subtree.end}, last).state ==
      kNone) {
    ++last;
  }
  for (; last != kNone; last = unit_steps_[last].from) {
    planned_.push(unit_steps_[last].state);
  }
  return take_unit_step(subtree);
}

StateId TableReader::take_unit_step(Subtree subtree) {
  const StateId step = planned_.pop();
  StateId body = step;
  while (!trie_.is_final(body)) {
    body = *std::ranges::find_if(trie_.nullable_children(body), [&](StateId child) {
      budget_.spend();
      return trie_.is_final(child) || trie_.has_nullable_tail(child);
    });
  }
  add_empty_subtrees(step, body, subtree.end);
  subtrees_.push({trie_.label(step), subtree.begin, subtree.end});
  add_empty_subtrees(subtree.nonterminal, trie_.parent(step), subtree.begin);
  return body;
}

StateId TableReader::take_body(Prefix body, Subtree subtree) {
  Position end = subtree.end;
  std::uint32_t length = body.length;
  for (StateId state = body.state; length-- > 0; state = trie_.parent(state)) {
    const Label label = trie_.label(state);
    if (trie_.is_terminal(label)) {
      --end;
      continue;
    }
    Positions begins = path_[length];
    while ((ends(label, lowest_position(0, begins), subtree) & bit_of(end)) == 0) {
      begins &= begins - 1;
    }
    subtrees_.push({label, lowest_position(0, begins), end});
    end = subtrees_.back().begin;
  }
  return body.state;
}

// For the symbols between the two states.
void TableReader::add_empty_subtrees(StateId from, StateId to, Position position) {
  for (StateId state = to; state != from; state = trie_.parent(state)) {
    subtrees_.push({trie_.label(state), position, position});
  }
}

// A body over the span that is no unit step, or else one with the state kNone. Notes the unit steps
// that it meets as following the given one.
TableReader::Prefix TableReader::find_body(Subtree subtree, std::uint32_t unit_step) {
  prefixes_.clear();
  for (prefixes_.push({subtree.nonterminal, 0, bit_of(subtree.begin)}); !prefixes_.empty();) {
    const Prefix prefix = prefixes_.pop();
    if ((prefix.ends & bit_of(subtree.end)) != 0 && trie_.is_final(prefix.state)) {
      return prefix;
    }
    path_.resize(std::max<std::size_t>(path_.size(), prefix.length + 1));
    path_[prefix.length] = prefix.ends;
    extend(prefix, subtree, unit_step);
  }
  return {kNone, 0, 0};
}

void TableReader::extend(Prefix prefix, Subtree subtree, std::uint32_t unit_step) {
  const Positions within = (bit_of(subtree.end) << 1) - 1;
  const auto add = [&](StateId child, Positions reached) {
    budget_.spend(4);
    prefixes_.make_room(1);
    prefixes_.put_if((reached & within) != 0, {child, prefix.length + 1, reached & within});
  };
  for (const StateId child : trie_.nonterminal_children(prefix.state)) {
    const Label label = trie_.label(child);
    Positions reached = 0;
    for (auto rest = prefix.ends & table_.beginnings()[label]; rest != 0; rest &= rest - 1) {
      reached |= ends(label, lowest_position(0, rest), subtree);
    }
    add(child, reached);
    if ((prefix.ends & bit_of(subtree.begin)) != 0 &&
        (table_.ends(label, subtree.begin) & bit_of(subtree.end)) != 0 &&
        (trie_.is_final(child) || trie_.has_nullable_tail(child)) &&
        seen_.try_emplace(label, 0).second) {
      unit_steps_.push({child, unit_step});
    }
  }
  for (Positions rest = prefix.ends & within >> 1; rest != 0;) {
    const SymbolId token = tokens_[lowest_position(0, rest)];
    const Positions places = rest & table_.places(token);
    const StateId child = trie_.after_token(prefix.state, token);
    add(child, child == kNone ? 0 : places << 1);
    rest &= ~places;
  }
}

// Where a nonterminal can end, short of covering the subtree's whole span.
TableReader::Positions TableReader::ends(Label label, Position begin, Subtree subtree) const {
  const Positions whole = begin == subtree.begin ? bit_of(subtree.end) : 0;
  return (table_.ends(label, begin) & ~whole) | (trie_.is_nullable(label) ? bit_of(begin) : 0);
}

}  // namespace intarsia::context_free
