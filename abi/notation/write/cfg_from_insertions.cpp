// An insertion with contexts of at most one symbol sees only the two symbols beside its gap, and
// the first insertion into a gap cuts it into gaps that never meet again. So what can grow between
// a and b is a context-free language. Its nonterminal here, `a^b`, also takes in the b, which keeps
// the grammar free of empty rules:
//
//   a^b -> b  |  a^x1 x1^x2 ... xk^b       for each insertion of x1 ... xk that fits between them
//
// Symbols that are no rule's left context all behave like the sentence's start, and share the
// nonterminals `any^b`. Likewise `a^any` is whatever can grow, if anything does, between a and a
// symbol that is no rule's right context, or the sentence's end.
#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "abi/notation/write/to_cfg.h"
#include "proto/base/groups.h"
#include "proto/base/numbering.h"

namespace intarsia {
namespace {

constexpr SymbolId kAny = std::numeric_limits<SymbolId>::max();

struct Gap {
  SymbolId left;
  SymbolId right;

  [[nodiscard]] std::uint64_t bits() const { return std::uint64_t{left} << 32 | right; }
  friend bool operator==(const Gap &, const Gap &) = default;
};

class GapGrammar {
 public:
  // Unless `keeps_rules`, the rules are only counted.
  GapGrammar(const RuleSet &grammar, bool keeps_rules, Budget &budget)
      : keeps_rules_(keeps_rules),
        budget_(budget),
        cfg_(grammar, budget),
        is_left_context_(grammar.symbols().size()),
        is_right_context_(grammar.symbols().size()),
        contexts_(budget),
        insertions_(budget),
        gaps_(budget),
        symbols_(&budget),
        body_(&budget) {
    const auto note = [](Symbols context, std::vector<bool> &is_context) {
      if (context.empty()) {
        return kAny;
      }
      is_context[context.front()] = true;
      return context.front();
    };
    const std::vector<Rule> rules = grammar.distinct_rules(budget);
    Vec<std::uint32_t> numbers(&budget);  // of each rule's contexts
    for (const Rule &rule : rules) {
      const Gap gap{note(rule.left_context(), is_left_context_),
                    note(rule.right_context(), is_right_context_)};
      numbers.push_back(contexts_.add(gap).number);
    }
    insertions_ = Groups<Symbols>(contexts_.size(), budget, [&](auto add) {
      for (std::size_t i = 0; i < rules.size(); ++i) {
        add(numbers[i], rules[i].replacement());
      }
    });
    cfg_.start = cfg_.add_nonterminal();
    cfg_.set_name(cfg_.start, "S");
    for (const Axiom &axiom : grammar.distinct_axioms(budget)) {
      add_filling(cfg_.start, {kAny, kAny}, axiom.symbols);
    }
  }

  Cfg finish() && {
    // Adding a gap's rules names more gaps, so the list grows on the way.
    for (std::size_t done = 0; done < gaps_.size(); ++done) {
      if (cfg_.is_fresh(symbols_[done]) && symbols_[done] != kAny) {
        add_rules(symbols_[done], gaps_[done]);
      }
    }
    return std::move(cfg_);
  }

 private:
  void add(SymbolId head, Symbols body) {
    budget_.spend(8 * body.size());
    check_cfg_size(++rule_count_, symbol_count_ += body.size(), cfg_.origin());
    if (keeps_rules_) {
      cfg_.add({head, body});
    }
  }

  void add_rules(SymbolId head, Gap gap) {
    if (gap.right != kAny) {
      add(head, {&gap.right, 1});
      if (!is_right_context_[gap.right]) {
        add(head, std::array{symbol_for({gap.left, kAny}), gap.right});
        return;
      }
    }
    for (const std::span<const Symbols> insertions : insertions_into(gap)) {
      for (const Symbols inserted : insertions) {
        add_filling(head, gap, inserted);
      }
    }
  }

  void add_filling(SymbolId head, Gap gap, Symbols inserted) {
    body_.clear();
    for (const SymbolId next : inserted) {
      body_.push_back(symbol_for({gap.left, next}));
      gap.left = is_left_context_[next] ? next : kAny;
    }
    if (gap.right == kAny) {
      add(head, body_);
    }
    if (const SymbolId last = symbol_for(gap); last != kAny) {
      body_.push_back(last);
      add(head, body_);
    }
  }

  // A gap that no rule fits stands for its right symbol alone, and needs no nonterminal.
  SymbolId symbol_for(Gap gap) {
    const auto [number, is_new] = gaps_.add(gap);
    if (!is_new) {
      return symbols_[number];
    }
    const auto fitting = insertions_into(gap);
    symbols_.push_back(fitting.empty() ? gap.right : cfg_.add_nonterminal());
    if (keeps_rules_ && !fitting.empty()) {
      cfg_.set_name(symbols_.back(), side_name(gap.left) + '^' + side_name(gap.right));
    }
    // Each insertion that fits will give a rule, so too many show long before they are made.
    if (gap.right == kAny || is_right_context_[gap.right]) {
      std::ranges::for_each(fitting, [&](auto some) { promised_rules_ += some.size(); });
      check_cfg_size(promised_rules_, 0, cfg_.origin());
    }
    return symbols_.back();
  }

  [[nodiscard]] std::vector<std::span<const Symbols>> insertions_into(Gap gap) const {
    std::vector<std::span<const Symbols>> found;
    const auto look_up = [&](SymbolId left, SymbolId right) {
      if (const auto number = contexts_.find({left, right})) {
        found.push_back(insertions_[*number]);
      }
    };
    look_up(gap.left, gap.right);
    if (gap.left != kAny) {
      look_up(kAny, gap.right);
    }
    if (gap.right != kAny) {
      look_up(gap.left, kAny);
    }
    if (gap.left != kAny && gap.right != kAny) {
      look_up(kAny, kAny);
    }
    return found;
  }

  [[nodiscard]] std::string side_name(SymbolId id) const {
    return id == kAny ? "any" : nltk_likeness(cfg_.name(id));
  }

  bool keeps_rules_;
  Budget &budget_;
  Cfg cfg_;
  std::vector<bool> is_left_context_;
  std::vector<bool> is_right_context_;
  Numbering<Gap> contexts_;
  Groups<Symbols> insertions_;  // by the number of their contexts
  Numbering<Gap> gaps_;
  Vec<SymbolId> symbols_;  // of each gap
  Vec<SymbolId> body_;
  std::size_t promised_rules_ = 0;
  std::size_t rule_count_ = 0;
  std::size_t symbol_count_ = 0;
};

}  // namespace

Cfg insertions_to_cfg(const RuleSet &grammar, Budget &budget) {
  // A refusal for size comes before the memory is spent.
  GapGrammar(grammar, false, budget).finish();
  return GapGrammar(grammar, true, budget).finish();
}

}  // namespace intarsia
