#include "backends/engines/collapsing_chart/search/form_graph.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "proto/base/flat_map.h"

namespace intarsia::chart {

FormGraph::FormGraph(const PhraseGrammar &grammar, RulesInPlay rules, const Input &input,
                     Budget &budget, Steps steps)
    : grammar_(grammar.source),
      input_(input),
      steps_(steps),
      budget_(budget),
      meter_(budget),
      rules_by_first_(grammar_.symbols().size(), budget,
                      [&](auto add) {
                        for (const Rule *rule : rules) {
                          add(rule->before.front(), rule);
                        }
                      }),
      lasting_(grammar_.symbols().size(), false, &budget),
      prompt_(grammar_.symbols().size(), false, &budget),
      nodes_(budget),
      arcs_(&budget),
      first_arcs_(2, kNone, &budget),
      open_(1, pair_key(1, kStart), &budget),
      target_(&budget) {
  for (SymbolId id = 0; id < lasting_.size(); ++id) {
    lasting_[id] = !grammar.erasures.vanishes(id);
    prompt_[id] = !grammar_.is_terminal(id) && !grammar.erasures.is_watched(id);
  }
  for (const Rule *rule : rules) {
    if (rule->before.size() > 1) {
      prompt_[rule->replaced().front()] = false;
    }
  }
  find_lasting_symbols(rules);
  nodes_.add(grammar_.axioms().front().symbols);
  target_ = {kNone, input.length()};
  nodes_.add(target_);
}

void FormGraph::explore(Until until, std::size_t max_work) {
  while (!open_.empty() && meter_.spent() <= max_work &&
         (until == Until::kClosed || !reaches_goal())) {
    std::ranges::pop_heap(open_, std::greater());
    const auto node = static_cast<std::uint32_t>(open_.back());
    open_.pop_back();
    if (!nodes_[node].empty() && nodes_[node].front() == kNone) {
      read_on(node);
    } else {
      rewrite(node);
    }
  }
}

void FormGraph::report(std::span<const std::uint32_t> way_back, Answer &answer) const {
  Vec<Step> steps(&budget_);
  Vec<std::uint32_t> ends(&budget_);
  for (auto index = way_back.rbegin(); index != way_back.rend(); ++index) {
    const Arc &arc = arcs_[*index];
    if (arc.rule != kNone) {
      steps.push_back({arc.rule, arc.position});
    } else if (arc.position > 0) {
      ends.push_back(arc.position);
    }
  }
  answer.add_derivation(0, steps, input_.reported(ends));
}

void FormGraph::report_first(Answer &answer) const {
  Vec<std::uint32_t> way_back(&budget_);
  for (std::uint32_t node = kGoal; node != kStart; node = arcs_[way_back.back()].from) {
    way_back.push_back(first_arcs_[node]);
  }
  report(way_back, answer);
}

void FormGraph::find_lasting_symbols(RulesInPlay rules) {
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (const Rule *rule : rules) {
      has_changed = drop_lowered(*rule) || has_changed;
    }
  }
}

// If the rule lowers the number of lasting symbols, some that it uses up cease to be lasting. The
// terminals go last, since it is by them that most forms are cut.
bool FormGraph::drop_lowered(const Rule &rule) {
  const auto lowers = [&] { return count_lasting(rule.after) < count_lasting(rule.before); };
  if (!lowers()) {
    return false;
  }
  for (const bool terminals : {false, true}) {
    for (const SymbolId id : rule.replaced()) {
      if (grammar_.is_terminal(id) == terminals && lowers() &&
          std::ranges::count(rule.after, id) < std::ranges::count(rule.before, id)) {
        lasting_[id] = false;
      }
    }
  }
  return true;
}

std::size_t FormGraph::count_lasting(Symbols symbols) const {
  budget_.spend(symbols.size());
  return std::ranges::count_if(symbols, [&](SymbolId id) { return lasting_[id]; });
}

void FormGraph::rewrite(std::uint32_t node) {
  const Symbols form = nodes_[node];
  const auto first = std::ranges::find_if(form, [&](SymbolId id) { return prompt_[id]; });
  if (first != form.end()) {
    rewrite_at(node, static_cast<std::uint32_t>(first - form.begin()));
  } else if (std::ranges::all_of(form, [&](SymbolId id) { return grammar_.is_terminal(id); })) {
    add_reading_arc(node, {}, form);
  } else {
    for (std::uint32_t position = 0; position < form.size(); ++position) {
      if (rewrite_at(node, position) && steps_ == Steps::kLeftmost) {
        return;
      }
    }
  }
}

// Says whether any rule applies there.
bool FormGraph::rewrite_at(std::uint32_t node, std::uint32_t position) {
  bool applies = false;
  const Symbols form = nodes_[node];
  const Symbols rest = form.subspan(position);
  for (const Rule *rule : rules_by_first_[rest.front()]) {
    meter_.spend(2);
    const auto [unmatched, behind] = std::ranges::mismatch(rule->before, rest);
    if (unmatched != rule->before.end()) {
      continue;
    }
    applies = true;
    meter_.spend(form.size());
    target_.assign(form.begin(), form.begin() + position);
    target_.insert(target_.end(), rule->after.begin(), rule->after.end());
    target_.insert(target_.end(), behind, rest.end());
    if (count_lasting(target_) <= input_.length()) {
      add_arc({node, kNone, rule->number, position, std::log(rule->weight)});
    }
  }
  return applies;
}

void FormGraph::read_on(std::uint32_t node) {
  const std::uint32_t position = nodes_[node][1];
  const Symbols unread = nodes_[node].subspan(2);
  for (std::uint32_t i = input_.first_from(position);
       !unread.empty() && i < input_.size() && input_[i].from == position; ++i) {
    meter_.spend(2);
    if (input_[i].terminal == unread.front()) {
      add_reading_arc(node, input_[i], unread.subspan(1));
    }
  }
}

void FormGraph::add_reading_arc(std::uint32_t from, const Reading &reading, Symbols unread) {
  target_ = {kNone, reading.to};
  target_.insert(target_.end(), unread.begin(), unread.end());
  add_arc({from, kNone, kNone, reading.to, reading.log_weight});
}

void FormGraph::add_arc(Arc arc) {
  meter_.spend(32 + 2 * target_.size());
  const std::uint32_t node = nodes_.add(target_);
  arc.to = node;
  if (node == first_arcs_.size()) {
    first_arcs_.push_back(kNone);
    // A form that is being read is taken at once.
    open_.push_back(pair_key(arc.rule == kNone ? 0 : next_number(target_.size()), node));
    std::ranges::push_heap(open_, std::greater());
  }
  if (first_arcs_[node] == kNone) {
    first_arcs_[node] = next_number(arcs_.size());
  }
  arcs_.push_back(arc);
}

}  // namespace intarsia::chart
