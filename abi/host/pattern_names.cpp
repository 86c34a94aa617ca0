#include "abi/host/pattern_names.h"

#include <algorithm>
#include <functional>
#include <set>
#include <utility>

#include "intarsia/v1/result.pb.h"
#include "proto/grammar/quote.h"

namespace intarsia {
namespace {

// A hidden name is the writer's own, while a group or a repetition has none.
bool names_a_pattern(const RuleSet &grammar, const Rule &rule) {
  return rule.replaced().size() == 1 && rule.replacement().size() == 1 &&
         grammar.symbols()[rule.replacement().front()].is_pattern() &&
         !grammar.is_terminal(rule.replaced().front()) &&
         !is_helper(grammar, rule.replaced().front());
}

}  // namespace

PatternNames::PatternNames(const RuleSet &grammar, Budget &budget) : grammar_(grammar) {
  std::map<SymbolId, std::size_t> indices;
  std::set<std::pair<std::string_view, SymbolId>> seen;
  for (const Rule &rule : grammar.rules()) {
    budget.spend(1);
    if (!names_a_pattern(grammar, rule)) {
      continue;
    }
    const SymbolId name = rule.replaced().front();
    const std::string_view pattern = grammar.name(rule.replacement().front());
    const auto [entry, is_new] = indices.try_emplace(name, names_.size());
    if (is_new) {
      names_.push_back(name);
    }
    if (seen.emplace(pattern, name).second) {
      by_pattern_.emplace(pattern, entry->second);
    }
  }
  successors_ = Successors(grammar, names_, budget);
}

// Those that may follow a terminal that ends last, up to the position. What lies between is
// skipped.
std::vector<std::uint64_t> PatternNames::names_at(const Sentence &sentence,
                                                  std::uint32_t position) const {
  const Question question = sentence.question();
  std::vector<std::uint64_t> names(successors_.words());
  const auto add = [&](PatternSet more) {
    std::ranges::transform(names, more, names.begin(), std::bit_or());
  };
  const auto add_after = [&](SymbolId id) {
    add(id < grammar_.symbol_count() ? successors_.after(id) : successors_.all());
  };
  std::uint32_t last = 0;
  if (question.lattice != nullptr) {
    const Readings readings(question.lattice->readings, question.lattice->count);
    for (const Reading &reading : readings) {
      last = reading.to <= position ? std::max(last, reading.to) : last;
    }
    for (const Reading &reading : readings) {
      if (reading.to == last) {
        add_after(reading.terminal);
      }
    }
  } else if (sentence.is_abridged() || position > question.tokens.size()) {
    add(successors_.all());  // The position does not count these tokens.
  } else if (last = position; last > 0) {
    add_after(question.tokens[last - 1]);
  }
  if (last == 0) {
    add(successors_.at_start());
  }
  return names;
}

void PatternNames::name_expected(const Sentence &sentence, v1::Rejection &rejection) const {
  rejection.clear_expected_names();
  if (names_.empty() || rejection.expected_patterns().empty()) {
    return;
  }
  const std::vector<std::uint64_t> possible = names_at(sentence, rejection.position());
  for (const std::string &pattern : rejection.expected_patterns()) {
    const auto [first, last] = by_pattern_.equal_range(pattern);
    for (auto entry = first; entry != last; ++entry) {
      if (const std::size_t index = entry->second; (possible[index / 64] >> index % 64 & 1) != 0) {
        v1::PatternName &named = *rejection.add_expected_names();
        named.set_pattern(pattern);
        named.set_name(grammar_.name(names_[index]));
      }
    }
  }
}

}  // namespace intarsia
