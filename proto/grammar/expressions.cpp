#include "proto/grammar/expressions.h"

#include <algorithm>
#include <bit>
#include <string>

#include "proto/base/input_limits.h"
#include "proto/base/sequences.h"

namespace intarsia {

std::uint64_t Expression::bits() const {
  std::uint64_t hash = Pair{bounds.min, bounds.max}.bits() * 4 + static_cast<int>(kind) +
                       after_empty + std::bit_cast<std::uint64_t>(weight.value_or(0));
  for (const Terms terms : {left_context, parts, right_context}) {
    hash = hash_words(terms, hash + terms.size());
  }
  return hash;
}

bool operator==(const Expression &a, const Expression &b) {
  return a.kind == b.kind && a.bounds == b.bounds && a.weight == b.weight &&
         a.after_empty == b.after_empty && std::ranges::equal(a.parts, b.parts) &&
         std::ranges::equal(a.left_context, b.left_context) &&
         std::ranges::equal(a.right_context, b.right_context);
}

Expressions::Expressions(Budget &budget)
    : budget_(budget), spans_(&budget), known_(budget), facts_(&budget) {
  intern({});
}

Term Expressions::sequence(Terms parts) {
  const Vec<Term> flat = flattened(Expression::Kind::kSequence, parts);
  return flat.size() == 1 ? flat.front() : intern({.parts = flat});
}

Term Expressions::choice(Terms alternatives) {
  Vec<Term> flat = flattened(Expression::Kind::kChoice, alternatives);
  Numbering<Pair> seen(budget_, flat.size());
  std::erase_if(flat, [&](Term term) { return !seen.add({term}).is_new; });
  return flat.size() == 1 ? flat.front() : intern({Expression::Kind::kChoice, flat});
}

Term Expressions::annotated(Terms parts, Symbols left_context, Symbols right_context,
                            std::optional<double> weight) {
  if (left_context.empty() && right_context.empty() && !weight) {
    return sequence(parts);
  }
  const Vec<Term> flat = flattened(Expression::Kind::kSequence, parts);
  return intern({Expression::Kind::kAnnotated, flat, {}, left_context, right_context, weight});
}

Term Expressions::repeat(Term operand, Bounds bounds) {
  return bounds == Bounds{} ? operand : intern({Expression::Kind::kRepeat, {&operand, 1}, bounds});
}

Term Expressions::option(Term operand, std::uint32_t after_empty) {
  return intern({.kind = Expression::Kind::kRepeat,
                 .parts = {&operand, 1},
                 .bounds = kOptional,
                 .after_empty = after_empty});
}

Vec<Term> Expressions::flattened(Expression::Kind kind, Terms parts) const {
  Vec<Term> flat(&budget_);
  flat.reserve(parts.size());
  for (const Term &part : parts) {
    const Terms inner = parts_as(kind, part);
    flat.insert(flat.end(), inner.begin(), inner.end());
  }
  return flat;
}

Term Expressions::intern(Expression expression) {
  budget_.spend(expression.parts.size());
  if (const auto index = known_.find(expression)) {
    return kFirstCompound + *index;
  }
  part_count_ += expression.parts.size();
  if (part_count_ > kMaxSymbols) {
    throw Failure(INTARSIA_TOO_LARGE, "the groups and repetitions together are over the limit of " +
                                          std::to_string(kMaxSymbols) + " symbols");
  }
  for (Terms *terms : {&expression.parts, &expression.left_context, &expression.right_context}) {
    *terms = terms->empty() ? Terms() : Terms(copy_words(*terms, spans_));
  }
  facts_.push_back(facts_of(expression));
  return kFirstCompound + known_.add(expression).number;
}

Expressions::Facts Expressions::facts_of(const Expression &expression) const {
  std::size_t nullable_parts = 0;
  std::uint64_t most_copies = 1;
  for (const Term part : expression.parts) {
    nullable_parts += is_nullable(part) ? 1 : 0;
    most_copies = std::max(most_copies, copies(part));
  }
  const std::size_t needed =
      expression.kind == Expression::Kind::kChoice ? 1 : expression.parts.size();
  return {expression.kind != Expression::Kind::kAnnotated &&
              (nullable_parts >= needed || expression.bounds.min == 0),
          most_copies * expression.bounds.copies()};
}

}  // namespace intarsia
