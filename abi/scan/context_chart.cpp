#include "abi/scan/context_chart.h"

#include <algorithm>
#include <functional>
#include <ranges>

#include "proto/grammar/analyses.h"

namespace intarsia {
namespace {

bool is_end(std::uint32_t word) { return static_cast<std::int32_t>(word) < 0; }

std::uint64_t key_of_mark(std::uint32_t row, bool is_left, std::uint32_t place) {
  return pair_key(2 * row + (is_left ? 1 : 0), place);
}

}  // namespace

ContextRules::ContextRules(const RuleSet &grammar, const TextContexts &contexts,
                           const Lexicon &lexicon, Budget &budget)
    : patterns(lexicon.successors().words()) {
  Cfg cfg = drop_contexts(grammar, grammar.rules(), budget);
  cfg.start = cfg.add_nonterminal();
  first_row = cfg.symbol_count();
  for (const std::vector<SymbolId> &row : contexts.rows()) {
    const SymbolId head = cfg.add_nonterminal();
    cfg.add({head, row});
    cfg.add({cfg.start, {&head, 1}});
  }
  const SymbolSet nullable = nullable_symbols(cfg, budget);
  SymbolSet reachable = reachable_symbols(cfg, budget);
  is_nullable.assign(nullable.begin(), nullable.end());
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
  is_filled_ = false;
}

bool ContextChart::holds(TextTest test, std::uint32_t place) {
  if (!is_filled_) {
    fill();
    is_filled_ = true;
  }
  const bool is_there = rules_.is_nullable[rules_.first_row + test.row] ||
                        marks_.find(key_of_mark(test.row, test.is_left, place)) != nullptr;
  return is_there != test.is_negated;
}

void ContextChart::fill() {
  finder_.begin_text(lists_);
  agenda_.clear();
  skips_.clear();
  waiters_.clear();
  last_waiters_.clear();
  marks_.clear();
  for (std::uint32_t place = cutter_.next(0);;) {
    seen_.clear();
    while (!agenda_.empty() && agenda_.front().to == place) {
      std::ranges::pop_heap(agenda_, std::greater());
      const Found found = agenda_.back();
      agenda_.pop_back();
      take(found);
    }
    if (place == cutter_.size()) {
      break;
    }
    for (const Match &match : finder_.find(place, rules_.patterns, given_.at(place))) {
      add({cutter_.next(match.end), place, match.is_skipped ? kSkipped : match.terminal});
    }
    place = cutter_.next(cutter_.end_of(place));
  }
  for (const Found skip : std::views::reverse(skips_)) {
    copy_marks(false, skip.to, skip.from);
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
    skips_.push_back(found);
    copy_marks(true, from, to);
    return;
  }
  for (const std::uint32_t first : rules_.opens[symbol]) {
    go_on(first + 1, from, to);
  }
  if (symbol >= rules_.first_row) {
    marks_.try_emplace(key_of_mark(symbol - rules_.first_row, true, to), 0);
    marks_.try_emplace(key_of_mark(symbol - rules_.first_row, false, from), 0);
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

void ContextChart::copy_marks(bool is_left, std::uint32_t from, std::uint32_t to) {
  for (std::uint32_t row = 0; rules_.first_row + row < rules_.opens.size(); ++row) {
    budget_.spend(4);
    if (marks_.find(key_of_mark(row, is_left, from)) != nullptr) {
      marks_.try_emplace(key_of_mark(row, is_left, to), 0);
    }
  }
}

}  // namespace intarsia
