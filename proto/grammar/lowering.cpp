#include "proto/grammar/lowering.h"

#include <algorithm>
#include <array>
#include <utility>

namespace intarsia {
namespace {

using Form = Expression::Kind;
using AddRule = std::function<void(const Expression &)>;

// What a star may repeat in place of the term, with the same language: Brüggemann-Klein's star
// normal form, as far as the first sequence that is not nullable. `(a? b*)*` becomes `(a | b)*`.
Term star_normal_form(Expressions &expressions, Term term, Budget &budget) {
  Vec<Term> rounds(&budget);
  for (Vec<Term> open({term}, &budget); !open.empty(); budget.spend()) {
    const Term next = open.back();
    open.pop_back();
    if (expressions.is_nullable(next) || expressions.is(next, Form::kChoice) ||
        (expressions.is(next, Form::kRepeat) && expressions[next].bounds.min == 1)) {
      const Terms parts = expressions[next].parts;
      open.insert(open.end(), parts.rbegin(), parts.rend());
    } else {
      rounds.push_back(next);
    }
  }
  return expressions.choice(rounds);
}

// The term without the empty string. Each alternative begins with the first part that is there.
Term without_empty(Expressions &expressions, Term term, Budget &budget) {
  Vec<Term> alternatives(&budget);
  Vec<std::array<Term, 2>> open({{term, Expressions::kEmpty}}, &budget);  // and what follows it
  while (!open.empty()) {
    auto [next, rest] = open.back();
    open.pop_back();
    if (!expressions.is_nullable(next)) {
      alternatives.push_back(expressions.sequence(std::array{next, rest}));
      continue;
    }
    const Expression expression = expressions[next];
    for (auto part = expression.parts.rbegin(); part != expression.parts.rend(); ++part) {
      open.push_back({expressions.repeat(*part, {1, expression.bounds.max}), rest});
      if (expression.kind == Form::kSequence) {
        rest = expressions.sequence(std::array{*part, rest});
      }
    }
  }
  return expressions.choice(alternatives);
}

Term make_optional(Expressions &expressions, Term term) {
  if (expressions.is_nullable(term)) {
    return term;
  }
  const bool is_plus = expressions.is(term, Form::kRepeat) && expressions[term].bounds == kPlus;
  return is_plus ? expressions.repeat(expressions[term].parts.front(), kStar)
                 : expressions.repeat(term, kOptional);
}

std::uint32_t count_alternatives(const Expressions &expressions, Term term) {
  return static_cast<std::uint32_t>(expressions.parts_as(Form::kChoice, term).size());
}

void expand_alternatives(const Expressions &expressions, Terms alternatives, const AddRule &add) {
  for (const Term &alternative : alternatives) {
    add(expressions.is(alternative, Form::kAnnotated)
            ? expressions[alternative]
            : Expression{.parts = expressions.parts_as(Form::kSequence, alternative)});
  }
}

void expand_choice(const Expressions &expressions, Term term, const AddRule &add) {
  expand_alternatives(expressions, expressions.parts_as(Form::kChoice, term), add);
}

void expand_option(const Expressions &expressions, const Expression &option, const AddRule &add) {
  const Terms alternatives = expressions.parts_as(Form::kChoice, option.parts.front());
  expand_alternatives(expressions, alternatives.first(alternatives.size() - option.after_empty),
                      add);
  add({});
  expand_alternatives(expressions, alternatives.last(option.after_empty), add);
}

// The operand's alternatives join the loop's rules, unless one has a context or a weight, which
// must hold for its own round alone.
void expand_loop(const Expressions &expressions, Term loop, Budget &budget, const AddRule &add) {
  const Expression expression = expressions[loop];
  const Term operand = expression.parts.front();
  const bool is_annotated =
      std::ranges::any_of(expressions.parts_as(Form::kChoice, operand),
                          [&](Term part) { return expressions.is(part, Form::kAnnotated); });
  const auto for_each_round = [&](const AddRule &visit) {
    if (is_annotated) {
      visit({.parts = expression.parts});
    } else {
      expand_choice(expressions, operand, visit);
    }
  };
  if (expression.bounds.min == 0) {
    add({});
  } else {
    for_each_round(add);
  }
  Vec<Term> body({loop}, &budget);
  for_each_round([&](const Expression &round) {
    body.resize(1);
    body.insert(body.end(), round.parts.begin(), round.parts.end());
    add({.parts = body});
  });
}

void expand_count(Expressions &expressions, Term operand, Bounds bounds, Budget &budget,
                  const AddRule &add) {
  if (bounds.min == 1) {
    add({.parts = {&operand, 1}});
  }
  const std::uint32_t copies = std::max(bounds.min - 1, 1U);
  Vec<Term> body(copies, operand, &budget);
  body.push_back(expressions.repeat(
      operand, bounds.max == kUnbounded ? kPlus : Bounds{1, bounds.max - copies}));
  add({.parts = body});
}

}  // namespace

Term make_choice(Expressions &expressions, Terms alternatives, Budget &budget) {
  Vec<Term> others(alternatives.begin(), alternatives.end(), &budget);
  if (std::erase(others, Expressions::kEmpty) == 0) {
    return expressions.choice(others);
  }
  if (others.empty()) {
    return Expressions::kEmpty;
  }
  const Term choice = expressions.choice(others);
  const Terms before(alternatives.begin(), std::ranges::find(alternatives, Expressions::kEmpty));
  const std::uint32_t after_empty =
      count_alternatives(expressions, choice) -
      (before.empty() ? 0 : count_alternatives(expressions, expressions.choice(before)));
  return after_empty == 0 || expressions.is_nullable(choice)
             ? make_optional(expressions, choice)
             : expressions.option(choice, after_empty);
}

Term make_repetition(Expressions &expressions, Term operand, Bounds bounds, Budget &budget) {
  if (operand == Expressions::kEmpty || bounds.max == 0) {
    return Expressions::kEmpty;
  }
  const bool is_nullable = expressions.is_nullable(operand);
  const bool is_optional = is_nullable || bounds.min == 0;
  if (is_optional) {
    bounds.min = 1;
  }
  if (bounds == kPlus) {
    operand = star_normal_form(expressions, operand, budget);
  } else if (is_nullable && bounds.max > 1) {
    operand = without_empty(expressions, operand, budget);
  }
  const Term repeated = expressions.repeat(operand, bounds);
  return is_optional ? make_optional(expressions, repeated) : repeated;
}

void helper_rules(Expressions &expressions, Term compound, Budget &budget, const AddRule &add) {
  const Expression expression = expressions[compound];
  if (expression.kind != Form::kRepeat) {
    expand_choice(expressions, compound, add);
  } else if (expression.bounds == kOptional) {
    expand_option(expressions, expression, add);
  } else if (expression.bounds == kStar || expression.bounds == kPlus) {
    expand_loop(expressions, compound, budget, add);
  } else {
    expand_count(expressions, expression.parts.front(), expression.bounds, budget, add);
  }
}

}  // namespace intarsia
