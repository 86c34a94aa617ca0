#include "abi/scan/context_chart.h"

#include <algorithm>
#include <functional>
#include <ranges>
#include <utility>

#include "proto/grammar/analyses.h"

namespace intarsia {
namespace {

bool is_end(std::uint32_t word) { return static_cast<std::int32_t>(word) < 0; }

}  // namespace

ContextRules::ContextRules(const RuleSet &grammar, const TextContexts &contexts,
                           const Lexicon &lexicon, bool of_left, Budget &budget)
    : is_left(of_left), patterns(lexicon.successors().words()) {
  Cfg cfg = drop_contexts(grammar, grammar.rules(), budget);
  cfg.start = cfg.add_nonterminal();
  first_row = cfg.symbol_count();
  for (const auto &[is_on_left, row] : contexts.rows()) {
    const SymbolId head = cfg.add_nonterminal();
    cfg.add({head, row});
    if (is_on_left == is_left) {
      cfg.add({cfg.start, {&head, 1}});
    }
  }
  const SymbolSet nullable = nullable_symbols(cfg, budget);
  SymbolSet reachable = reachable_symbols(cfg, budget);
  is_nullable.assign(nullable.begin(), nullable.end());
  is_used.assign(reachable.begin(), reachable.end());
  opens.resize(cfg.symbol_count());
  for (const Production &production : cfg.productions) {
    budget.spend(1 + production.body.size());
    if (!reachable[production.head] || production.head == cfg.start) {
      continue;
    }
    for (bool is_first = true; const SymbolId id : production.body) {
      if (is_first) {
        opens[id].push_back(static_cast<std::uint32_t>(bodies.size()));
      }
      is_first = is_first && nullable[id];
      bodies.push_back(id);
    }
    bodies.push_back(~production.head);
  }
  std::ranges::for_each(grammar.skipped(), [&](SymbolId id) { reachable[id] = true; });
  for (std::size_t number = 0; number < lexicon.patterns().size(); ++number) {
    patterns[number / 64] |= std::uint64_t{reachable[lexicon.patterns()[number].id]} << number % 64;
  }
}

ContextChart::ContextChart(const RuleSet &grammar, const Lexicon &lexicon,
                           const ContextRules &rules, const GivenMatches &given, Budget &budget)
    : rules_(rules),
      given_(given),
      budget_(budget),
      has_skips_(!grammar.skipped().empty()),
      finder_(grammar, lexicon, cutter_, budget),
      agenda_(&budget),
      skips_(&budget),
      waiters_(budget),
      last_waiters_(budget),
      seen_(budget),
      marks_(budget) {}

void ContextChart::begin_text(const Cutter &cutter, Lists lists) {
  cutter_ = cutter;
  lists_ = lists;
  is_begun_ = false;
}

bool ContextChart::holds(TextTest test, std::uint32_t place) {
  if (!std::exchange(is_begun_, true)) {
    finder_.begin_text(lists_);
    marks_.clear();
    clear();
    filled_to_ = cutter_.next(0);
  }
  rules_.is_left ? fill_to(place) : fill_from(place);
  const bool is_there = rules_.is_nullable[rules_.first_row + test.row] ||
                        marks_.find(pair_key(test.row, place)) != nullptr;
  return is_there != test.is_negated;
}

void ContextChart::clear() {
  agenda_.clear();
  skips_.clear();
  waiters_.clear();
  last_waiters_.clear();
}

void ContextChart::fill_to(std::uint32_t place) {
  while (filled_to_ < place) {
    find_at(filled_to_);
    filled_to_ = cutter_.next(cutter_.end_of(filled_to_));
    take_all(filled_to_);
  }
}

void ContextChart::fill_from(std::uint32_t place) {
  if (!marks_.try_emplace(pair_key(kNone, place), 0).second) {
    return;
  }
  clear();
  for (find_at(place); !agenda_.empty();) {
    const std::size_t waiting = waiters_.size() + skips_.size();
    place = agenda_.front().to;
    take_all(place);
    if (waiters_.size() + skips_.size() > waiting) {
      find_at(place);
    }
  }
  for (const Found skip : std::views::reverse(skips_)) {
    copy_marks(skip.to, skip.from);
  }
}

void ContextChart::find_at(std::uint32_t place) {
  if (place == cutter_.size()) {
    return;
  }
  for (const Match &match : finder_.find(place, rules_.patterns, given_.at(place))) {
    if (match.is_skipped || rules_.is_used[match.terminal]) {
      add({cutter_.next(match.end), place, match.is_skipped ? kSkipped : match.terminal});
    }
  }
}

void ContextChart::take_all(std::uint32_t place) {
  seen_.clear();
  while (!agenda_.empty() && agenda_.front().to == place) {
    std::ranges::pop_heap(agenda_, std::greater());
    const Found found = agenda_.back();
    agenda_.pop_back();
    take(found);
  }
}

void ContextChart::add(Found found) {
  budget_.spend(8);
  agenda_.push_back(found);
  std::ranges::push_heap(agenda_, std::greater());
}

void ContextChart::take(Found found) {
  const auto [to, from, symbol] = found;
  const std::uint32_t *last = last_waiters_.find(pair_key(from, symbol));
  for (std::uint32_t index = last != nullptr ? *last : kNone; index != kNone;) {
    const Waiter waiter = waiters_[index];
    go_on(waiter.next + (symbol == kSkipped ? 0 : 1), waiter.from, to);
    index = waiter.earlier;
  }
  if (symbol == kSkipped) {
    rules_.is_left ? copy_marks(from, to) : skips_.push_back(found);
    return;
  }
  for (const std::uint32_t first : rules_.opens[symbol]) {
    go_on(first + 1, from, to);
  }
  if (symbol >= rules_.first_row) {
    marks_.try_emplace(pair_key(symbol - rules_.first_row, rules_.is_left ? to : from), 0);
  }
}

void ContextChart::go_on(std::uint32_t next, std::uint32_t from, std::uint32_t place) {
  for (;; ++next) {
    budget_.spend(8);
    const std::uint32_t word = rules_.bodies[next];
    if (!seen_.try_emplace(pair_key(is_end(word) ? word : next, from), 0).second) {
      return;
    }
    if (is_end(word)) {
      return add({place, from, ~word});
    }
    wait(word, {next, from}, place);
    if (has_skips_) {
      wait(kSkipped, {next, from}, place);
    }
    if (!rules_.is_nullable[word]) {
      return;
    }
  }
}

void ContextChart::wait(SymbolId symbol, Waiter waiter, std::uint32_t place) {
  waiter.earlier = std::exchange(last_waiters_.try_emplace(pair_key(place, symbol), kNone).first,
                                 waiters_.size());
  waiters_.push(waiter);
}

void ContextChart::copy_marks(std::uint32_t from, std::uint32_t to) {
  for (std::uint32_t row = 0; rules_.first_row + row < rules_.opens.size(); ++row) {
    budget_.spend(4);
    if (marks_.find(pair_key(row, from)) != nullptr) {
      marks_.try_emplace(pair_key(row, to), 0);
    }
  }
}

}  // namespace intarsia
