#include "backends/engines/context_free/lr/lr_trace.h"

#include <cstddef>
#include <cstring>
#include <numeric>
#include <ranges>

namespace intarsia::context_free {
namespace {

constexpr std::ptrdiff_t kRulesAtOnce = 4;

}  // namespace

LrTrace::LrTrace(Budget &budget)
    : budget_(budget),
      links_(budget),
      runs_(budget),
      path_(budget),
      slots_(budget),
      steps_(budget),
      ends_(budget) {}

void LrTrace::add_link(std::uint32_t source, bool merged) {
  links_.push(
      {.begin = runs_.size(), .source = static_cast<std::uint16_t>(source), .merged = merged});
  add_run();
}

// The slot of the head becomes that of the body's first symbol.
void LrTrace::add_reduction(const Reduction &reduction) {
  std::uint32_t own_symbols = reduction.length;
  if (reduction.looped) {
    add_word(kOpenSlot);
    --own_symbols;
  }
  if (reduction.rule != kNoRule) {
    add_word(reduction.rule);
    ++links_.back().step_count;
  }
  if (own_symbols == 0) {
    add_closing(0);
  }
  for (; own_symbols > 1; --own_symbols) {
    add_word(kOpenSlot);
  }
}

void LrTrace::add_shift(std::uint32_t length) {
  add_closing(length);
  links_.back().shifts = true;
}

void LrTrace::add_run() {
  runs_.make_room(1 + kMaxRun);
  last_run_ = runs_.size();
  runs_.put(0);
  links_.back().end = runs_.size();
}

void LrTrace::add_word(std::uint32_t word) {
  if (runs_[last_run_] == kMaxRun) {
    add_run();
  }
  ++runs_[last_run_];
  runs_.put(word);
  ++links_.back().end;
}

void LrTrace::add_closing(std::uint32_t length) {
  runs_[last_run_] += kClosing * (length + 1);
  add_run();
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

void LrTrace::adopt_parse() {
  budget_.spend(path_.size());
  step_count_ = 0;
  leaf_count_ = 0;
  for (const std::uint32_t link : path_) {
    step_count_ += links_[link].step_count;
    leaf_count_ += links_[link].shifts ? 1 : 0;
  }
}

// Turns the rules of the slot on top into the steps before `step`, and gives the first of them.
inline Step *LrTrace::close_slot(std::uint32_t *&top, Step *step, std::uint32_t position) {
  for (std::ptrdiff_t count = kRulesAtOnce; count == kRulesAtOnce; top -= count, step -= count) {
    count = 0;
    std::ptrdiff_t within = 1;
    for (std::ptrdiff_t back = 1; back <= kRulesAtOnce; ++back) {
      const std::uint32_t word = top[-back];
      step[-back] = {word, position};
      within &= word != kOpenSlot ? 1 : 0;
      count += within;
    }
  }
  --top;
  return step;
}

// The lengths of runs and slots are not predictable. Copying too much of each spares the branches.
void LrTrace::derive(bool with_ends, Answer &answer) {
  steps_.make_room(kRulesAtOnce + step_count_);
  ends_.make_room(with_ends ? leaf_count_ : 0);
  Step *step = steps_.begin() + kRulesAtOnce + step_count_;
  std::uint32_t position = leaf_count_;
  slots_.assign(kRulesAtOnce + 2, kOpenSlot);  // the last are the start symbol and the end marker
  for (const std::uint32_t number : std::views::reverse(path_)) {
    const std::uint32_t *run = runs_.begin() + links_[number].begin;
    const std::uint32_t *const end = runs_.begin() + links_[number].end;
    budget_.spend(end - run);
    slots_.make_room(end - run + kMaxRun);
    std::uint32_t *top = slots_.end();
    while (run < end) {
      const std::uint32_t header = *run++;
      std::memcpy(top, run, kMaxRun * sizeof *run);
      top += header % kClosing;
      run += header % kClosing;
      if (header >= kClosing) {
        const std::uint32_t length = header / kClosing - 1;
        position -= length > 0 ? 1 : 0;
        if (with_ends && length > 0) {
          ends_[position] = length;
        }
        step = close_slot(top, step, position);
      }
    }
    slots_.extend_to(top);
  }
  const std::span ends(ends_.begin(), with_ends ? leaf_count_ - 1 : 0);
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  answer.add_derivation(0, {step, step_count_}, ends);
}

}  // namespace intarsia::context_free
