#include "abi/value/formulas.h"

#include <algorithm>
#include <array>
#include <utility>

#include "abi/text/diagnostic_text.h"
#include "abi/text/line_reader.h"
#include "abi/text/typos.h"

namespace intarsia::value {
namespace {

using FormulaKind = Formula::Kind;

std::string advice_for(const RuleSet &grammar, const Children &children, std::string_view name) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 3> kConstants{
      {{"None", "null"}, {"nil", "null"}, {"undefined", "null"}}};
  std::vector<std::string_view> known;
  for (const auto [id, most] : children) {
    known.emplace_back(grammar.name(id));
    if (known.back().starts_with(std::string(name) + "-")) {
      return "an expression reads the hyphen of " + excerpt(known.back()) +
             " as a minus, so write `_` in that name";
    }
  }
  const std::size_t own = known.size();
  known.insert(known.end(), {"text", "true", "false", "null"});
  const auto *foreign = std::ranges::find(kConstants, name, [](auto pair) { return pair.first; });
  const std::string_view meant = foreign != kConstants.end() ? foreign->second : name;
  const auto nearest = std::ranges::min_element(known, {}, [&](std::string_view each) {
    return slips_between(meant, each).value_or(INT32_MAX);
  });
  if (slips_between(meant, *nearest)) {
    return "did you mean " + excerpt(*nearest) + "?";
  }
  if (name.starts_with('_')) {
    return "a hidden name leaves no node, so use the names under it";
  }
  std::string list;
  for (std::size_t index = 0; index < std::min<std::size_t>(own, 8); ++index) {
    list += (index == 0 ? "it has " : ", ") + std::string(known[index]);
  }
  return (own == 0 ? "its text is `text`" : list) + ", and a string needs quotes";
}

Resolved resolve(const RuleSet &grammar, std::string_view source, const Children &children,
                 Budget &budget) {
  Resolved resolved{read_expression(source, budget)};
  const std::string_view rest = skip_white_space(source.substr(resolved.expression.end));
  if (!rest.empty()) {
    throw BadExpression(source.size() - rest.size(), "the expression ends before " + excerpt(rest));
  }
  for (const Expression::Name &name : resolved.expression.names) {
    budget.spend(children.size());
    const auto child = std::ranges::find(
        children, name.text,
        [&](NamedChildren::Child each) -> auto & { return grammar.name(each.name); });
    if (child == children.end()) {
      throw BadExpression(name.begin, "this alternative has no " + excerpt(name.text) + "; " +
                                          advice_for(grammar, children, name.text));
    }
    resolved.children.push_back(*child);
  }
  return resolved;
}

// A rule that rewrites several symbols gives each of them one child.
Formula default_formula(const RuleSet &grammar, const Rule &rule, const NamedChildren &children) {
  const Symbols body = rule.replacement();
  const Symbols lists = grammar.lists();
  if (rule.replaced().size() != 1) {
    return {grammar.is_insertion_system() ? FormulaKind::kText : FormulaKind::kChild};
  }
  if (body.size() == 1 && !grammar.symbols()[body[0]].list.empty()) {
    const auto list = std::ranges::lower_bound(lists, body[0]) - lists.begin();
    return {.kind = FormulaKind::kEntry, .list = static_cast<std::uint32_t>(list)};
  }
  if (children.most < 2) {
    return {children.most == 0 ? FormulaKind::kText : FormulaKind::kChild};
  }
  return children.names.size() == 1 ? Formula{FormulaKind::kList}
                                    : Formula{FormulaKind::kRecord, children.names};
}

void add_action(const RuleSet &grammar, const Action &action, const Children &children,
                Formula &formula, Budget &budget) {
  const Symbols head = grammar.rules()[action.rule].replaced();
  for (const bool is_guard : {false, true}) {
    const std::string_view source = is_guard ? action.guard : action.value;
    try {
      if (source.empty()) {
        continue;
      }
      if (head.size() != 1) {
        throw BadExpression(0, "only a rule that rewrites one nonterminal can have a value");
      }
      if (grammar.symbols()[head[0]].hidden) {
        throw BadExpression(0,
                            "a hidden name leaves no node, and so has no value; drop the `_` of " +
                                excerpt(grammar.name(head[0])));
      }
      (is_guard ? formula.guard : formula.value) = resolve(grammar, source, children, budget);
    } catch (const BadExpression &fault) {
      throw BadAction(fault, action.rule, is_guard);
    }
  }
  formula.kind = formula.value ? FormulaKind::kExpression : formula.kind;
}

}  // namespace

Formulas::Formulas(const RuleSet &grammar, Budget &budget)
    : formulas_{{FormulaKind::kText}, {FormulaKind::kChild}, {FormulaKind::kList}} {
  ChildFinder finder(grammar, budget);
  auto action = grammar.actions().begin();
  indices_.reserve(grammar.rules().size());
  for (const Rule &rule : grammar.rules()) {
    budget.spend(8);
    const bool has_action = action != grammar.actions().end() && action->rule == rule.number;
    const bool leaves_node = rule.replaced().size() != 1 || rule.replaced()[0] == grammar.start() ||
                             !grammar.symbols()[rule.replaced()[0]].hidden;
    const NamedChildren children = leaves_node ? finder.under(rule) : NamedChildren();
    Formula formula = default_formula(grammar, rule, children);
    if (has_action) {
      add_action(grammar, *action++, children.names, formula, budget);
    }
    if (!has_action && formula.kind <= FormulaKind::kList) {
      indices_.push_back(static_cast<std::uint32_t>(formula.kind));
      continue;
    }
    indices_.push_back(static_cast<std::uint32_t>(formulas_.size()));
    formulas_.push_back(std::move(formula));
  }
}

const Action &action_of(const RuleSet &grammar, std::uint32_t rule) {
  return *std::ranges::lower_bound(grammar.actions(), rule, {}, &Action::rule);
}

Failure failure_at(const RuleSet &grammar, std::uint32_t rule, bool is_guard,
                   const std::string &fault) {
  const Action &action = action_of(grammar, rule);
  const Rule &own = grammar.rules()[rule];
  const std::string name = own.replaced().empty() ? "" : " of " + grammar.name(own.replaced()[0]);
  return {INTARSIA_BAD_GRAMMAR,
          (is_guard ? "in the guard " + excerpt(action.guard)
                    : "in the value " + excerpt(action.value)) +
              name + " (rule " + std::to_string(rule) + "): " + fault,
          own.place, grammar.source()};
}

}  // namespace intarsia::value
