#include "abi/notation/builder/white_space.h"

#include <algorithm>
#include <string>

#include "abi/notation/builder/error_list.h"
#include "abi/pattern/tree_facts.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"
#include "proto/base/wire.h"

namespace intarsia {
namespace {

// To list a class is slow, and most show a visible character long before that.
bool holds_only_white_space(const regex::CharacterClass &characters, Budget &budget) {
  for (char32_t value = '~'; value > ' '; --value) {
    budget.spend(characters.parts.size());
    if (characters.contains(value)) {
      return false;
    }
  }
  return std::ranges::all_of(characters.code_points(budget), [](CodeRange range) {
    while (range.first <= range.last && is_white_space(range.first)) {
      ++range.first;
    }
    return range.first > range.last;
  });
}

bool matches_only_white_space(const v1::Symbol &terminal, Budget &budget) {
  if (terminal.pattern().empty()) {
    return !terminal.any() && terminal.list().empty() && is_only_white_space(terminal.name());
  }
  try {
    return is_only_white_space(regex::parse_pattern(terminal.pattern(), {}, budget), budget);
  } catch (const BadPattern &) {
    return false;  // Whoever compiles it says what is wrong.
  }
}

// A marker is put around the text, and not matched in it.
Vec<bool> terminals_to_match(const v1::Grammar &grammar, Budget &budget) {
  Vec<bool> is_matched(grammar.symbols_size(), false, &budget);
  const auto mark = [&](const auto &symbols) {
    budget.spend(1 + symbols.size());
    for (const std::uint32_t id : symbols) {
      is_matched[id] = grammar.symbols(static_cast<int>(id)).terminal();
    }
  };
  for (const v1::Rule &rule : grammar.rules()) {
    mark(rule.left_context());
    mark(rule.replacement());
    mark(rule.right_context());
    mark(rule.not_left());
    mark(rule.not_right());
  }
  for (const v1::Axiom &axiom : grammar.axioms()) {
    mark(axiom.symbols());
  }
  if (grammar.has_markers()) {
    is_matched[grammar.markers().begin()] = false;
    is_matched[grammar.markers().end()] = false;
  }
  return is_matched;
}

}  // namespace

bool is_only_white_space(std::string_view literal) {
  return !literal.empty() && skip_white_space(literal).empty();
}

bool is_only_white_space(const regex::SyntaxTree &pattern, Budget &budget) {
  const Vec<std::uint32_t> taken = regex::classes_taken(pattern, budget);
  return !taken.empty() && std::ranges::all_of(taken, [&](std::uint32_t number) {
    return holds_only_white_space(pattern.classes[number], budget);
  });
}

void refuse_free_white_space(const v1::Grammar &grammar, Budget &budget) {
  if (grammar.split() != v1::SPLIT_TOKENS || grammar.keep_newlines()) {
    return;
  }
  const Vec<bool> is_matched = terminals_to_match(grammar, budget);
  ErrorList errors;
  for (int id = 0; id < grammar.symbols_size() && !errors.is_full(); ++id) {
    const v1::Symbol &symbol = grammar.symbols(id);
    if (is_matched[id] && matches_only_white_space(symbol, budget)) {
      errors.add({.place = place_of(symbol),
                  .message = "the terminal " + excerpt(symbol.name()) +
                             " can match only white space, which is free under the split `tokens`, "
                             "so it never matches; remove it or, if line ends matter, add the line "
                             "`%keep-newlines` (--keep-newlines)"},
                 grammar.source());
    }
  }
  errors.throw_any();
}

}  // namespace intarsia
