#include "backends/engines/collapsing_chart/chart/chart.h"

#include <algorithm>
#include <functional>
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
      pruner_(labels, vertices_, meter_, budget),
      history_(budget),
      images_(budget),
      results_(&budget),
      calls_(&budget),
      frames_(&budget),
      front_(&budget),
      moves_(&budget),
      agenda_(&budget),
      slots_(&budget),
      sorted_(&budget) {}

bool Chart::build(Detail detail) {
  begin(detail);
  return resume(kNoLimit) == true;
}

void Chart::begin(Detail detail) {
  meter_.reset();
  vertices_.clear();
  pruner_.reset(order_);
  history_.reset(detail);
  images_.clear();
  frames_.clear();
  front_.clear();
  moves_.clear();
  agenda_.clear();
  slots_.clear();
  // The first call stands for the position behind the end mark.
  results_.assign(1, kEnd);
  calls_.assign(labels_.tokens().back().to + 1, kNone);
  calls_.back() = 0;
  goal_call_ = kNone;
  tokens_left_ = labels_.tokens().size();
}

std::optional<bool> Chart::resume(std::size_t max_work) {
  while (meter_.spent() <= max_work) {
    meter_.spend(8);
    if (!frames_.empty()) {
      const Frame &frame = frames_.back();
      if (moves_.size() > frame.moves_base) {
        take_move();
      } else if (agenda_.size() > frame.agenda_base) {
        read_next_edge();
      } else {
        leave();
      }
    } else if (tokens_left_ > 0) {
      enter_position();
    } else if (goal_call_ == kNone && root() != kNoPaths) {
      goal_call_ = next_number(results_.size());
      enter_image(kAxioms, root());
    } else {
      return goal_call_ != kNone && results_[goal_call_] != kNoPaths;
    }
  }
  return std::nullopt;
}

// Takes the last tokens that are left, those of one position, and puts each before its sequel.
void Chart::enter_position() {
  const std::span<const Token> tokens = labels_.tokens();
  const std::uint32_t position = tokens[tokens_left_ - 1].from;
  calls_[position] = next_number(results_.size());
  enter(kNoPaths);
  while (tokens_left_ > 0 && tokens[tokens_left_ - 1].from == position) {
    const Token &token = tokens[--tokens_left_];
    moves_.push_back({token.label, kNone, kDone, forms_from(token.to)});
  }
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
  } else if (const Vertex allowed = pruner_.allowed_behind(move.written, behind);
             allowed != kNoPaths) {
    extend_front({move.written, allowed}, false, move, inner);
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
  if (!is_news || is_closed || !trie_.may_begin_rule(labels_[edge.label].symbol)) {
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

void Chart::leave() {
  const Frame &frame = frames_.back();
  if (front_.size() == frame.front_base + 1) {
    slots_[front_.back().edge.label] = front_.back().shadowed;
    results_[frame.call] = vertices_.intern({&front_.back().edge, 1});
  } else if (front_.size() > frame.front_base) {
    sorted_.clear();
    for (const FrontEdge &held : std::span(front_).subspan(frame.front_base)) {
      sorted_.push_back(held.edge);
      slots_[held.edge.label] = held.shadowed;
    }
    std::ranges::sort(sorted_, {}, &Edge::label);
    results_[frame.call] = vertices_.intern(sorted_);
  }
  front_.resize(frame.front_base);
  frames_.pop_back();
}

}  // namespace intarsia::chart
