#include "backends/engines/context_free/lr/lr_order.h"

#include <algorithm>
#include <utility>

namespace intarsia::context_free {
namespace {

constexpr std::uint32_t kSlot = LrRoutes::kOpenSlot;

void append(Vec<std::uint32_t> &words, Words more) {
  for (const std::uint32_t word : more) {
    words.push_back(word);
  }
}

}  // namespace

LrOrder::LrOrder(const WrittenOrder &order, LrTrace &trace, Budget &budget)
    : order_(order),
      trace_(trace),
      budget_(budget),
      routes_(order, budget),
      moves_(&budget),
      futures_(&budget),
      spare_(&budget),
      within_(&budget),
      before_(&budget),
      common_(&budget),
      cells_(budget) {}

bool LrOrder::pick_best(const Input &input, const StepOf &step_of) {
  weighted_ = input.has_weights() ? &input.lattice() : nullptr;
  vertex_ = input.length() + 1;
  spare_.clear();
  for (Future &future : futures_) {
    spare_.push_back(&future);
  }
  within_.clear();
  cells_.clear();
  common_.assign(2, kSlot);  // for the start symbol and the end marker
  Future start(budget_);
  start.shared = common_.size();
  Future &last = spare_future() = start;
  before_.assign(1, &last);

  for (std::uint32_t index = trace_.moves().size(); index-- > 0;) {
    const LrRoutes::Move *move = move_of(trace_.moves()[index], step_of);
    if (move == nullptr || move->has_cycle) {
      return false;
    }
    vertex_ -= move->advance;
    if (before_.size() == 1 && take_shortcut(*move, trace_.moves()[index])) {
      continue;
    }
    share_slots();
    if (!undo_move(*move)) {
      return false;
    }
    if (before_.size() == 1) {
      settle(index);
    }
  }
  trace_.adopt_parse();
  return true;
}

const LrRoutes::Move *LrOrder::move_of(std::uint32_t link, const StepOf &step_of) {
  if (link >= moves_.size()) {
    moves_.resize(trace_.link_count());
  }
  if (!moves_[link]) {
    const LrStep *step = step_of(link);
    if (step == nullptr) {
      return nullptr;
    }
    moves_[link] = routes_.add_move(*step);
  }
  return &*moves_[link];
}

// Most of a text leaves no choice, and the only future has nothing to be compared with.
bool LrOrder::take_shortcut(const LrRoutes::Move &move, std::uint32_t &link) {
  Future &future = *before_.front();
  const LrRoutes::Shortcut shortcut = routes_.shortcut(move, future.at, trace_);
  if (shortcut.link == LrRoutes::kNoLink) {
    return false;
  }
  budget_.spend(8 * shortcut.edge_count);
  for (const LrRoutes::Edge &edge : routes_.edges_of(shortcut)) {
    undo(edge, future);
  }
  future.at = shortcut.source;
  link = shortcut.link;
  return true;
}

// The highest point goes first, so that all the futures of a point have met before it is left.
bool LrOrder::undo_move(const LrRoutes::Move &move) {
  within_.swap(before_);
  for (Future *future : within_) {
    future->at = routes_.result(move, future->at);
    future->route = LrRoutes::kNoEdges;
  }
  if (within_.size() > 1) {
    std::ranges::sort(within_, {}, &Future::at);
  }
  while (!within_.empty()) {
    Future &last = *within_.back();
    within_.pop_back();
    const std::span<const LrRoutes::Edge> edges = routes_.edges_into(last.at);
    for (const LrRoutes::Edge &edge : edges) {
      budget_.spend(8 + last.own.size() / 8);
      Future &future = &edge == &edges.back() ? last : spare_future() = last;
      future.route = routes_.extend(future.route, edge);
      if (edge.action.from == LrStep::kNothing) {
        cells_.push({routes_.link_of(future.route, trace_), future.links});
        future.links = cells_.size() - 1;
        future.at = edge.source;
        before_.push_back(&future);
        continue;
      }
      undo(edge, future);
      if (!offer(future)) {
        return false;
      }
    }
  }
  return true;
}

void LrOrder::undo(const LrRoutes::Edge &edge, Future &future) {
  const auto &[from, reduction, terminal, length] = edge.action;
  future.at = from;
  if (reduction != nullptr) {
    future.log_weight += edge.log_weight;
    append(future.own, routes_.slot_words(edge));
    append(future.next, routes_.trailing_words(edge));
    if (reduction->length == 0) {
      close_slot(future);
    }
    return;
  }
  const bool is_end_marker = terminal >= order_.grammar().symbol_count();
  if (weighted_ != nullptr && !is_end_marker) {
    future.log_weight += weighted_->find(vertex_, vertex_ + length, terminal)->log_weight;
  }
  future.next.clear();
  future.next.push_back(order_.word_of(terminal, length));
  close_slot(future);
}

// The entry on top proves to be a terminal or empty, so its words come next.
void LrOrder::close_slot(Future &future) {
  for (;; budget_.spend()) {
    std::uint32_t last = 0;
    if (future.own.empty()) {
      last = common_[--future.shared];
    } else {
      last = future.own.back();
      future.own.pop_back();
    }
    if (last == kSlot) {
      return;
    }
    future.next.push_back(last);
  }
}

// Keeps the better future of a point. False if there is no telling which that is.
bool LrOrder::offer(Future &future) {
  if (within_.empty()) {
    within_.push_back(&future);
    return true;
  }
  const auto place = std::ranges::lower_bound(within_, future.at, {}, &Future::at);
  if (place == within_.end() || (*place)->at != future.at) {
    within_.insert(place, &future);
    return true;
  }
  const std::optional<bool> wins = is_better(future, **place);
  spare_.push_back(wins == true ? std::exchange(*place, &future) : &future);
  return wins.has_value();
}

// Past the last word it gives the beginning of a slot.
std::uint32_t LrOrder::word(const Future &future, std::size_t index) const {
  if (index < future.shared) {
    return common_[index];
  }
  return index - future.shared < future.own.size() ? future.own[index - future.shared] : kSlot;
}

std::optional<bool> LrOrder::is_better(const Future &a, const Future &b) const {
  if (outweighs(a.log_weight, b.log_weight) || outweighs(b.log_weight, a.log_weight)) {
    return a.log_weight > b.log_weight;
  }
  const std::size_t end = std::max(a.shared + a.own.size(), b.shared + b.own.size());
  for (std::size_t index = std::min(a.shared, b.shared); index < end; ++index, budget_.spend()) {
    const std::uint32_t of_a = word(a, index);
    const std::uint32_t of_b = word(b, index);
    if (of_a == of_b) {
      continue;
    }
    if (of_a != kSlot && of_b != kSlot) {
      return of_a < of_b;
    }
    const std::optional<bool> longer_wins = wins_by_recursion(of_a == kSlot ? b : a, index);
    return longer_wins ? std::optional(*longer_wins == (of_b == kSlot)) : std::nullopt;
  }
  return std::lexicographical_compare(a.next.rbegin(), a.next.rend(), b.next.rbegin(),
                                      b.next.rend());
}

// The future has further rules in a slot. If they are all one rule, the first difference is between
// that and some other rule of its head, whatever lies inside the entry.
std::optional<bool> LrOrder::wins_by_recursion(const Future &longer, std::size_t from) const {
  const std::uint32_t rule = word(longer, from);
  for (; word(longer, from) == rule; ++from) {
    budget_.spend();
  }
  return word(longer, from) == kSlot && rule != WrittenOrder::kStop ? order_.prefers_recursion(rule)
                                                                    : std::nullopt;
}

// Moves what all futures have alike into `common_`, so that they are cheap to copy and to compare.
void LrOrder::share_slots() {
  const Future &first = *before_.front();
  const double base = first.log_weight;
  std::size_t most_shared = 0;
  auto alike = first.own.end();
  for (Future *future : before_) {
    future->log_weight -= base;  // Only differences count, and small numbers round least.
    most_shared = std::max(most_shared, future->shared);
    alike =
        future->shared != first.shared
            ? first.own.begin()
            : std::mismatch(first.own.begin(), alike, future->own.begin(), future->own.end()).first;
  }
  const auto count = alike - first.own.begin();
  common_.resize(most_shared);
  append(common_, {first.own.begin(), alike});
  for (Future *future : before_) {
    future->shared += count;
    future->own.erase(future->own.begin(), future->own.begin() + count);
  }
}

// One future is left, so its links from this move on are the best parse's.
void LrOrder::settle(std::uint32_t index) {
  for (std::uint32_t &cell = before_.front()->links; cell != kNoCell; cell = cells_[cell].later) {
    trace_.moves()[index++] = cells_[cell].link;
  }
  cells_.clear();
}

LrOrder::Future &LrOrder::spare_future() {
  if (spare_.empty()) {
    return futures_.emplace_back(budget_);
  }
  Future &future = *spare_.back();
  spare_.pop_back();
  return future;
}

}  // namespace intarsia::context_free
