#include "abi/notation/builder/context_kinds.h"

#include <algorithm>

#include "proto/grammar/analyses.h"
#include "proto/grammar/classify.h"
#include "proto/grammar/follow_sets.h"

namespace intarsia {
namespace {

std::vector<bool> terminals_only_in_contexts(const RuleSet &grammar, Budget &budget) {
  std::vector<bool> is_only_there(grammar.symbol_count());
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    is_only_there[id] = grammar.is_terminal(id) && grammar.split() == Split::kTokens;
  }
  for (const Rule &rule : grammar.rules()) {
    budget.spend(1 + rule.after.size());
    std::ranges::for_each(rule.replacement(), [&](SymbolId id) { is_only_there[id] = false; });
  }
  return is_only_there;
}

}  // namespace

std::vector<TextContext> find_text_contexts(const RuleSet &grammar, Budget &budget) {
  using enum TextContext::Kind;
  std::vector<TextContext> found;
  for (const NegatedContext &context : grammar.negated_contexts()) {
    found.push_back({context.rule, {&context.symbol, 1}, context.is_left, kNegated});
  }
  if (grammar.is_insertion_system() || std::ranges::none_of(grammar.rules(), &Rule::has_context)) {
    return found;
  }
  const std::vector<bool> is_only_in_contexts = terminals_only_in_contexts(grammar, budget);
  const bool has_edges = !grammar.markers() && find_multiple_rewriting(grammar) == nullptr;
  for (const bool is_left : {true, false}) {
    const std::vector<bool> at_edge = symbols_at_edge(grammar, is_left, budget);
    for (const Rule &rule : grammar.rules()) {
      const Symbols row = is_left ? rule.left_context() : rule.right_context();
      if (row.empty() || rule.replaced().size() != 1) {
        continue;
      }
      if (std::ranges::any_of(row, [&](SymbolId id) { return is_only_in_contexts[id]; })) {
        found.push_back({rule.number, row, is_left, kOfText});
      } else if (has_edges && at_edge[rule.replaced().front()]) {
        found.push_back({rule.number, row, is_left, kAtEdge});
      }
    }
  }
  return found;
}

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

}  // namespace intarsia
