#include "abi/notation/advice/live_parts.h"

#include "abi/notation/builder/context_kinds.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/base/wire.h"

namespace intarsia {
namespace {

// Keeps only what Usefulness looks at.
void copy_skeleton(const RuleSet &grammar, v1::Grammar &copy, Charge &charge) {
  charge.add(2 * sizeof(Symbol) * grammar.symbol_count());
  for (const Symbol &symbol : grammar.symbols()) {
    v1::Symbol &made = *copy.add_symbols();
    made.set_name("_");
    made.set_terminal(symbol.terminal);
  }
  for (const Rule &rule : grammar.rules()) {
    charge.add(4 * sizeof(Rule) + 4 * sizeof(SymbolId) * (rule.before.size() + rule.after.size()));
    v1::Rule &made = *copy.add_rules();
    made.mutable_left_context()->Add(rule.left_context().begin(), rule.left_context().end());
    made.mutable_replaced()->Add(rule.replaced().begin(), rule.replaced().end());
    made.mutable_replacement()->Add(rule.replacement().begin(), rule.replacement().end());
    made.mutable_right_context()->Add(rule.right_context().begin(), rule.right_context().end());
  }
  copy.set_start(grammar.start());
  if (const auto &markers = grammar.markers()) {
    copy.mutable_markers()->set_begin(markers->begin);
    copy.mutable_markers()->set_end(markers->end);
  }
}

}  // namespace

LiveParts::LiveParts(const RuleSet &grammar, Budget &budget,
                     std::optional<std::int64_t> spare_steps)
    : is_at_edge_(grammar.rules().size()),
      charge_(budget),
      usefulness_(spare_steps ? Usefulness(to_analyse(grammar, budget), budget, *spare_steps)
                              : Usefulness(to_analyse(grammar, budget), budget)) {}

const RuleSet &LiveParts::to_analyse(const RuleSet &grammar, Budget &budget) {
  std::vector<TextContext> contexts;
  for (const TextContext &context : find_text_contexts(grammar, budget)) {
    if (context.kind == TextContext::Kind::kAtEdge && !is_for_running_text(grammar.split())) {
      is_at_edge_[context.rule] = true;
    } else {
      contexts.push_back(context);
    }
  }
  if (contexts.empty()) {
    return grammar;  // NOLINT(bugprone-return-const-ref-from-parameter): it outlives this
  }
  Message<v1::Grammar> copy;
  copy_skeleton(grammar, *copy, charge_);
  const auto never = static_cast<SymbolId>(copy->symbols_size());
  copy->add_symbols()->set_name("_");
  for (const TextContext &context : contexts) {
    v1::Rule &rule = *copy->mutable_rules(static_cast<int>(context.rule));
    if (context.kind != TextContext::Kind::kNegated) {
      (context.is_left ? rule.mutable_left_context() : rule.mutable_right_context())->Clear();
    }
    charge_.add(4 * sizeof(Rule));
    v1::Rule &use = *copy->add_rules();
    use.add_replaced(rule.replaced(0));
    use.add_replacement(never);
    use.mutable_replacement()->Add(context.row.begin(), context.row.end());
    use.add_replacement(never);
  }
  return copy_.emplace(*copy, budget);
}

}  // namespace intarsia
