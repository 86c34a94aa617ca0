#include "abi/pattern/nfa.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "proto/base/flat_map.h"

namespace intarsia::regex {

// Adds one pattern, from the top down. A node's edges lead from one given state to another, and
// none enters the first or leaves the second, so alternatives can share both.
class Nfa::Builder {
 public:
  Builder(Nfa &nfa, const SyntaxTree &tree, Budget &budget)
      : nfa_(nfa), tree_(tree), budget_(budget) {
    for (const CharacterClass &characters : tree.classes) {
      classes_.push_back(number_of(characters));
    }
  }

  Extent build(std::uint32_t pattern) && {
    const Piece whole = build_apart(tree_.root);
    link({whole.to, whole.to, Edge::Kind::kAccept, pattern});
    while (!lookarounds_.empty()) {
      const auto [id, test] = lookarounds_.back();
      lookarounds_.pop_back();
      build_lookaround(id, test);
    }
    nfa_.edges_.insert(nfa_.edges_.end(), reversed_.begin(), reversed_.end());
    return {whole.from, nfa_.state_count_};
  }

 private:
  // A node that is to lie between two states.
  struct Piece {
    NodeId id;
    State from;
    State to;
    std::optional<State> exit;  // for a round of a repeat: where to go instead if it takes nothing
  };

  // A test that holds wherever the end of a piece can be reached from the state.
  struct Watch {
    State state;
    std::uint32_t test;
  };

  // An atomic group, or a round with an exit. More is to be done with its edges once it has them
  // all.
  struct Enclosure {
    Piece piece;
    std::size_t first_edge;
    std::size_t pieces_outside;  // It is built when just so many are left.
  };

  State new_state() { return nfa_.state_count_++; }

  std::uint32_t number_of(const CharacterClass &characters) {
    constexpr std::size_t kBytesPerPart = 256;
    budget_.spend(kBytesPerPart);
    const auto [entry, is_new] = nfa_.class_numbers_.try_emplace(characters, nfa_.classes_.size());
    if (is_new) {
      budget_.charge(kBytesPerPart * characters.parts.size());
      nfa_.classes_.push_back(characters);
    }
    return entry->second;
  }

  std::uint32_t new_test(Test test) {
    nfa_.tests_.push_back(test);
    return static_cast<std::uint32_t>(nfa_.tests_.size() - 1);
  }

  void link(Edge edge, std::vector<Edge> &edges) {
    budget_.spend(8);
    budget_.charge(2 * sizeof(Edge));
    edges.push_back(edge);
  }
  void link(Edge edge) { link(edge, nfa_.edges_); }

  Piece build_apart(NodeId id) {
    const Piece whole{id, new_state(), new_state()};
    for (pieces_.push_back(whole); !pieces_.empty();) {
      const Piece piece = pieces_.back();
      pieces_.pop_back();
      build_piece(piece);
      for (; !enclosures_.empty() && enclosures_.back().pieces_outside == pieces_.size();
           enclosures_.pop_back()) {
        finish(enclosures_.back());
      }
    }
    return whole;
  }

  void enclose(Piece piece, NodeId inside) {
    enclosures_.push_back({piece, nfa_.edges_.size(), pieces_.size()});
    pieces_.push_back({inside, piece.from, piece.to});
  }

  void finish(const Enclosure &enclosure) {
    if (enclosure.piece.exit) {
      return add_way_out(enclosure.piece, enclosure.first_edge);
    }
    if (!watches_.back().empty()) {
      add_sweep(add_mirror(enclosure.piece, enclosure.first_edge, watches_.back()), true,
                watches_.back());
    }
    watches_.pop_back();
  }

  void build_piece(Piece piece) {
    if (piece.exit) {
      return enclose(piece, piece.id);
    }
    const Node &node = tree_.nodes[piece.id];
    switch (node.kind) {
      case Node::Kind::kSequence:
        return build_sequence(node, piece);
      case Node::Kind::kChoice:
        return build_choice(node, piece);
      case Node::Kind::kRepeat:
        return build_repeat(node, piece);
      case Node::Kind::kAtomic:
        watches_.emplace_back();
        return enclose(piece, node.parts.front());
      case Node::Kind::kCharacter:
        return link({piece.from, piece.to, Edge::Kind::kCharacter, classes_[node.characters]});
      case Node::Kind::kTest:
        return link({piece.from, piece.to, node.negated ? Edge::Kind::kUnless : Edge::Kind::kIf,
                     test_of(piece.id)});
    }
  }

  void build_sequence(const Node &node, Piece piece) {
    if (node.parts.empty()) {
      link({piece.from, piece.to});
    }
    for (const NodeId &part : node.parts) {
      const State next = &part == &node.parts.back() ? piece.to : new_state();
      pieces_.push_back({part, std::exchange(piece.from, next), next});
    }
  }

  void build_choice(const Node &node, Piece piece) {
    for (const NodeId &part : node.parts) {
      const auto [first, others] =
          &part == &node.parts.back() ? std::pair(piece.from, piece.from) : fork(piece.from);
      pieces_.push_back({part, first, piece.to});
      piece.from = others;
    }
  }

  void build_repeat(const Node &node, Piece piece) {
    const bool loops = node.max == kNoBound;
    const auto may_leave = [&](State from) {
      const auto [first, second] = fork(from);
      link({node.lazy ? first : second, piece.to});
      return node.lazy ? second : first;
    };
    const std::optional<State> exit =
        node.may_have_empty_round && !watches_.empty() ? std::optional(piece.to) : std::nullopt;
    State at = piece.from;
    const std::uint32_t copies = loops ? std::max(node.min, 1U) : node.max;
    for (std::uint32_t copy = 0; copy < copies; ++copy) {
      at = copy < node.min ? at : may_leave(at);
      const State next = new_state();
      if (loops && copy + 1 == copies) {
        const State again = new_state();
        link({at, again});
        pieces_.push_back({node.parts.front(), again, next, exit});
        link({may_leave(next), again});
        return;
      }
      pieces_.push_back({node.parts.front(), std::exchange(at, next), next,
                         copy < node.min ? std::nullopt : exit});
    }
    link({at, piece.to});
  }

  // Where two ways on from a state begin. Their order counts only in an atomic group.
  std::pair<State, State> fork(State from) {
    if (watches_.empty()) {
      return {from, from};
    }
    const State first = new_state();
    const State second = new_state();
    link({from, first});
    link({from, second, Edge::Kind::kUnless, watch(first)});
    return {first, second};
  }

  std::uint32_t watch(State state) {
    return watches_.back().emplace_back(Watch{state, new_test({Condition::kAhead})}).test;
  }

  // The watch that the edge waits on, if it is one of these.
  static const Watch *watch_of(const Edge &edge, const std::vector<Watch> &watches) {
    const auto found = std::ranges::lower_bound(watches, edge.label, {}, &Watch::test);
    const bool waits =
        edge.kind == Edge::Kind::kUnless && found != watches.end() && found->test == edge.label;
    return waits ? &*found : nullptr;
  }

  // The state that stands for another in a copy of some edges.
  State copy_of(State state, std::map<State, State> &copies) {
    budget_.spend(32);
    const auto [entry, is_new] = copies.try_emplace(state);
    return is_new ? entry->second = new_state() : entry->second;
  }

  // A backtracking matcher leaves a repeat after a round that takes nothing. So the round begins in
  // a copy of its edges, which are the last ones. A character leads from there into the original.
  void add_way_out(Piece round, std::size_t first_edge) {
    std::map<State, State> copies{{round.from, round.from}, {round.to, round.exit.value_or(0)}};
    const State unreached = new_state();
    for (std::size_t index = first_edge, end = nfa_.edges_.size(); index < end; ++index) {
      Edge edge = nfa_.edges_[index];
      nfa_.edges_[index].from = edge.from == round.from ? unreached : edge.from;
      if (const Watch *own = watch_of(edge, watches_.back())) {
        edge.label = watch(copy_of(own->state, copies));
      }
      edge.from = copy_of(edge.from, copies);
      edge.to = edge.kind == Edge::Kind::kCharacter ? edge.to : copy_of(edge.to, copies);
      link(edge);
    }
  }

  std::uint32_t test_of(NodeId id) {
    const Node &node = tree_.nodes[id];
    const Node &looked_for = node.parts.empty() ? node : tree_.nodes[node.parts.front()];
    const bool has_class =
        looked_for.kind == Node::Kind::kCharacter || node.condition == Condition::kClassEdge;
    if (node.parts.empty() || has_class) {
      const std::uint32_t characters = has_class ? classes_[looked_for.characters] : 0;
      const auto [entry, is_new] = nfa_.test_numbers_.try_emplace({node.condition, characters});
      return is_new ? entry->second = new_test({node.condition, characters}) : entry->second;
    }
    const auto [entry, is_new] = swept_tests_.try_emplace(id);
    if (is_new) {
      entry->second = new_test({node.condition});
      lookarounds_.emplace_back(id, entry->second);
    }
    return entry->second;
  }

  void build_lookaround(NodeId id, std::uint32_t test) {
    const std::size_t first_edge = nfa_.edges_.size();
    const Piece inside = build_apart(tree_.nodes[id].parts.front());
    const Edge accept{inside.to, inside.to, Edge::Kind::kAccept, test};
    const State backwards = add_mirror(inside, first_edge, {{inside.from, test}});
    link(accept);
    const bool is_ahead = tree_.nodes[id].condition == Condition::kAhead;
    add_sweep(is_ahead ? backwards : inside.from, is_ahead, {{inside.from, test}});
    nfa_.sweeps_.back().probe = is_ahead ? inside.from : backwards;
  }

  // Adds the piece's edges, which are the last ones, in reverse, and gives where they begin. A way
  // that its own tests bar reaches the end only if another does, so a sweep can do without them.
  State add_mirror(Piece piece, std::size_t first_edge, const std::vector<Watch> &watches) {
    std::map<State, State> mirrors;
    const auto mirror = [&](State state) { return copy_of(state, mirrors); };
    for (const auto [state, test] : watches) {
      link({mirror(state), mirror(state), Edge::Kind::kAccept, test}, reversed_);
    }
    for (const Edge &edge : std::span(nfa_.edges_).subspan(first_edge)) {
      const bool is_own = watch_of(edge, watches) != nullptr;
      link({mirror(edge.to), mirror(edge.from), is_own ? Edge::Kind::kFree : edge.kind, edge.label},
           reversed_);
    }
    return mirror(piece.to);
  }

  // The sweep may come to the state after any text.
  void add_sweep(State state, bool backwards, const std::vector<Watch> &watches) {
    const State entry = new_state();
    link({entry, entry, Edge::Kind::kCharacter, number_of({.negated = true})}, reversed_);
    link({entry, state}, reversed_);
    for (const Watch &watch : watches) {
      nfa_.tests_[watch.test].sweep = nfa_.sweeps_.size();
    }
    nfa_.sweeps_.push_back({entry, backwards, watches.front().test});
  }

  Nfa &nfa_;
  const SyntaxTree &tree_;
  Budget &budget_;
  std::vector<std::uint32_t> classes_;       // the automaton's number for each of the tree's
  std::vector<Piece> pieces_;                // that are still to be built
  std::vector<Enclosure> enclosures_;        // those about the piece in hand
  std::vector<std::vector<Watch>> watches_;  // for each atomic group among them
  std::vector<std::pair<NodeId, std::uint32_t>>
      lookarounds_;                              // still to be built, with their tests
  std::map<NodeId, std::uint32_t> swept_tests_;  // which the copies of a repeated node share
  std::vector<Edge> reversed_;  // of sweeps, kept apart so that a piece's own edges lie together
};

void Nfa::add(std::uint32_t pattern, const SyntaxTree &tree, Budget &budget) {
  patterns_.resize(pattern);
  patterns_.push_back(Builder(*this, tree, budget).build(pattern));
}

void Nfa::finish(Budget &budget) {
  class_numbers_.clear();
  test_numbers_.clear();
  budget.spend(4 * edges_.size());
  first_edges_.assign(state_count_ + 1, 0);
  for (const Edge &edge : edges_) {
    ++first_edges_[edge.from];
  }
  std::partial_sum(first_edges_.begin(), first_edges_.end(), first_edges_.begin());
  std::vector<Edge> sorted(edges_.size());
  for (const Edge &edge : edges_) {
    sorted[--first_edges_[edge.from]] = edge;
  }
  edges_ = std::move(sorted);

  std::fill_n(columns_.begin(), kAscii, 1);
  column_count_ = 2;
  for (const CharacterClass &characters : classes_) {
    budget.spend(kAscii * (1 + characters.parts.size()));
    std::array<std::array<std::uint8_t, 2>, kAscii + 1> halves{};  // of each column so far
    std::bitset<kAscii> &members = ascii_members_.emplace_back();
    column_count_ = 1;
    for (char32_t byte = 0; byte < kAscii; ++byte) {
      members[byte] = characters.contains(byte);
      std::uint8_t &half = halves[columns_[byte]][members[byte] ? 1 : 0];
      half = half != 0 ? half : static_cast<std::uint8_t>(column_count_++);
      columns_[byte] = half;
    }
  }
}

// It takes every test to hold.
void Nfa::for_each_opening(std::uint32_t pattern, Budget &budget,
                           const std::function<void(Ascii, Ascii)> &visit) const {
  const auto for_each_last_edge = [&](State from, auto take) {
    FlatMap seen(budget);
    for (Vec<State> open({from}, &budget); !open.empty();) {
      const State state = open.back();
      open.pop_back();
      for (const Edge &edge : edges_from(state)) {
        budget.spend(4);
        if (edge.kind == Edge::Kind::kCharacter || edge.kind == Edge::Kind::kAccept) {
          take(edge);
        } else if (seen.try_emplace(edge.to, 0).second) {
          open.push_back(edge.to);
        }
      }
    }
  };
  if (pattern >= patterns_.size() || patterns_[pattern].entry == patterns_[pattern].end) {
    return;
  }
  constexpr std::size_t kMostLookedPast = 256;  // first characters, which keeps the work linear
  std::size_t firsts = 0;
  for_each_last_edge(patterns_[pattern].entry, [&](const Edge &first) {
    if (first.kind == Edge::Kind::kAccept) {
      return;
    }
    Ascii second = ++firsts > kMostLookedPast ? ~Ascii() : Ascii();
    if (second.none()) {
      for_each_last_edge(first.to, [&](const Edge &next) {
        second |= next.kind == Edge::Kind::kAccept ? ~Ascii() : ascii_members_[next.label];
      });
    }
    visit(ascii_members_[first.label], second);
  });
}

}  // namespace intarsia::regex
