#include "backends/engines/collapsing_chart/chart.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <span>
#include <utility>

#include "proto/base/flat_map.h"

namespace intarsia::chart {

Chart::Chart(const RuleTrie &trie, Labels &labels, Budget &budget)
    : trie_(trie),
      labels_(labels),
      meter_(budget),
      vertices_(meter_, budget),
      matcher_(trie, labels, vertices_, meter_, budget),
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

void Chart::reset(Detail detail) {
  meter_.reset();
  vertices_.clear();
  history_.reset(detail);
  images_.clear();
  results_.clear();
  frames_.clear();
  front_.clear();
  moves_.clear();
  agenda_.clear();
  slots_.clear();
  root_ = kEnd;
}

std::optional<bool> Chart::try_build(std::size_t max_work, Detail detail) {
  reset(detail);
  enter_outermost();
  while (meter_.spent() <= max_work) {
    meter_.spend(8);
    const Frame &frame = frames_.back();
    if (moves_.size() > frame.moves_base) {
      take_move();
    } else if (agenda_.size() > frame.agenda_base) {
      read_next_edge();
    } else if (const Vertex result = leave(); frames_.empty()) {
      if (history_.outermost().size() > labels_.end_mark() + 1) {
        return result != kNoPaths;
      }
      root_ = result;
      enter_outermost();
    }
  }
  return std::nullopt;
}

// Puts the next token before the root, from the end mark back. After the first, looks for an axiom.
void Chart::enter_outermost() {
  const auto tokens_done = static_cast<Label>(history_.outermost().size());
  history_.add_outermost(static_cast<Call>(results_.size()));
  if (tokens_done > labels_.end_mark()) {
    enter_image(kAxioms, root_);
    return;
  }
  enter(root_);
  moves_.push_back({labels_.end_mark() - tokens_done, kNone, kDone, root_});
}

void Chart::enter(Vertex vertex) {
  frames_.push_back({.call = next_number(results_.size()),
                     .source = {kNone, vertex},
                     .front_base = next_number(front_.size()),
                     .moves_base = moves_.size(),
                     .agenda_base = agenda_.size()});
  results_.push_back(kNoPaths);
}

void Chart::enter_image(Node state, Vertex vertex) {
  enter(vertex);
  matcher_.find_moves(state, vertices_.edges(vertex), moves_);
}

// Takes the top move. If the image behind it is not known yet, begins that and leaves the move.
void Chart::take_move() {
  const Move move = moves_.back();
  Call inner = kNone;
  if (move.next != kDone) {
    const auto [call, is_new] =
        images_.try_emplace(move.rest, move.next, static_cast<Call>(results_.size()));
    if (is_new) {
      enter_image(move.next, move.rest);
      return;
    }
    inner = call;
  }
  moves_.pop_back();
  const Vertex behind = inner == kNone ? move.rest : results_[inner];
  if (move.written == kNone) {
    // Nothing is written, so what lay behind comes to the front. Uniting may move the edges.
    for (std::size_t i = 0; i < vertices_.edges(behind).size(); ++i) {
      meter_.spend(2);
      extend_front(vertices_.edges(behind)[i], true, move, inner);
    }
  } else if (behind != kNoPaths) {
    extend_front({move.written, behind}, false, move, inner);
  }
}

// An edge from a closed vertex needs no reading: its closure comes with it.
void Chart::extend_front(Edge edge, bool is_closed, const Move &move, Call inner) {
  const Frame &frame = frames_.back();
  if (edge.label >= slots_.size()) {
    slots_.resize(labels_.size(), kNone);
  }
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
  held.unread = vertices_.unite(held.unread, edge.target);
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

Vertex Chart::leave() {
  const Frame &frame = frames_.back();
  sorted_.clear();
  for (const FrontEdge &held : std::span(front_).subspan(frame.front_base)) {
    sorted_.push_back(held.edge);
    slots_[held.edge.label] = held.shadowed;
  }
  std::ranges::sort(sorted_, {}, &Edge::label);
  const Vertex result = vertices_.intern(sorted_);
  results_[frame.call] = result;
  front_.resize(frame.front_base);
  frames_.pop_back();
  return result;
}

}  // namespace intarsia::chart
