#include "backends/engines/context_free/order/tied_derivations.h"

#include <algorithm>
#include <utility>

namespace intarsia::context_free {

// Round a cycle the order would never stop, so there they stay as they come: the smaller first.
void TiedDerivations::add(std::span<const Step> steps, Ends ends) {
  Held held{Vec<std::uint32_t>(&budget_), Vec<Step>(steps.begin(), steps.end(), &budget_),
            Vec<std::uint32_t>(ends.begin(), ends.end(), &budget_)};
  Vec<std::pair<std::uint32_t, std::uint32_t>> open(&budget_);  // each a rule, and its symbols done
  auto step = steps.begin();
  std::size_t leaves = 0;
  if (!order_.has_cycles()) {
    open.emplace_back(step++->rule, 0);
  }
  while (!open.empty()) {
    budget_.spend(4);
    const std::uint32_t rule = open.back().first;
    const std::uint32_t done = open.back().second++;
    order_.add_words_after(rule, done, [&](std::uint32_t word) { held.words.push_back(word); });
    if (done == order_.body(rule).size()) {
      open.pop_back();
    } else if (const SymbolId next = order_.body(rule)[done]; !order_.grammar().is_terminal(next)) {
      open.emplace_back(step++->rule, 0);
    } else if (!ends.empty()) {
      held.words.push_back(
          order_.word_of(next, ends[leaves] - (leaves > 0 ? ends[leaves - 1] : 0)));
      ++leaves;
    }
  }
  held_.push_back(std::move(held));
}

void TiedDerivations::hand_over(Answer &answer) {
  Vec<Held> held = std::exchange(held_, Vec<Held>(&budget_));
  std::ranges::stable_sort(held, {}, &Held::words);
  for (const Held &each : held) {
    answer.add_derivation(0, each.steps, each.ends);
  }
}

}  // namespace intarsia::context_free
