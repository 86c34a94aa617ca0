#include "abi/pattern/nfa.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

namespace intarsia::regex {

// Adds one pattern, from the top down. A node's edges lead from one given state to another, and
// none enters the first or leaves the second, so alternatives can share both.
class Nfa::Builder {
 public:
  Builder(Nfa &nfa, const SyntaxTree &tree, Budget &budget)
      : nfa_(nfa),
        tree_(tree),
        budget_(budget),
        first_class_(static_cast<std::uint32_t>(nfa.classes_.size())) {
    constexpr std::size_t kBytesPerClass = 128;
    budget.charge(kBytesPerClass * tree.classes.size());
    nfa.classes_.insert(nfa.classes_.end(), tree.classes.begin(), tree.classes.end());
  }

  Pattern build() && {
    const Piece whole = build_apart(tree_.root);
    link({whole.to, whole.to, Edge::Kind::kAccept,
          static_cast<std::uint32_t>(nfa_.patterns_.size())});
    while (!lookarounds_.empty()) {
      const auto [id, test] = lookarounds_.back();
      lookarounds_.pop_back();
      build_lookaround(id, test);
    }
    nfa_.edges_.insert(nfa_.edges_.end(), reversed_.begin(), reversed_.end());
    Pattern pattern{whole.from};
    for (auto &[id, sweep] : sweeps_) {
      pattern.sweeps.push_back(std::move(sweep));
    }
    return pattern;
  }

 private:
  // A node that is to lie between two states.
  struct Piece {
    NodeId id;
    State from;
    State to;
  };

  // A test that holds wherever the end of a piece can be reached from the state.
  struct Watch {
    State state;
    std::uint32_t test;
  };

  struct AtomicGroup {
    Piece piece;
    std::size_t first_edge;
    std::size_t pieces_outside;  // It is built when just so many are left.
    std::vector<Watch> watches;
  };

  State new_state() { return nfa_.state_count_++; }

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
      for (; !atomic_.empty() && atomic_.back().pieces_outside == pieces_.size();
           atomic_.pop_back()) {
        add_backward_sweep(atomic_.back().piece, atomic_.back().first_edge, atomic_.back().watches);
      }
    }
    return whole;
  }

  void build_piece(Piece piece) {
    const Node &node = tree_.nodes[piece.id];
    switch (node.kind) {
      case Node::Kind::kSequence:
        return build_sequence(node, piece);
      case Node::Kind::kChoice:
        return build_choice(node, piece);
      case Node::Kind::kRepeat:
        return build_repeat(node, piece);
      case Node::Kind::kAtomic:
        atomic_.push_back({piece, nfa_.edges_.size(), pieces_.size()});
        return pieces_.push_back({node.parts.front(), piece.from, piece.to});
      case Node::Kind::kCharacter:
        return link({piece.from, piece.to, Edge::Kind::kCharacter, first_class_ + node.characters});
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
    State at = piece.from;
    const std::uint32_t copies = loops ? std::max(node.min, 1U) : node.max;
    for (std::uint32_t copy = 0; copy < copies; ++copy) {
      at = copy < node.min ? at : may_leave(at);
      const State next = new_state();
      if (loops && copy + 1 == copies) {
        const State again = new_state();
        link({at, again});
        pieces_.push_back({node.parts.front(), again, next});
        link({may_leave(next), again});
        return;
      }
      pieces_.push_back({node.parts.front(), std::exchange(at, next), next});
    }
    link({at, piece.to});
  }

  // Where two ways on from a state begin. Their order counts only in an atomic group.
  std::pair<State, State> fork(State from) {
    if (atomic_.empty()) {
      return {from, from};
    }
    const State first = new_state();
    const State second = new_state();
    const std::uint32_t test = new_test({.condition = Condition::kAhead, .is_swept = true});
    atomic_.back().watches.push_back({first, test});
    link({from, first});
    link({from, second, Edge::Kind::kUnless, test});
    return {first, second};
  }

  // The copies of a repeated node share its test.
  std::uint32_t test_of(NodeId id) {
    const auto [entry, is_new] = tests_.try_emplace(id);
    if (is_new) {
      const Node &node = tree_.nodes[id];
      const Node &looked_for = node.parts.empty() ? node : tree_.nodes[node.parts.front()];
      const bool is_swept = !node.parts.empty() && looked_for.kind != Node::Kind::kCharacter;
      entry->second = new_test({node.condition, first_class_ + looked_for.characters, is_swept});
      if (is_swept) {
        lookarounds_.emplace_back(id, entry->second);
      }
    }
    return entry->second;
  }

  void build_lookaround(NodeId id, std::uint32_t test) {
    const std::size_t first_edge = nfa_.edges_.size();
    const Piece inside = build_apart(tree_.nodes[id].parts.front());
    if (tree_.nodes[id].condition == Condition::kAhead) {
      add_backward_sweep({id, inside.from, inside.to}, first_edge, {{inside.from, test}});
      nfa_.edges_.resize(first_edge);
    } else {
      link({inside.to, inside.to, Edge::Kind::kAccept, test});
      sweeps_.emplace(id, Sweep{from_anywhere(inside.from), false, {test}});
    }
  }

  // The piece's edges are the last ones. A way that its own tests bar reaches the end only if
  // another does, so the sweep can do without them.
  void add_backward_sweep(Piece piece, std::size_t first_edge, const std::vector<Watch> &watches) {
    std::map<State, State> mirrors;
    const auto mirror = [&](State state) {
      const auto [entry, is_new] = mirrors.try_emplace(state);
      return is_new ? entry->second = new_state() : entry->second;
    };
    Sweep sweep{from_anywhere(mirror(piece.to)), true};
    for (const auto [state, test] : watches) {
      link({mirror(state), mirror(state), Edge::Kind::kAccept, test}, reversed_);
      sweep.tests.push_back(test);
    }
    for (const Edge &edge : std::span(nfa_.edges_).subspan(first_edge)) {
      const bool is_own =
          edge.kind == Edge::Kind::kUnless && std::ranges::binary_search(sweep.tests, edge.label);
      link({mirror(edge.to), mirror(edge.from), is_own ? Edge::Kind::kFree : edge.kind, edge.label},
           reversed_);
    }
    sweeps_.emplace(piece.id, std::move(sweep));
  }

  // A state that leads to the given one after any text.
  State from_anywhere(State state) {
    const State entry = new_state();
    const auto any = static_cast<std::uint32_t>(nfa_.classes_.size());
    nfa_.classes_.push_back({.negated = true});
    link({entry, entry, Edge::Kind::kCharacter, any}, reversed_);
    link({entry, state}, reversed_);
    return entry;
  }

  Nfa &nfa_;
  const SyntaxTree &tree_;
  Budget &budget_;
  std::uint32_t first_class_;
  std::vector<Piece> pieces_;        // that are still to be built
  std::vector<AtomicGroup> atomic_;  // those about the piece in hand
  std::vector<std::pair<NodeId, std::uint32_t>>
      lookarounds_;  // still to be built, with their tests
  std::map<NodeId, std::uint32_t> tests_;
  std::multimap<NodeId, Sweep> sweeps_;
  std::vector<Edge> reversed_;  // of sweeps, kept apart so that a piece's own edges lie together
};

void Nfa::add(const SyntaxTree &tree, Budget &budget) {
  patterns_.push_back(Builder(*this, tree, budget).build());
}

void Nfa::finish(Budget &budget) {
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

  constexpr char32_t kAscii = 0x80;
  std::fill_n(columns_.begin(), kAscii, 1);
  column_count_ = 2;
  for (const CharacterClass &characters : classes_) {
    budget.spend(kAscii * (1 + characters.parts.size()));
    std::array<std::array<std::uint8_t, 2>, kAscii + 1> halves{};  // of each column so far
    column_count_ = 1;
    for (char32_t byte = 0; byte < kAscii; ++byte) {
      std::uint8_t &half = halves[columns_[byte]][characters.contains(byte) ? 1 : 0];
      half = half != 0 ? half : static_cast<std::uint8_t>(column_count_++);
      columns_[byte] = half;
    }
  }
}

}  // namespace intarsia::regex
