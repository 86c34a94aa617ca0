#include "backends/chart/chart.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <span>
#include <utility>

namespace intarsia::chart {

Chart::Chart(const RuleTrie &trie, const Labels &labels, Budget &budget)
    : trie_(trie),
      labels_(labels),
      budget_(budget),
      vertices_(budget),
      matcher_(trie, labels, vertices_, budget),
      history_(budget),
      images_(budget),
      results_(&budget),
      frames_(&budget),
      front_(&budget),
      moves_(&budget),
      agenda_(&budget),
      slots_(&budget),
      sorted_(&budget) {}

bool Chart::build(Detail detail) {
  return try_build(std::numeric_limits<std::size_t>::max(), detail) == true;
}

std::optional<bool> Chart::try_build(std::size_t max_moves, Detail detail) {
  vertices_.clear();
  history_.reset(detail);
  images_.clear();
  results_.clear();
  frames_.clear();
  front_.clear();
  moves_.clear();
  agenda_.clear();
  slots_.assign(labels_.size(), kNone);
  moves_taken_ = 0;
  max_moves_ = max_moves;

  root_ = kEnd;
  for (Label token = labels_.end_mark() + 1; token-- > 0;) {
    const Call call = enter(root_);
    history_.add_outermost(call);
    moves_.push_back({token, kNone, kDone, root_});
    run();
    if (!frames_.empty()) {
      return std::nullopt;
    }
    root_ = results_[call];
  }
  const Call goal = enter_image(kAxioms, root_);
  history_.add_outermost(goal);
  run();
  return frames_.empty() ? std::optional(results_[goal] != kNoPaths) : std::nullopt;
}

Call Chart::enter(Vertex vertex) {
  const auto call = static_cast<Call>(results_.size());
  if (call == kNone) {
    throw LimitReached(INTARSIA_REASON_MEMORY_LIMIT);
  }
  results_.push_back(kNoPaths);
  frames_.push_back({.call = call,
                     .source = {kNone, vertex},
                     .front_base = static_cast<std::uint32_t>(front_.size()),
                     .moves_base = moves_.size(),
                     .agenda_base = agenda_.size()});
  return call;
}

Call Chart::enter_image(Node state, Vertex vertex) {
  const Call call = enter(vertex);
  matcher_.find_moves(state, vertices_.edges(vertex), moves_);
  return call;
}

void Chart::run() {
  while (!frames_.empty() && moves_taken_ <= max_moves_) {
    budget_.spend(8);
    const Frame &frame = frames_.back();
    if (moves_.size() > frame.moves_base) {
      take_move();
    } else if (agenda_.size() > frame.agenda_base) {
      read_next_edge();
    } else {
      leave();
    }
  }
}

// Takes the top move. If the image behind it is not known yet, begins that and leaves the move.
void Chart::take_move() {
  const Move move = moves_.back();
  Call inner = kNone;
  if (move.next != kDone) {
    const auto [call, is_new] =
        images_.try_emplace(pair_key(move.next, move.rest), static_cast<Call>(results_.size()));
    if (is_new) {
      enter_image(move.next, move.rest);
      return;
    }
    inner = call;
  }
  moves_.pop_back();
  ++moves_taken_;
  const Vertex behind = inner == kNone ? move.rest : results_[inner];
  if (move.written == kNone) {
    // Nothing is written, so what lay behind comes to the front. Uniting may move the edges.
    for (std::size_t i = 0; i < vertices_.edges(behind).size(); ++i) {
      budget_.spend(2);
      extend_front(vertices_.edges(behind)[i], true, move, inner);
    }
  } else if (behind != kNoPaths) {
    extend_front({move.written, behind}, false, move, inner);
  }
}

// An edge from a closed vertex needs no reading: its closure comes with it.
void Chart::extend_front(Edge edge, bool is_closed, const Move &move, Call inner) {
  const Frame &frame = frames_.back();
  std::uint32_t &slot = slots_[edge.label];
  if (slot == kNone || slot < frame.front_base) {
    front_.push_back({{edge.label, kNoPaths}, kNoPaths, slot});
    slot = static_cast<std::uint32_t>(front_.size() - 1);
  }
  FrontEdge &held = front_[slot];
  const Vertex united = vertices_.unite(held.edge.target, edge.target);
  const bool is_news = united != held.edge.target;
  if (history_.wants(is_news)) {
    history_.add(frame.call, edge.label, {edge.target, frame.source, move, inner});
  }
  held.edge.target = united;
  if (!is_news || is_closed) {
    return;
  }
  if (held.unread == kNoPaths) {
    agenda_.push_back(pair_key(labels_[edge.label].end, edge.label));
    std::ranges::push_heap(std::span(agenda_).subspan(frame.agenda_base), std::greater());
  }
#ifdef FULL
  held.unread = united;
#else
  held.unread = vertices_.unite(held.unread, edge.target);
#endif
}

// A move never writes a label that ends before the one it read first. So in order of their ends,
// most edges are complete by the time they are read, and are read once.
void Chart::read_next_edge() {
  Frame &frame = frames_.back();
  std::ranges::pop_heap(std::span(agenda_).subspan(frame.agenda_base), std::greater());
  const auto label = static_cast<Label>(agenda_.back());
  agenda_.pop_back();
  frame.source = {label, std::exchange(front_[slots_[label]].unread, kNoPaths)};
  matcher_.find_moves(kRules, {&frame.source, 1}, moves_);
}

void Chart::leave() {
  const Frame &frame = frames_.back();
  sorted_.clear();
  for (const FrontEdge &held : std::span(front_).subspan(frame.front_base)) {
    sorted_.push_back(held.edge);
    slots_[held.edge.label] = held.shadowed;
  }
  std::ranges::sort(sorted_, {}, &Edge::label);
  results_[frame.call] = vertices_.intern(sorted_);
  front_.resize(frame.front_base);
  frames_.pop_back();
}

}  // namespace intarsia::chart
