#include "backends/engines/context_free/order/first_parse.h"

#include <algorithm>
#include <utility>

namespace intarsia::context_free {
namespace {

using NodeKind = SpanForest::Kind;

}  // namespace

FirstParse::FirstParse(const WrittenOrder &order, Budget &budget)
    : order_(order),
      budget_(budget),
      forest_(order, budget),
      choice_indices_(budget),
      choices_(budget),
      orders_(budget),
      tasks_(budget),
      candidates_(&budget),
      open_(budget),
      steps_(budget),
      ends_(budget) {}

void FirstParse::find(const Input &input, std::span<const RuleUse> uses) {
  input_ = input;
  forest_.reset(input, uses);
  const auto has_weight = [&](const RuleUse &use) { return order_.log_weight(use.rule) != 0; };
  parses_.emplace(forest_, order_, input.has_weights() || std::ranges::any_of(uses, has_weight),
                  budget_);
  choice_indices_.clear();
  choices_.clear();
  orders_.clear();
  tasks_.clear();
  candidates_.clear();
  derive();
}

bool FirstParse::is(std::span<const Step> other_steps, Ends other_ends) const {
  return std::ranges::equal(steps(), other_steps, {}, &Step::rule, &Step::rule) &&
         std::ranges::equal(ends(), other_ends);
}

// Valid until the next call.
FirstParse::Choice &FirstParse::choice(ForestNode node) {
  if (node >= choice_indices_.size()) {
    choice_indices_.append(forest_.size() - choice_indices_.size(), 0);
  }
  if (choice_indices_[node] == 0) {
    choices_.push({});
    choice_indices_[node] = choices_.size();
  }
  return choices_[choice_indices_[node] - 1];
}

// The earliest rule wins outright, but those of a count are told apart only after its first symbol.
void FirstParse::list_candidates(ForestNode node) {
  const std::size_t first = candidates_.size();
  const bool takes_all = order_.kind(forest_[node].symbol) == WrittenOrder::Kind::kCount;
  for (std::uint32_t group = 0;
       group < forest_.group_count(node) && (takes_all || candidates_.size() == first); ++group) {
    parses_->expand_group(node, group, candidates_);
  }
  if (candidates_.size() == first) {
    throw Unavailable("no derivation is the first: hidden helpers derive one another in a cycle");
  }
}

// What decides between two nodes before any of their children does.
std::uint32_t FirstParse::rank(ForestNode node) {
  const SpanForest::Node own = forest_[node];
  if (own.kind == NodeKind::kReading) {
    return order_.grammar().symbols()[own.symbol].lazy ? own.end : ~own.end;
  }
  if (order_.kind(own.symbol) == WrittenOrder::Kind::kCount) {
    return 0;
  }
  if (!parses_->cuts()) {
    return forest_.label(node, 0);
  }
  if (choice(node).alternative.label == kUnknown) {
    const std::size_t first = candidates_.size();
    list_candidates(node);
    choice(node).alternative.label = candidates_[first].label;
    candidates_.resize(first);
  }
  return choice(node).alternative.label;
}

// If not, it adds the task.
bool FirstParse::has_chosen(ForestNode node) {
  if (node == kNoForestNode || choice(node).is_made) {
    return true;
  }
  const auto first = static_cast<std::uint32_t>(candidates_.size());
  list_candidates(node);
  tasks_.push({node, kNoForestNode, first, first, first + 1});
  return false;
}

// A task that lacks something adds the task for that, and is run again afterwards.
void FirstParse::run_tasks() {
  while (!tasks_.empty()) {
    budget_.spend(8);
    const Task task = tasks_.back();
    if (task.other == kNoForestNode ? choose(tasks_.size() - 1)
                                    : compare_choices(task.node, task.other)) {
      tasks_.pop();
    }
  }
}

bool FirstParse::choose(std::size_t task) {
  const ForestNode node = tasks_[task].node;
  for (; tasks_[task].next < candidates_.size(); ++tasks_[task].next) {
    budget_.spend(4);
    const Verdict order =
        compare(node, candidates_[tasks_[task].next], candidates_[tasks_[task].best]);
    if (!order) {
      return false;
    }
    tasks_[task].best = order == Order::kBefore ? tasks_[task].next : tasks_[task].best;
  }
  Choice made{candidates_[tasks_[task].best], true};
  if (forest_[node].kind == NodeKind::kLoop) {
    const ForestNode shorter = made.alternative.first;
    if (!has_chosen(shorter)) {
      return false;
    }
    const auto jump = [&](ForestNode from) {
      return from == kNoForestNode ? from : choice(from).jump;
    };
    const ForestNode once = jump(shorter);
    made.rounds = rounds(shorter) + 1;
    made.jump =
        rounds(shorter) - rounds(once) == rounds(once) - rounds(jump(once)) ? jump(once) : shorter;
  }
  choice(node) = made;
  candidates_.resize(tasks_[task].first);
  return true;
}

bool FirstParse::compare_choices(ForestNode a, ForestNode b) {
  if (!has_chosen(a) || !has_chosen(b)) {
    return false;
  }
  const Alternative of_a = choice(a).alternative;
  const Verdict order = compare(a, of_a, choice(b).alternative);
  if (order) {
    orders_.try_emplace(pair_key(a, b), static_cast<std::uint32_t>(*order));
  }
  return order.has_value();
}

// The nodes are alike but for their ends. One is missing where a count stops, and the other goes
// on.
FirstParse::Verdict FirstParse::compare(ForestNode a, ForestNode b) {
  if (a == b) {
    return Order::kSame;
  }
  if (a == kNoForestNode || b == kNoForestNode) {
    return b == kNoForestNode ? Order::kBefore : Order::kAfter;
  }
  if (const std::uint32_t of_a = rank(a), of_b = rank(b); of_a != of_b) {
    return of_a < of_b ? Order::kBefore : Order::kAfter;
  }
  if (const std::uint32_t *known = orders_.find(pair_key(a, b))) {
    return static_cast<Order>(*known);
  }
  tasks_.push({a, b});
  return std::nullopt;
}

FirstParse::Verdict FirstParse::compare(ForestNode parent, Alternative a, Alternative b) {
  if (forest_[parent].kind == NodeKind::kLoop) {
    return compare_loops(a, b);
  }
  const Verdict order = compare(a.first, b.first);
  return order == Order::kSame ? compare(a.second, b.second) : order;
}

// Each is a row of rounds. The first round in which they differ decides, and else the longer row.
FirstParse::Verdict FirstParse::compare_loops(Alternative a, Alternative b) {
  if (!has_chosen(a.first) || !has_chosen(b.first)) {
    return std::nullopt;
  }
  const std::uint32_t before_a = rounds(a.first);
  const std::uint32_t before_b = rounds(b.first);
  if (before_a > before_b) {
    a = choice(with_rounds(a.first, before_b + 1)).alternative;
  } else if (before_b > before_a) {
    b = choice(with_rounds(b.first, before_a + 1)).alternative;
  }
  while (a.first != b.first) {
    budget_.spend(4);
    const Choice of_a = choice(a.first);
    const Choice of_b = choice(b.first);
    a = of_a.jump == of_b.jump ? of_a.alternative : Alternative{of_a.jump};
    b = of_a.jump == of_b.jump ? of_b.alternative : Alternative{of_b.jump};
  }
  const Verdict order = compare(a.second, b.second);
  if (order != Order::kSame || before_a == before_b) {
    return order;
  }
  return before_a > before_b ? Order::kBefore : Order::kAfter;
}

// The beginning of a loop that has so many rounds.
ForestNode FirstParse::with_rounds(ForestNode loop, std::uint32_t count) {
  while (rounds(loop) > count) {
    budget_.spend(4);
    const Choice own = choice(loop);
    loop = rounds(own.jump) >= count ? own.jump : own.alternative.first;
  }
  return loop;
}

Alternative FirstParse::chosen(ForestNode node) {
  if (!has_chosen(node)) {
    run_tasks();
  }
  return choice(node).alternative;
}

// A round's rule has the shorter loop as its first symbol, so its step comes before that loop's.
void FirstParse::derive() {
  steps_.clear();
  ends_.clear();
  open_.clear();
  for (open_.push(forest_.root()); !open_.empty();) {
    budget_.spend(4);
    const ForestNode node = open_.pop();
    if (forest_[node].kind == NodeKind::kReading) {
      ends_.push(forest_[node].end);
      continue;
    }
    Alternative alternative = chosen(node);
    ForestNode shorter = kNoForestNode;
    if (forest_[node].kind == NodeKind::kLoop) {
      shorter = std::exchange(alternative, chosen(alternative.second)).first;
    }
    if (alternative.label != kNoRule) {
      steps_.push({alternative.label, ends_.size()});
    }
    for (const ForestNode child : {alternative.second, alternative.first, shorter}) {
      if (child != kNoForestNode) {
        open_.push(child);
      }
    }
  }
}

}  // namespace intarsia::context_free
