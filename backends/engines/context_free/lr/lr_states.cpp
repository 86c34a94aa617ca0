#include "backends/engines/context_free/lr/lr_states.h"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

namespace intarsia::context_free {
namespace {

constexpr std::size_t kStateWork = 64;
constexpr std::size_t kSortWork = 4;  // for each value that is sorted, or searched for

}  // namespace

LrStates::LrStates(const LrGrammar &grammar, BuildQuota &quota, Budget &budget)
    : grammar_(grammar),
      quota_(quota),
      kernels_(budget),
      lists_(budget),
      states_(&budget),
      transitions_(budget),
      is_predicted_(grammar.end_marker() + 1, false, &budget),
      scratch_(&budget) {
  add_state(std::array{LrGrammar::kGoal});
}

LrState LrStates::add_transition(LrState from, SymbolId symbol) {
  scratch_.clear();
  for (const LrItem item : kernels_[from]) {
    if (!grammar_.is_complete(item) && grammar_.next_symbol(item) == symbol) {
      scratch_.push_back(item + 1);
    }
  }
  const Words predicted = lists_[states_[from].predicted];
  const auto openings = grammar_.openings(symbol);
  for (const auto [head, after_first] : openings) {
    if (std::ranges::binary_search(predicted, head)) {
      scratch_.push_back(after_first);
    }
  }
  quota_.spend(kernels_[from].size() + kSortWork * (openings.size() + scratch_.size()));
  std::ranges::sort(scratch_);
  const LrState to = scratch_.empty() ? kDead : add_state(scratch_);
  transitions_.try_emplace(pair_key(from, symbol), to);
  return to;
}

LrState LrStates::add_state(Words kernel) {
  const LrState state = kernels_.add(kernel);
  if (state == states_.size()) {
    quota_.spend(kStateWork);
    kernel = kernels_[state];
    const std::uint32_t predicted = list_predictions(kernel);
    const std::uint32_t complete = list_complete_items(kernel, lists_[predicted]);
    states_.push_back(
        {predicted, complete, lists_[predicted].empty() && !lists_[complete].empty()});
  }
  return state;
}

// The list also has the terminals that come next in the kernel.
std::uint32_t LrStates::list_predictions(Words kernel) {
  const auto predict = [&](SymbolId symbol) {
    if (!is_predicted_[symbol]) {
      is_predicted_[symbol] = true;
      scratch_.push_back(symbol);
    }
  };
  scratch_.clear();
  for (const LrItem item : kernel) {
    if (!grammar_.is_complete(item)) {
      predict(grammar_.next_symbol(item));
    }
  }
  for (std::size_t done = 0; done < scratch_.size(); ++done) {
    const Words corners = grammar_.left_corners()[scratch_[done]];
    quota_.spend(kSortWork + corners.size());
    std::ranges::for_each(corners, predict);
  }
  for (const SymbolId symbol : scratch_) {
    is_predicted_[symbol] = false;
  }
  std::ranges::sort(scratch_);
  return lists_.add(scratch_);
}

// The complete bodies of one state are suffixes of each other, so two that have one head and one
// length are duplicates.
std::uint32_t LrStates::list_complete_items(Words kernel, Words predicted) {
  scratch_.clear();
  for (const LrItem item : kernel) {
    if (grammar_.is_complete(item) && item != LrGrammar::kGoalReached) {
      scratch_.push_back(item);
    }
  }
  for (const SymbolId head : predicted) {
    const Words empty = grammar_.empty_bodies(head);
    scratch_.insert(scratch_.end(), empty.begin(), empty.end());
  }
  quota_.spend(kSortWork * scratch_.size());
  const auto production = [&](LrItem item) {
    return std::pair(grammar_.reduction(item).head, grammar_.reduction(item).length);
  };
  std::ranges::sort(scratch_, {}, [&](LrItem item) {
    const std::uint32_t rule = grammar_.reduction(item).rule;
    const double weight = rule == kNoRule ? 1 : grammar_.origin().rules()[rule].weight;
    return std::tuple(production(item), -weight, rule);
  });
  scratch_.erase(std::ranges::unique(scratch_, {}, production).begin(), scratch_.end());
  return lists_.add(scratch_);
}

}  // namespace intarsia::context_free
