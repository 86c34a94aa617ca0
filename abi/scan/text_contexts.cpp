#include "abi/scan/text_contexts.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <optional>
#include <string>

#include "abi/notation/builder/context_kinds.h"
#include "intarsia/v1/grammar.pb.h"

namespace intarsia {
namespace {

// Adds a hidden symbol that has the rule's replacement.
SymbolId add_helper(const v1::Rule &rule, v1::Grammar &message) {
  const auto helper = static_cast<SymbolId>(message.symbols_size());
  v1::Symbol &symbol = *message.add_symbols();
  symbol.set_name("(" + std::to_string(helper) + ")");
  symbol.set_written(symbol.name());
  symbol.set_hidden(true);
  v1::Rule &added = *message.add_rules();
  added.add_replaced(helper);
  *added.mutable_replacement() = rule.replacement();
  return helper;
}

}  // namespace

TextContexts::TextContexts(const RuleSet &grammar, Use use, Budget &budget) {
  std::map<Row, std::uint32_t> numbers;
  for (const auto &[rule, row, is_left, kind] : find_text_contexts(grammar, budget)) {
    differ_in_search_ |= kind == TextContext::Kind::kAtEdge;
    if (kind == TextContext::Kind::kAtEdge && use != Use::kSearch) {
      continue;
    }
    budget.spend(64);
    const auto [entry, is_new] =
        numbers.try_emplace(Row(is_left, {row.begin(), row.end()}), rows_.size());
    if (is_new) {
      rows_.push_back(entry->first);
    }
    taken_[rule].push_back({entry->second, is_left, kind == TextContext::Kind::kNegated});
  }
  if (!empty()) {
    move_to_terminals(grammar, budget);
  }
}

void TextContexts::move_to_terminals(const RuleSet &grammar, Budget &budget) {
  std::ranges::for_each(taken_, [](auto &entry) { std::ranges::sort(entry.second); });
  const auto concerns = [](const TextTest &test, Symbols body, std::size_t index) {
    return index == (test.is_left ? 0 : body.size() - 1);
  };
  std::vector<std::optional<std::vector<TextTest>>> common(grammar.symbol_count());
  for (const Rule &rule : grammar.rules()) {
    const Symbols body = rule.replacement();
    const std::span<const TextTest> tests = find(taken_, rule.number);
    for (std::size_t index = 0; index < body.size(); ++index) {
      budget.spend(8);
      std::vector<TextTest> own;
      std::ranges::copy_if(tests, std::back_inserter(own), [&](const TextTest &test) {
        const auto &others = common[body[index]];
        return concerns(test, body, index) && grammar.is_terminal(body[index]) &&
               (!others || std::ranges::binary_search(*others, test));
      });
      common[body[index]] = std::move(own);
    }
  }
  for (SymbolId id = 0; id < common.size(); ++id) {
    if (common[id] && !common[id]->empty()) {
      of_terminals_[id] = *common[id];
    }
  }
  for (const auto &[rule, tests] : taken_) {
    const Symbols body = grammar.rules()[rule].replacement();
    for (const TextTest &test : tests) {
      if (body.empty() || !std::ranges::binary_search(
                              of_terminal(test.is_left ? body.front() : body.back()), test)) {
        of_rules_[rule].push_back(test);
      }
    }
  }
}

// An engine merges rules with equal sides, so those that have become so are set apart, each under a
// helper. Those with the same tests share one, and so are still duplicates.
void TextContexts::take_out(const RuleSet &grammar, v1::Grammar &message, Budget &budget) const {
  for (const auto &[number, tests] : taken_) {
    const Rule &rule = grammar.rules()[number];
    const auto kept = [&, &tests = tests](bool is_left) {
      const bool is_taken = std::ranges::any_of(
          tests, [&](const TextTest &test) { return test.is_left == is_left && !test.is_negated; });
      return is_taken ? Symbols() : is_left ? rule.left_context() : rule.right_context();
    };
    v1::Rule &written = *message.mutable_rules(static_cast<int>(number));
    const std::array parts{std::pair(written.mutable_left_context(), kept(true)),
                           std::pair(written.mutable_right_context(), kept(false)),
                           std::pair(written.mutable_replaced(), rule.replaced()),
                           std::pair(written.mutable_replacement(), rule.replacement())};
    for (const auto &[field, symbols] : parts) {
      field->Clear();
      field->Add(symbols.begin(), symbols.end());
    }
    written.clear_not_left();
    written.clear_not_right();
  }
  const std::vector<std::uint32_t> counted = RuleSet(message, budget).rule_representatives(budget);
  std::vector<std::uint32_t> copies(counted.size());
  std::ranges::for_each(counted, [&](std::uint32_t rule) { ++copies[rule]; });
  std::map<std::pair<std::uint32_t, std::vector<TextTest>>, SymbolId> helpers;
  for (const auto &[number, tests] : taken_) {
    if (copies[counted[number]] > 1) {
      v1::Rule &rule = *message.mutable_rules(static_cast<int>(number));
      const auto [entry, is_new] = helpers.try_emplace({counted[number], tests});
      if (is_new) {
        entry->second = add_helper(rule, message);
      }
      rule.clear_replacement();
      rule.add_replacement(entry->second);
    }
  }
}

}  // namespace intarsia
