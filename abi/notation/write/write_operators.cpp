#include "abi/notation/write/write_operators.h"

#include <algorithm>
#include <utility>

#include "abi/notation/builder/operators.h"
#include "abi/notation/text/syntax.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/whole_file.h"
#include "proto/base/wire.h"
#include "proto/grammar/lowering.h"

namespace intarsia {
namespace {

Symbols body_of(const v1::Rule *rule) {
  return {rule->replacement().data(), static_cast<std::size_t>(rule->replacement_size())};
}

bool is_empty_rule(const v1::Rule *rule) { return is_bare(rule) && rule->replacement().empty(); }

bool adds_round(const v1::Rule *rule) {
  return is_bare(rule) && rule->replacement_size() > 1 && rule->replacement(0) == rule->replaced(0);
}

bool is_plus(std::span<const v1::Rule *const> rules) {
  const std::size_t half = rules.size() / 2;
  return std::ranges::equal(rules.first(half), rules.subspan(half), [](auto first, auto next) {
    return is_bare(first) && adds_round(next) &&
           std::ranges::equal(body_of(first), body_of(next).subspan(1));
  });
}

std::string operator_for(Bounds bounds) {
  if (bounds == Bounds{}) {
    return "";
  }
  if (bounds == kOptional || bounds == kStar || bounds == kPlus) {
    return bounds == kOptional ? "?" : bounds == kStar ? "*" : "+";
  }
  const std::string max = bounds.max == kUnbounded ? "" : std::to_string(bounds.max);
  return '{' + std::to_string(bounds.min) + (bounds.min == bounds.max ? "" : ',' + max) + '}';
}

}  // namespace

OperatorWriter::OperatorWriter(const v1::Grammar &grammar, Spelling spelling, Budget &budget)
    : grammar_(grammar),
      spelling_(std::move(spelling)),
      budget_(budget),
      rules_(grammar.symbols_size(), budget,
             [&](auto add) {
               for (const v1::Rule &rule : grammar.rules()) {
                 if (rule.replaced_size() == 1 &&
                     is_helper(grammar.symbols(static_cast<int>(rule.replaced(0))))) {
                   add(rule.replaced(0), &rule);
                 }
               }
             }),
      shapes_(grammar.symbols_size(), &budget),
      charge_(budget) {}

void OperatorWriter::prepare(SymbolId helper) {
  for (Vec<SymbolId> path({helper}, &budget_); !path.empty(); budget_.spend()) {
    const SymbolId id = path.back();
    Shape &shape = shapes_[id];
    if (shape.state != Shape::State::kUnseen) {
      if (shape.state == Shape::State::kOpen) {
        find_shape(id);
      }
      shape.state = Shape::State::kDone;
      path.pop_back();
      continue;
    }
    shape.state = Shape::State::kOpen;
    for (const v1::Rule *rule : rules_[id]) {
      for (const SymbolId part : body_of(rule).subspan(adds_round(rule) ? 1 : 0)) {
        if (shapes_[part].state == Shape::State::kOpen) {
          fail(id, "its rules lead back to it");
        }
        if (is_helper(grammar_.symbols(static_cast<int>(part)))) {
          path.push_back(part);
        }
      }
    }
  }
}

void OperatorWriter::find_shape(SymbolId id) {
  const Rules rules = rules_[id];
  Shape &shape = shapes_[id];
  if (rules.empty()) {
    fail(id, "it has no rule");
  }
  if (rules.size() > 1 && is_empty_rule(rules.front()) &&
      std::ranges::all_of(rules.subspan(1), adds_round)) {
    shape.bounds = kStar;
    take_rounds(rules.subspan(1), 1, id, shape);
  } else if (is_plus(rules)) {
    shape.bounds = kPlus;
    take_rounds(rules.first(rules.size() / 2), 0, id, shape);
  } else if (std::ranges::any_of(rules, adds_round)) {
    fail(id, "its rules lead back to it");
  } else if (rules.size() > 1 && is_empty_rule(rules.back())) {
    shape.bounds = kOptional;
    take_rounds(rules.first(rules.size() - 1), 0, id, shape);
  } else if ((rules.size() == 2 &&
              is_written_as_group(grammar_.symbols(static_cast<int>(id)).written())) ||
             !take_as_count(rules, shape)) {
    take_rounds(rules, 0, id, shape);
  }
}

// `x | x y` or `x … x y`, where y is x or a repetition of x from one round up.
bool OperatorWriter::take_as_count(Rules rules, Shape &shape) const {
  const Symbols body = body_of(rules.back());
  if (rules.size() > 2 || body.size() < 2 || !std::ranges::all_of(rules, is_bare) ||
      (rules.size() == 2 &&
       (body.size() > 2 || !std::ranges::equal(body_of(rules.front()), body.first(1))))) {
    return false;
  }
  const SymbolId operand = body.front();
  const Symbols copies = body.first(body.size() - 1);
  const Shape &last = shapes_[body.back()];
  const Bounds more = body.back() == operand ? Bounds{} : last.bounds;
  const bool repeats = body.back() == operand || last.operand == operand ||
                       (more == kPlus && !last.operand && last.group == text_of(operand));
  if (!repeats || more.min != 1 || shapes_[operand].nullable ||
      (rules.size() == 2 && more.max == kUnbounded) ||
      std::ranges::count(copies, operand) != std::ssize(copies)) {
    return false;
  }
  const auto count = static_cast<std::uint32_t>(copies.size());
  shape.bounds = {rules.size() == 2 ? 1 : count + 1,
                  more.max == kUnbounded ? kUnbounded : count + more.max};
  shape.operand = operand;
  shape.depth = shapes_[operand].depth;
  return true;
}

void OperatorWriter::take_rounds(Rules rounds, int skipped, SymbolId id, Shape &shape) {
  shape.nullable = shape.bounds.min == 0;
  for (const v1::Rule *round : rounds) {
    const Symbols parts = body_of(round).subspan(skipped);
    shape.nullable |= is_bare(round) && std::ranges::all_of(parts, [&](SymbolId part) {
                        return shapes_[part].nullable;
                      });
    for (const SymbolId part : parts) {
      shape.depth = std::max(shape.depth, shapes_[part].depth);
    }
  }
  if (rounds.size() == 1 && is_bare(rounds[0]) && rounds[0]->replacement_size() == skipped + 1) {
    shape.operand = rounds[0]->replacement(skipped);
    if (const Shape &inner = shapes_[*shape.operand];
        shape.bounds == kOptional && inner.operand && inner.bounds.min == 1) {
      shape.bounds.max = inner.bounds.max;
      shape.operand = inner.operand;
    }
    return;
  }
  if (++shape.depth > kMaxNesting) {
    fail(id, "its groups lie too deep");
  }
  for (const v1::Rule *round : rounds) {
    const std::string side = spelling_.right_side(*round, skipped);
    charge_.add(side.size());
    check_file_size(bytes_ += side.size(), grammar_.source());
    shape.group.append(shape.group.empty() ? "(" : " | ").append(side);
  }
  shape.group += ')';
}

std::string OperatorWriter::text_of(SymbolId id) const {
  std::string operators;  // backwards
  for (;; id = *shapes_[id].operand) {
    budget_.spend(8);
    const std::string next = operator_for(shapes_[id].bounds);
    operators.append(next.rbegin(), next.rend());
    if (!shapes_[id].operand) {
      std::ranges::reverse(operators);
      return (shapes_[id].group.empty() ? spelling_.symbol(id) : shapes_[id].group) + operators;
    }
  }
}

void OperatorWriter::fail(SymbolId id, const char *fault) const {
  const v1::Symbol &symbol = grammar_.symbols(static_cast<int>(id));
  throw Failure(INTARSIA_UNSUPPORTED,
                "grammar text cannot hold " + excerpt(symbol.written()) +
                    " as a group or a repetition, since " + fault +
                    "; keep the grammar as binary or JSON",
                place_of(symbol), grammar_.source());
}

}  // namespace intarsia
