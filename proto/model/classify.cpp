#include "proto/model/classify.h"

#include <algorithm>
#include <cstdint>

namespace intarsia {
namespace {

template <class Predicate>
const Rule *find_rule(const RuleSet &grammar, Predicate predicate) {
  const auto found = std::ranges::find_if(grammar.rules(), predicate);
  return found == grammar.rules().end() ? nullptr : &*found;
}

bool rewrites_one(const Rule &rule) { return rule.replaced().size() == 1; }

// By `rule`, the symbol that it rewrites can become `target` alone.
struct UnitStep {
  const Rule *rule;
  SymbolId target;
};

std::vector<std::vector<UnitStep>> unit_steps(const RuleSet &grammar) {
  const std::vector<bool> nullable = nullable_symbols(grammar);
  std::vector<std::vector<UnitStep>> steps(grammar.symbols().size());
  for (const Rule &rule : grammar.rules()) {
    const auto solid =
        std::ranges::count_if(rule.replacement(), [&](SymbolId id) { return !nullable[id]; });
    if (!rewrites_one(rule) || solid > 1) {
      continue;
    }
    for (const SymbolId target : rule.replacement()) {
      if (solid == 0 || !nullable[target]) {
        steps[rule.replaced().front()].push_back({&rule, target});
      }
    }
  }
  return steps;
}

}  // namespace

InsertionWeight insertion_weight(const RuleSet &grammar) {
  InsertionWeight weight;
  for (const Rule &rule : grammar.rules()) {
    weight.inserted = std::max(weight.inserted, rule.replacement().size());
    weight.left_context = std::max<std::size_t>(weight.left_context, rule.left_size);
    weight.right_context = std::max<std::size_t>(weight.right_context, rule.right_size);
  }
  return weight;
}

bool is_simple(const RuleSet &grammar) {
  const auto between_two = [](const Rule &rule) {
    return rule.left_size == 1 && rule.right_size == 1;
  };
  return grammar.is_insertion_system() && grammar.axioms().front().symbols.size() == 2 &&
         std::ranges::all_of(grammar.rules(), between_two) && grammar.distinct_axioms().size() == 1;
}

bool is_context_free(const RuleSet &grammar) {
  const auto stands_alone = [](const Rule &rule) { return rule.before.size() == 1; };
  return !grammar.is_insertion_system() && std::ranges::all_of(grammar.rules(), stands_alone);
}

const Rule *find_multiple_rewriting(const RuleSet &grammar) {
  return find_rule(grammar, [](const Rule &rule) { return !rewrites_one(rule); });
}

const Rule *find_shortening(const RuleSet &grammar) {
  if (grammar.is_insertion_system()) {
    return nullptr;
  }
  const bool start_recurs = std::ranges::any_of(grammar.rules(), [&](const Rule &rule) {
    return std::ranges::find(rule.after, grammar.start()) != rule.after.end();
  });
  return find_rule(grammar, [&](const Rule &rule) {
    const bool rewrites_start = rule.before.size() == 1 && rule.before.front() == grammar.start();
    return rule.after.size() < rule.before.size() && (start_recurs || !rewrites_start);
  });
}

std::vector<bool> nullable_symbols(const RuleSet &grammar) {
  std::vector<bool> nullable(grammar.symbols().size());
  std::vector<SymbolId> found;
  const auto mark = [&](const Rule &rule) {
    if (const SymbolId id = rule.replaced().front(); !nullable[id]) {
      nullable[id] = true;
      found.push_back(id);
    }
  };
  for (const Rule &rule : grammar.rules()) {
    if (rewrites_one(rule) && rule.replacement().empty()) {
      mark(rule);
    }
  }
  if (found.empty()) {
    return nullable;
  }

  // Each rule waits for the symbols of its replacement, and fires when the last is found.
  std::vector<std::size_t> waiting(grammar.rules().size());
  std::vector<std::vector<const Rule *>> uses(nullable.size());
  for (const Rule &rule : grammar.rules()) {
    waiting[rule.number] = rule.replacement().size();
    for (const SymbolId id : rewrites_one(rule) ? rule.replacement() : Symbols()) {
      uses[id].push_back(&rule);
    }
  }
  while (!found.empty()) {
    const SymbolId id = found.back();
    found.pop_back();
    for (const Rule *rule : uses[id]) {
      if (--waiting[rule->number] == 0) {
        mark(*rule);
      }
    }
  }
  return nullable;
}

std::vector<const Rule *> find_cycle(const RuleSet &grammar) {
  enum class Visit : std::uint8_t { kNotYet, kOnPath, kDone };
  const std::vector<std::vector<UnitStep>> steps = unit_steps(grammar);
  std::vector<Visit> visits(steps.size(), Visit::kNotYet);
  std::vector<std::size_t> taken(steps.size());  // how many of its steps a symbol has followed
  std::vector<SymbolId> path;
  const auto enter = [&](SymbolId id) {
    if (visits[id] == Visit::kNotYet) {
      visits[id] = Visit::kOnPath;
      path.push_back(id);
    }
  };
  for (SymbolId root = 0; root < steps.size(); ++root) {
    for (enter(root); !path.empty();) {
      const SymbolId id = path.back();
      if (taken[id] == steps[id].size()) {
        visits[id] = Visit::kDone;
        path.pop_back();
        continue;
      }
      const SymbolId target = steps[id][taken[id]++].target;
      if (visits[target] == Visit::kOnPath) {
        std::vector<const Rule *> cycle;
        for (auto member = std::ranges::find(path, target); member != path.end(); ++member) {
          cycle.push_back(steps[*member][taken[*member] - 1].rule);
        }
        return cycle;
      }
      enter(target);
    }
  }
  return {};
}

}  // namespace intarsia
