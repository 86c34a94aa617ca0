#include "backends/engines/context_free/lr/lr_step.h"

#include <algorithm>
#include <utility>

namespace intarsia::context_free {
namespace {

// Beyond these, Earley's sharing of work between stacks is the better buy.
constexpr std::size_t kMaxForks = 4096;
constexpr std::size_t kMaxStacks = 512;
constexpr std::size_t kMaxDepth = 128;

constexpr std::size_t kLookUpWork = 2;

}  // namespace

LrStep::LrStep(const LrGrammar &grammar, BuildQuota &quota, Budget &budget)
    : grammar_(grammar),
      quota_(quota),
      states_(grammar, quota, budget),
      entries_(budget),
      entry_numbers_(budget),
      parsers_(budget),
      merges_(budget),
      parser_numbers_(budget),
      results_(&budget),
      result_states_(budget) {}

LrStep::Outcome LrStep::run(Words set, Words readings) {
  entries_.clear();
  entry_numbers_.clear();
  parsers_.clear();
  merges_.clear();
  parser_numbers_.clear();
  results_.clear();
  for_each_stack(set, [&](LrStack stack) {
    std::uint32_t top = kNothing;
    for (const LrState state : stack.states) {
      top = push(top, state);
    }
    add_parser({top, stack.wait});
  });
  Codes next = 0;
  for (std::size_t index = 0; index < readings.size(); index += 2) {
    next |= grammar_.codes(readings[index]);
  }

  for (std::uint32_t parser = 0; parser < parsers_.size(); ++parser) {
    if (!advance(parser, readings, next)) {
      results_.push_back({.parser = parser});
    }
    if (parsers_.size() > kMaxForks || results_.size() > kMaxStacks ||
        entries_[parsers_[parser].top].depth > kMaxDepth) {
      return Outcome::kTooWide;
    }
    if (quota_.left() < 0) {
      return Outcome::kTooCostly;
    }
  }
  sort_results();
  return Outcome::kDone;
}

std::uint32_t LrStep::push(std::uint32_t below, LrState state) {
  quota_.spend(kLookUpWork);
  const auto [entry, is_new] = entry_numbers_.try_emplace(pair_key(below, state), entries_.size());
  if (is_new) {
    entries_.push({state, below, below == kNothing ? 1 : entries_[below].depth + 1});
  }
  return entry;
}

void LrStep::add_parser(Fork parser) {
  quota_.spend(2 * kLookUpWork);
  const auto [number, is_new] =
      parser_numbers_.try_emplace(pair_key(parser.top, parser.wait), parsers_.size());
  if (is_new) {
    parsers_.push(parser);
  } else {
    parsers_[number].merged = true;
    merges_.push({number, parser.action});
  }
}

// Takes all of the parser's actions, or none and gives false. One that has shifted goes on to
// reduce if it has no choice, which makes the stacks after the words of one class equal.
bool LrStep::advance(std::uint32_t parser, Words readings, Codes next) {
  const std::uint32_t top = parsers_[parser].top;
  const auto [state, below, depth] = entries_[top];
  const bool reads = parsers_[parser].wait == 0;
  if (!reads && !states_.only_reduces(state)) {
    return false;
  }
  const Words complete = states_.complete_items(state);
  const auto applies = [&](const Reduction &reduction) {
    return !reads || (grammar_.follow(reduction.head) & next) != 0;
  };
  quota_.spend(complete.size() + (reads ? readings.size() : 0));
  for (const LrItem item : complete) {
    if (grammar_.reduction(item).length >= depth && applies(grammar_.reduction(item))) {
      return false;
    }
  }

  for (std::size_t index = 0; reads && index < readings.size(); index += 2) {
    if (const LrState shifted = states_.after(state, readings[index]); shifted != LrStates::kDead) {
      add_parser({push(top, shifted),
                  readings[index + 1],
                  {parser, nullptr, readings[index], readings[index + 1]}});
    }
  }
  for (const LrItem item : complete) {
    if (applies(grammar_.reduction(item))) {
      reduce(parser, grammar_.reduction(item));
    }
  }
  return true;
}

void LrStep::reduce(std::uint32_t parser, const Reduction &reduction) {
  std::uint32_t exposed = parsers_[parser].top;
  for (std::uint32_t popped = 0; popped < reduction.length; ++popped) {
    exposed = entries_[exposed].below;
  }
  const LrState state = states_.after(entries_[exposed].state, reduction.head);
  add_parser({push(exposed, state), parsers_[parser].wait, {parser, &reduction}});
}

void LrStep::sort_results() {
  std::size_t size = 0;
  for (const Result &result : results_) {
    size += entries_[parsers_[result.parser].top].depth;
  }
  quota_.spend(kLookUpWork * size);
  result_states_.make_room(size);
  LrState *free = result_states_.begin();
  for (auto &[stack, parser] : results_) {
    const std::uint32_t depth = entries_[parsers_[parser].top].depth;
    for (std::uint32_t at = parsers_[parser].top; at != kNothing; at = entries_[at].below) {
      free[entries_[at].depth - 1] = entries_[at].state;
    }
    stack = {parsers_[parser].wait, {free, depth}};
    free += depth;
  }
  std::ranges::sort(results_, [&](const Result &left, const Result &right) {
    const Words a = left.stack.states;
    const Words b = right.stack.states;
    const auto [in_a, in_b] = std::ranges::mismatch(a, b);
    if (in_a != a.end() && in_b != b.end()) {
      return states_.rank(*in_a) < states_.rank(*in_b);
    }
    return std::pair(a.size(), left.stack.wait) < std::pair(b.size(), right.stack.wait);
  });
}

void LrStep::link(LrTrace &trace) {
  for (const Result &result : results_) {
    std::uint32_t source = result.parser;
    bool merged = parsers_[source].merged;
    while (parsers_[source].action.from != kNothing) {
      source = parsers_[source].action.from;
      merged |= parsers_[source].merged;
    }
    trace.add_link(source, merged);
    for (std::uint32_t at = result.parser; at != source; at = parsers_[at].action.from) {
      quota_.spend(kLookUpWork);
      if (parsers_[at].action.reduction != nullptr) {
        trace.add_reduction(*parsers_[at].action.reduction);
      } else {
        trace.add_shift(parsers_[at].wait);
      }
    }
  }
}

}  // namespace intarsia::context_free
