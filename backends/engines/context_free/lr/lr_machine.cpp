#include "backends/engines/context_free/lr/lr_machine.h"

#include <algorithm>
#include <array>

namespace intarsia::context_free {
namespace {

constexpr std::size_t kMoveWork = 64;
constexpr std::size_t kTokensAtOnce = 4096;  // between two visits to the budget

// An explanation tries each symbol, and starts each trial from a copy of the frames.
constexpr std::size_t kExplanationWork = 1 << 17;
constexpr std::size_t kExplanationWorkPerToken = 256;

void append_stack(Vec<std::uint32_t> &set, std::uint32_t wait, Words lower, Words upper) {
  set.push_back(wait);
  set.push_back(static_cast<std::uint32_t>(lower.size() + upper.size()));
  set.insert(set.end(), lower.begin(), lower.end());
  set.insert(set.end(), upper.begin(), upper.end());
}

}  // namespace

LrMachine::LrMachine(const LrGrammar &grammar, std::uint32_t frame_depth, BuildQuota &quota,
                     Budget &budget)
    : grammar_(grammar),
      frame_depth_(frame_depth),
      end_letter_(grammar.origin().token_id_count()),
      quota_(quota),
      budget_(budget),
      step_(grammar, quota, budget),
      trace_(budget),
      table_(grammar.origin(), budget),
      detours_(&budget),
      causes_(&budget),
      letters_(budget),
      windows_(budget),
      frames_(budget),
      spills_(budget),
      deepened_(budget),
      words_(&budget),
      expected_(&budget),
      stack_(budget) {
  letters_.add(std::array{grammar.end_marker(), 1U});
  append_stack(words_, 0, {}, std::array{LrStates::kInitial});
  add_window();
}

LrMachine::Outcome LrMachine::run(const Input &input, bool traced) {
  begin(traced);
  Outcome outcome = Outcome::kAlive;
  if (input.is_lattice()) {
    const Lattice &lattice = input.lattice();
    while (outcome == Outcome::kAlive && vertex_ < lattice.length()) {
      outcome = read(letter_of(lattice.from(static_cast<std::uint32_t>(vertex_))));
    }
  } else {
    trace_.moves().make_room(traced ? input.size() : 0);
    outcome = read(input.tokens());
  }
  return outcome == Outcome::kAlive ? read(end_letter_) : outcome;
}

// Few runs need to know every way through a move, so a move's step is run again when one does.
bool LrMachine::pick_best(const Input &input, const WrittenOrder &order) {
  const auto step_of = [this](std::uint32_t link) {
    return run_step(causes_[link]) == LrStep::Outcome::kDone ? &step_ : nullptr;
  };
  return (order_ ? *order_ : order_.emplace(order, trace_, budget_)).pick_best(input, step_of);
}

// At each vertex it tries the end marker, and goes back. A stack that waits for a later vertex
// survives that, which only leaves an end standing.
void LrMachine::rule_out_ends(const Lattice &lattice, std::span<std::uint8_t> ends) {
  begin(false);
  Vec<std::uint32_t> frames(&budget_);
  for (std::size_t done = 0; done < ends.size();) {
    const auto vertex = static_cast<std::uint32_t>(vertex_);
    std::ranges::fill(ends.subspan(done, vertex - done), 0);
    done = vertex + std::size_t{1};
    if (ends[vertex] != 0) {
      const std::uint32_t window = window_;
      frames.assign(stack_.begin(), stack_.end());
      budget_.spend(frames.size());
      ends[vertex] = read(end_letter_) == Outcome::kDead ? 0 : 1;
      window_ = window;
      vertex_ = vertex;
      stack_.extend_to(std::ranges::copy(frames, stack_.begin()).out);
    }
    const Outcome outcome =
        vertex < lattice.length() ? read(letter_of(lattice.from(vertex))) : Outcome::kDead;
    if (outcome != Outcome::kAlive) {
      std::ranges::fill(ends.subspan(outcome == Outcome::kDead ? done : ends.size()), 0);
      return;
    }
  }
}

// An LR parser stops at the first token that no sentence can have, as every symbol is productive.
std::optional<Rejection> LrMachine::explain(Symbols tokens) {
  if (run(tokens, false) != Outcome::kDead) {
    return std::nullopt;
  }
  const std::size_t position = vertex_;
  begin(false);
  if (read(tokens.first(position)) != Outcome::kAlive ||
      (kMoveWork + stack_.size()) * end_letter_ >
          kExplanationWork + kExplanationWorkPerToken * position) {
    return std::nullopt;
  }
  const std::uint32_t window = window_;
  const Vec<std::uint32_t> frames(stack_.begin(), stack_.end(), &budget_);
  Rejection rejection{.position = position};
  expected_.clear();
  for (std::uint32_t letter = 0; letter <= end_letter_; ++letter) {
    if (letter + 1 < end_letter_ && !grammar_.origin().is_terminal(letter)) {
      continue;
    }
    budget_.spend(frames.size());
    window_ = window;
    stack_.extend_to(std::ranges::copy(frames, stack_.begin()).out);
    const Outcome outcome = read(letter);
    if (outcome == Outcome::kAlive && letter == end_letter_) {
      rejection.end_expected = true;
    } else if (outcome == Outcome::kAlive) {
      expected_.push_back(letter);
    } else if (outcome != Outcome::kDead) {
      return std::nullopt;
    }
  }
  rejection.expected = expected_;
  return rejection;
}

void LrMachine::begin(bool traced) {
  stack_.clear();
  trace_.moves().clear();
  window_ = 0;
  vertex_ = 0;
  traced_ = traced;
}

LrMachine::Outcome LrMachine::read(Symbols tokens) {
  PodVector<std::uint32_t> &moves = trace_.moves();
  while (vertex_ < tokens.size()) {
    const std::size_t stop = std::min(tokens.size(), vertex_ + kTokensAtOnce);
    const bool traced = traced_;
    const LrTable::Rows rows = table_.rows();
    moves.make_room(traced ? stop - vertex_ : 0);
    std::uint32_t *move = moves.end();
    std::uint32_t window = window_;
    std::size_t vertex = vertex_;
    for (; vertex < stop; ++vertex) {
      const LrTable::Entry entry = rows.find(window, tokens[vertex]);
      if (entry.next >= LrTable::kDetour) {
        break;
      }
      window = entry.next;
      if (traced) {
        *move++ = entry.move;
      }
    }
    moves.extend_to(move);
    budget_.spend(vertex - vertex_);
    window_ = window;
    vertex_ = vertex;
    const Outcome outcome = vertex < stop ? read(tokens[vertex]) : Outcome::kAlive;
    if (outcome != Outcome::kAlive) {
      return outcome;
    }
  }
  return Outcome::kAlive;
}

LrMachine::Outcome LrMachine::read(std::uint32_t letter) {
  for (;;) {
    budget_.spend(4);
    const LrTable::Entry entry = table_.find(window_, letter);
    if (entry.next == LrTable::kUnknown) {
      if (!add_move(letter)) {
        return Outcome::kTooCostly;
      }
      continue;
    }
    if (traced_) {
      trace_.moves().push(entry.move);
    }
    if (entry.next < LrTable::kDetour) {
      window_ = entry.next;
      ++vertex_;
      return Outcome::kAlive;
    }
    const Detour &detour = detours_[entry.next - LrTable::kDetour];
    window_ = detour.window;
    vertex_ += detour.advance;
    for (const std::uint32_t frame : detour.spilled) {
      stack_.push(frame);
    }
    if (detour.outcome != Outcome::kAlive || detour.advance > 0) {
      return detour.outcome;
    }
    take_frame_back();
  }
}

std::uint32_t LrMachine::letter_of(Readings readings) {
  if (readings.size() == 1 && readings.front().to == readings.front().from + 1) {
    return readings.front().terminal;
  }
  budget_.spend(readings.size());
  words_.clear();
  for (const Reading &reading : readings) {
    words_.push_back(reading.terminal);
    words_.push_back(reading.to - reading.from);
  }
  return end_letter_ + letters_.add(words_);
}

LrStep::Outcome LrMachine::run_step(Cause cause) {
  const auto [window, letter] = cause;
  const std::array token{letter, 1U};
  return step_.run(windows_[window],
                   letter < end_letter_ ? Words(token) : letters_[letter - end_letter_]);
}

[[gnu::noinline]] bool LrMachine::add_move(std::uint32_t letter) {
  if (quota_.left() <= 0) {
    return false;
  }
  quota_.spend(kMoveWork);
  const LrStep::Outcome outcome = run_step({window_, letter});
  if (outcome == LrStep::Outcome::kTooCostly) {
    return false;
  }
  LrTable::Entry entry{.move = trace_.link_count()};
  Detour detour;
  if (outcome == LrStep::Outcome::kTooWide) {
    detour.outcome = Outcome::kTooWide;
  } else if (step_.results().empty()) {
    detour.outcome = Outcome::kDead;
  } else {
    causes_.resize(trace_.link_count());
    step_.link(trace_);
    causes_.resize(trace_.link_count(), {window_, letter});
    detour = settle();
  }
  entry.next = detour.window;
  if (detour.advance != 1 || !detour.spilled.empty()) {
    entry.next = LrTable::kDetour + static_cast<std::uint32_t>(detours_.size());
    detours_.push_back(detour);
  }
  table_.add(window_, letter, entry);
  return true;
}

// Makes a window of the step's results. It keeps at least a frame's worth of what they share, so
// that a stack which goes up and down by a little stays within it.
LrMachine::Detour LrMachine::settle() {
  const Words first = step_.results().front().stack.states;
  std::size_t shared = first.size();
  std::uint32_t advance = UINT32_MAX;
  for (const auto &[stack, parser] : step_.results()) {
    shared = std::ranges::mismatch(first.first(shared), stack.states).in1 - first.begin();
    advance = std::min(advance, stack.wait);
  }
  words_.clear();
  std::size_t cut = 0;
  for (; advance > 0 && cut + 2 * frame_depth_ <= shared; cut += frame_depth_) {
    words_.push_back(frames_.add(first.subspan(cut, frame_depth_)));
  }
  const Words spilled = words_.empty() ? Words() : spills_[spills_.add(words_)];
  words_.clear();
  for (const auto &[stack, parser] : step_.results()) {
    append_stack(words_, stack.wait - advance, {}, stack.states.subspan(cut));
  }
  return {.window = add_window(), .advance = advance, .spilled = spilled};
}

// Numbers the set of stacks in `words_`.
std::uint32_t LrMachine::add_window() {
  const std::uint32_t window = windows_.add(words_);
  table_.set_window_count(windows_.size());
  return window;
}

inline void LrMachine::take_frame_back() {
  const std::uint32_t frame = stack_.pop();
  const std::uint64_t key = pair_key(frame, window_);
  const std::uint32_t *known = deepened_.find(key);
  window_ = known != nullptr ? *known : deepened_.try_emplace(key, deepen(frame)).first;
}

std::uint32_t LrMachine::deepen(std::uint32_t frame) {
  words_.clear();
  for_each_stack(windows_[window_], [&](LrStack stack) {
    append_stack(words_, stack.wait, frames_[frame], stack.states);
  });
  quota_.spend(kMoveWork + words_.size());
  return add_window();
}

}  // namespace intarsia::context_free
