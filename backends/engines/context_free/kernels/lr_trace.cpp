#include "backends/engines/context_free/kernels/lr_trace.h"

#include <numeric>
#include <ranges>

namespace intarsia::context_free {

LrTrace::LrTrace(Budget &budget)
    : budget_(budget),
      links_(budget),
      undoings_(budget),
      path_(budget),
      slots_(budget),
      steps_(budget),
      ends_(budget) {}

void LrTrace::add_link(std::uint32_t source, bool merged) {
  links_.push({.begin = undoings_.size(),
               .end = undoings_.size(),
               .source = static_cast<std::uint16_t>(source),
               .merged = merged});
}

// The slot of the head becomes that of the body's first symbol.
void LrTrace::add_reduction(const Reduction &reduction) {
  std::uint32_t own_symbols = reduction.length;
  if (reduction.looped) {
    add_undoing(kOpenSlot);
    --own_symbols;
  }
  if (reduction.rule != kNoRule) {
    add_undoing(reduction.rule);
    ++links_.back().step_count;
  }
  if (own_symbols == 0) {
    add_undoing(kCloseSlot);
  }
  for (; own_symbols > 1; --own_symbols) {
    add_undoing(kOpenSlot);
  }
}

void LrTrace::add_shift(std::uint32_t length) {
  add_undoing(kCloseSlot + length);
  links_.back().shifts = true;
}

void LrTrace::add_undoing(std::uint32_t undoing) {
  undoings_.push(undoing);
  ++links_.back().end;
}

bool LrTrace::pick_parse() {
  budget_.spend(path_.size());
  std::uint32_t stack = 0;
  std::size_t step_count = 0;
  std::uint32_t shift_count = 0;
  bool merged = false;
  for (std::uint32_t &move : std::views::reverse(path_)) {
    move += stack;
    const Link &link = links_[move];
    stack = link.source;
    step_count += link.step_count;
    shift_count += link.shifts ? 1 : 0;
    merged |= link.merged;
  }
  step_count_ = step_count;
  leaf_count_ = shift_count;
  return !merged;
}

void LrTrace::derive(bool with_ends, Answer &answer) {
  steps_.make_room(step_count_);
  ends_.make_room(with_ends ? leaf_count_ : 0);
  Step *step = steps_.begin() + step_count_;
  std::uint32_t position = leaf_count_;
  slots_.clear();
  slots_.append(2, kOpenSlot);  // the start symbol and the end marker
  for (const std::uint32_t number : std::views::reverse(path_)) {
    const Link link = links_[number];
    budget_.spend(link.end - link.begin);
    slots_.make_room(link.end - link.begin);
    std::uint32_t *top = slots_.end();
    for (std::uint32_t index = link.begin; index < link.end; ++index) {
      const std::uint32_t undoing = undoings_[index];
      if (undoing < kCloseSlot || undoing == kOpenSlot) {
        *top++ = undoing;
        continue;
      }
      position -= undoing != kCloseSlot ? 1 : 0;
      if (with_ends && undoing != kCloseSlot) {
        ends_[position] = undoing - kCloseSlot;
      }
      while (*--top != kOpenSlot) {
        *--step = {*top, position};
      }
    }
    slots_.extend_to(top);
  }
  const std::span ends(ends_.begin(), with_ends ? leaf_count_ - 1 : 0);
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  answer.add_derivation(0, {step, step_count_}, ends);
}

}  // namespace intarsia::context_free
