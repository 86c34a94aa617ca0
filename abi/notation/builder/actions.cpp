#include "abi/notation/builder/actions.h"

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "abi/text/line_reader.h"
#include "abi/value/formulas.h"
#include "proto/grammar/quote.h"
#include "proto/grammar/rule_set.h"
#include "proto/grammar/validate.h"

namespace intarsia {
namespace {

// No notation can spell a name that begins like this.
constexpr std::string_view kTwinPrefix = "twin #";

bool has_actions(const v1::Grammar &grammar) {
  return std::ranges::any_of(grammar.rules(), [](const v1::Rule &rule) {
    return !rule.value().empty() || !rule.guard().empty();
  });
}

class TwinSeparator {
 public:
  TwinSeparator(v1::Grammar &grammar, Budget &budget)
      : grammar_(grammar),
        budget_(budget),
        given_(grammar, budget),
        names_(&budget),
        helpers_(&budget) {
    for (const Symbol &symbol : given_.symbols()) {
      if (symbol.name.starts_with(kTwinPrefix)) {
        names_.insert(symbol.name);
      }
    }
  }

  void run() {
    constexpr std::size_t kWorkPerRule = 16;
    const std::vector<std::uint32_t> sets = given_.rule_representatives(budget_);
    Vec<const v1::Rule *> firsts(sets.size(), nullptr, &budget_);
    for (const Rule &rule : given_.rules()) {
      budget_.spend(kWorkPerRule);
      v1::Rule &own = *grammar_.mutable_rules(static_cast<int>(rule.number));
      const v1::Rule *&first = firsts[sets[rule.number]];
      first = first != nullptr ? first : &own;
      if (rule.replaced().size() != 1 ||
          (own.value() == first->value() && own.guard() == first->guard())) {
        continue;
      }
      const auto [entry, is_new] =
          helpers_.try_emplace({sets[rule.number], own.value(), own.guard()});
      if (is_new) {
        entry->second = add_helper(rule);
      }
      own.mutable_left_context()->Assign(rule.left_context().begin(), rule.left_context().end());
      own.mutable_replaced()->Assign(rule.replaced().begin(), rule.replaced().end());
      own.mutable_right_context()->Assign(rule.right_context().begin(), rule.right_context().end());
      own.clear_replacement();
      own.add_replacement(entry->second);
    }
    check_counts(grammar_.symbols_size(), grammar_.rules_size(), grammar_.axioms_size());
  }

 private:
  SymbolId add_helper(const Rule &twin) {
    const auto id = static_cast<SymbolId>(grammar_.symbols_size());
    std::string name = std::string(kTwinPrefix) + std::to_string(twin.number);
    while (names_.contains(name)) {
      name += '+';
    }
    v1::Symbol &helper = *grammar_.add_symbols();
    helper.set_name(name);
    helper.set_hidden(true);
    helper.set_written(quote(given_, twin.replacement()));
    helper.set_line(static_cast<std::uint32_t>(twin.place.line));
    helper.set_column(twin.place.column);
    v1::Rule &rule = *grammar_.add_rules();
    rule.add_replaced(id);
    rule.mutable_replacement()->Assign(twin.replacement().begin(), twin.replacement().end());
    rule.set_line(helper.line());
    rule.set_column(helper.column());
    return id;
  }

  v1::Grammar &grammar_;
  Budget &budget_;
  RuleSet given_;
  std::pmr::set<std::string_view> names_;  // that a new helper must avoid

  // By sides, value and guard, so that rules which agree in all three are still duplicates.
  std::pmr::map<std::tuple<std::uint32_t, std::string_view, std::string_view>, SymbolId> helpers_;
};

}  // namespace

Place place_in_expression(Place begin, std::string_view expression, std::size_t offset) {
  const Place inside = place_in(expression, offset);
  return {begin.line + inside.line - 1,
          inside.line == 1 ? begin.column + inside.column - 1 : inside.column};
}

void check_actions(const v1::Grammar &grammar, Budget &budget,
                   std::span<const ActionPlaces> places) {
  if (!has_actions(grammar)) {
    return;
  }
  const RuleSet rules(grammar, budget);
  try {
    const value::Formulas formulas(rules, budget);
  } catch (const value::BadAction &bad) {
    const auto found = std::ranges::find(places, bad.rule, &ActionPlaces::rule);
    if (found == places.end()) {
      throw value::failure_at(rules, bad.rule, bad.is_guard, bad.what());
    }
    const Action &action = value::action_of(rules, bad.rule);
    throw Failure(INTARSIA_BAD_GRAMMAR, bad.what(),
                  bad.is_guard ? place_in_expression(found->guard, action.guard, bad.offset)
                               : place_in_expression(found->value, action.value, bad.offset),
                  grammar.source());
  }
}

void separate_twins(v1::Grammar &grammar, Budget &budget) {
  if (has_actions(grammar)) {
    TwinSeparator(grammar, budget).run();
  }
}

bool is_helper_of_twin(const v1::Symbol &symbol) {
  return symbol.hidden() && !symbol.written().empty() && symbol.name().starts_with(kTwinPrefix);
}

}  // namespace intarsia
