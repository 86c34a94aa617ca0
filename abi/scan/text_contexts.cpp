#include "abi/scan/text_contexts.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <optional>
#include <string>

#include "intarsia/v1/grammar.pb.h"
#include "proto/grammar/analyses.h"
#include "proto/grammar/classify.h"
#include "proto/grammar/follow_sets.h"

namespace intarsia {
namespace {

// Gives the rule's right side to a hidden symbol of its own.
void set_apart(v1::Rule &rule, v1::Grammar &message) {
  const auto helper = static_cast<SymbolId>(message.symbols_size());
  v1::Symbol &symbol = *message.add_symbols();
  symbol.set_name("(" + std::to_string(helper) + ")");
  symbol.set_written(symbol.name());
  symbol.set_hidden(true);
  v1::Rule &added = *message.add_rules();
  added.add_replaced(helper);
  added.mutable_replacement()->Swap(rule.mutable_replacement());
  rule.add_replacement(helper);
}

}  // namespace

// A rule that rewrites several symbols, or an insertion, may bring any to an edge.
std::vector<bool> symbols_at_edge(const RuleSet &grammar, bool is_left, Budget &budget) {
  std::vector<bool> at_edge(grammar.symbol_count(), true);
  if (grammar.is_insertion_system() || grammar.markers() ||
      find_multiple_rewriting(grammar) != nullptr) {
    return at_edge;
  }
  const Cfg cfg = drop_contexts(grammar, grammar.rules(), budget);
  const SymbolSet nullable = nullable_symbols(cfg, budget);
  Vec<std::uint64_t> first(cfg.symbol_count(), &budget);
  Vec<std::uint64_t> follow(cfg.symbol_count(), &budget);
  follow[cfg.start] = 1;
  FollowSets(cfg, nullable, is_left ? End::kFront : End::kBack, FollowSets::Lexicon::kIncluded,
             budget)
      .complete(first, follow);
  std::copy_n(follow.begin(), at_edge.size(), at_edge.begin());
  return at_edge;
}

TextContexts::TextContexts(const RuleSet &grammar, Use use, Budget &budget) {
  std::map<std::vector<SymbolId>, std::uint32_t> numbers;
  const auto take = [&](std::uint32_t rule, Symbols row, bool is_left, bool is_negated) {
    budget.spend(64);
    const auto [entry, is_new] = numbers.try_emplace({row.begin(), row.end()}, rows_.size());
    if (is_new) {
      rows_.push_back(entry->first);
    }
    taken_[rule].push_back({entry->second, is_left, is_negated});
  };
  for (const NegatedContext &context : grammar.negated_contexts()) {
    take(context.rule, {&context.symbol, 1}, context.is_left, true);
  }
  if (!grammar.is_insertion_system() && std::ranges::any_of(grammar.rules(), &Rule::has_context)) {
    std::vector<bool> is_only_in_contexts(grammar.symbol_count());
    for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
      is_only_in_contexts[id] = grammar.is_terminal(id) && grammar.split() == Split::kTokens;
    }
    for (const Rule &rule : grammar.rules()) {
      budget.spend(1 + rule.after.size());
      std::ranges::for_each(rule.replacement(),
                            [&](SymbolId id) { is_only_in_contexts[id] = false; });
    }
    const bool has_edges = !grammar.markers() && find_multiple_rewriting(grammar) == nullptr;
    for (const bool is_left : {true, false}) {
      const std::vector<bool> at_edge = symbols_at_edge(grammar, is_left, budget);
      for (const Rule &rule : grammar.rules()) {
        const Symbols row = is_left ? rule.left_context() : rule.right_context();
        if (row.empty() || rule.replaced().size() != 1) {
          continue;
        }
        const bool is_of_text =
            std::ranges::any_of(row, [&](SymbolId id) { return is_only_in_contexts[id]; });
        const bool is_at_edge = !is_of_text && has_edges && at_edge[rule.replaced().front()];
        differ_in_search_ |= is_at_edge;
        if (is_of_text || (is_at_edge && use == Use::kSearch)) {
          take(rule.number, row, is_left, false);
        }
      }
    }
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

// An engine merges rules with equal sides, so those that have become so are set apart.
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
  for (const auto &[number, tests] : taken_) {
    if (copies[counted[number]] > 1) {
      set_apart(*message.mutable_rules(static_cast<int>(number)), message);
    }
  }
}

}  // namespace intarsia
