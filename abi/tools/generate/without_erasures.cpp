#include "abi/tools/generate/without_erasures.h"

#include <algorithm>
#include <string>

#include "intarsia/v1/grammar.pb.h"
#include "proto/base/wire.h"
#include "proto/grammar/classify.h"
#include "proto/grammar/erasures.h"
#include "proto/grammar/quote.h"

namespace intarsia::generate {
namespace {

// A rule has a variant for each subset of its symbols that vanish. Beyond these, the rest of its
// right side gets a nonterminal of its own, which no context watches.
constexpr std::size_t kMostOptionsInARule = 3;
constexpr std::size_t kMostOptionsBesideSeveral = 16;  // where that could shorten the rule

class ErasureRemover {
 public:
  ErasureRemover(const RuleSet &grammar, Budget &budget)
      : grammar_(grammar), charge_(budget), vanishes_(&budget), body_(&budget) {
    const Erasures erasures(grammar, budget);
    for (SymbolId id = 0; id < grammar.symbols().size(); ++id) {
      made_->mutable_symbols(static_cast<int>(add_symbol(erasures.vanishes(id))))
          ->set_terminal(grammar.is_terminal(id));
    }
    if (const auto &markers = grammar.markers()) {
      made_->mutable_markers()->set_begin(markers->begin);
      made_->mutable_markers()->set_end(markers->end);
    }
  }

  RuleSet run(Budget &budget) && {
    for (const Rule &rule : grammar_.distinct_rules(budget)) {
      add_in_pieces(rule);
    }
    const SymbolId old_start = grammar_.start();
    const SymbolId start = add_symbol(false);
    made_->set_start(start);
    add_variants({.before = {&start, 1}}, {&old_start, 1}, true);
    return {*made_, budget};
  }

 private:
  SymbolId add_symbol(bool vanishes) {
    charge_.add(2 * sizeof(Symbol));
    made_->add_symbols()->set_name("_");
    vanishes_.push_back(vanishes);
    return static_cast<SymbolId>(vanishes_.size() - 1);
  }

  // The pieces are cut from the right, so that it is known whether each vanishes.
  void add_in_pieces(const Rule &rule) {
    const Symbols whole = rule.replacement();
    body_.clear();
    std::size_t options = 0;
    for (auto next = whole.rbegin(); next != whole.rend(); ++next) {
      if (vanishes_[*next] && options == kMostOptionsInARule && rule.replaced().size() == 1) {
        std::ranges::reverse(body_);
        const SymbolId piece = add_symbol(options == body_.size());
        add_variants({.before = {&piece, 1}}, body_, false);
        body_.assign(1, piece);
        options = vanishes_[piece] ? 1 : 0;
      }
      options += vanishes_[*next] ? 1 : 0;
      body_.push_back(*next);
    }
    if (options > kMostOptionsBesideSeveral) {
      throw Failure(
          INTARSIA_UNSUPPORTED,
          "the rule " + quote(grammar_, rule) + " rewrites several symbols and has over " +
              std::to_string(kMostOptionsBesideSeveral) + " optional parts; give some a name",
          rule.place, grammar_.source());
    }
    std::ranges::reverse(body_);
    add_variants(rule, body_, false);
  }

  void add_variants(const Rule &rule, Symbols body, bool may_be_empty) {
    const auto options = std::ranges::count_if(body, [&](SymbolId id) { return vanishes_[id]; });
    const bool ends_empty = options == std::ssize(body) && !may_be_empty;
    for (std::uint32_t left_out = 0; left_out < (1U << options) - (ends_empty ? 1 : 0);
         ++left_out) {
      charge_.add(2 * sizeof(Rule) + 4 * sizeof(SymbolId) * (rule.before.size() + body.size()));
      v1::Rule &variant = *made_->add_rules();
      variant.mutable_left_context()->Add(rule.left_context().begin(), rule.left_context().end());
      variant.mutable_replaced()->Add(rule.replaced().begin(), rule.replaced().end());
      variant.mutable_right_context()->Add(rule.right_context().begin(),
                                           rule.right_context().end());
      variant.set_weight(rule.weight);
      for (int option = 0; const SymbolId id : body) {
        if (!vanishes_[id] || (left_out >> option++ & 1) == 0) {
          variant.add_replacement(id);
        }
      }
    }
  }

  const RuleSet &grammar_;
  Charge charge_;
  Message<v1::Grammar> made_;
  Vec<bool> vanishes_;  // by symbol, the fresh ones too
  Vec<SymbolId> body_;
};

}  // namespace

RuleSet without_erasures(const RuleSet &grammar, Budget &budget) {
  if (const Rule *rule = find_essential_shortening(grammar, budget)) {
    throw Failure(INTARSIA_UNSUPPORTED,
                  "the rule " + quote(grammar, *rule) +
                      " shortens a form, and the grammar is not context-free, so there is no "
                      "telling which sentences are shortest; rewrite the grammar without that rule",
                  rule->place, grammar.source());
  }
  return ErasureRemover(grammar, budget).run(budget);
}

}  // namespace intarsia::generate
