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
#include <array>
#include <cstdint>
#include <limits>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "abi/notation/to_cfg.h"

namespace intarsia {
namespace {

constexpr SymbolId kAny = std::numeric_limits<SymbolId>::max();

struct Gap {
  SymbolId left;
  SymbolId right;

  [[nodiscard]] std::uint64_t key() const { return std::uint64_t{left} << 32 | right; }
};

class GapGrammar {
 public:
  GapGrammar(const RuleSet &grammar, Budget &budget)
      : cfg_(grammar, budget),
        is_left_context_(grammar.symbols().size()),
        is_right_context_(grammar.symbols().size()) {
    const auto note = [](Symbols context, std::vector<bool> &is_context) {
      if (context.empty()) {
        return kAny;
      }
      is_context[context.front()] = true;
      return context.front();
    };
    for (const Rule &rule : grammar.distinct_rules()) {
      const Gap gap{note(rule.left_context(), is_left_context_),
                    note(rule.right_context(), is_right_context_)};
      insertions_[gap.key()].push_back(rule.replacement());
    }
    cfg_.start = cfg_.add_nonterminal();
    cfg_.set_name(cfg_.start, "S");
    for (const Axiom &axiom : grammar.distinct_axioms()) {
      add_filling(cfg_.start, {kAny, kAny}, axiom.symbols);
    }
  }

  Cfg finish() && {
    // Adding a gap's rules names more gaps, so the list grows on the way.
    for (std::size_t done = 0; done < named_.size();) {
      const auto [head, gap] = named_[done++];
      add_rules(head, gap);
    }
    return std::move(cfg_);
  }

 private:
  void add_rules(SymbolId head, Gap gap) {
    if (gap.right != kAny) {
      cfg_.add({head, {&gap.right, 1}});
      if (!is_right_context_[gap.right]) {
        cfg_.add({head, std::array{symbol_for({gap.left, kAny}), gap.right}});
        return;
      }
    }
    for (const std::vector<Symbols> *insertions : insertions_into(gap)) {
      for (const Symbols inserted : *insertions) {
        add_filling(head, gap, inserted);
      }
    }
  }

  void add_filling(SymbolId head, Gap gap, Symbols inserted) {
    std::vector<SymbolId> body;
    body.reserve(inserted.size() + 1);
    for (const SymbolId next : inserted) {
      body.push_back(symbol_for({gap.left, next}));
      gap.left = is_left_context_[next] ? next : kAny;
    }
    if (gap.right == kAny) {
      cfg_.add({head, body});
    }
    if (const SymbolId last = symbol_for(gap); last != kAny) {
      body.push_back(last);
      cfg_.add({head, body});
    }
  }

  // A gap that no rule fits stands for its right symbol alone, and needs no nonterminal.
  SymbolId symbol_for(Gap gap) {
    const auto [entry, is_new] = symbols_.try_emplace(gap.key(), gap.right);
    if (is_new && !insertions_into(gap).empty()) {
      entry->second = cfg_.add_nonterminal();
      cfg_.set_name(entry->second, side_name(gap.left) + '^' + side_name(gap.right));
      named_.emplace_back(entry->second, gap);
    }
    return entry->second;
  }

  [[nodiscard]] std::vector<const std::vector<Symbols> *> insertions_into(Gap gap) const {
    std::vector<const std::vector<Symbols> *> found;
    const auto look_up = [&](SymbolId left, SymbolId right) {
      if (const auto entry = insertions_.find(Gap{left, right}.key()); entry != insertions_.end()) {
        found.push_back(&entry->second);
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

  Cfg cfg_;
  std::vector<bool> is_left_context_;
  std::vector<bool> is_right_context_;
  std::unordered_map<std::uint64_t, std::vector<Symbols>> insertions_;  // by their contexts
  std::unordered_map<std::uint64_t, SymbolId> symbols_;                 // by gap
  std::vector<std::pair<SymbolId, Gap>> named_;
};

}  // namespace

Cfg insertions_to_cfg(const RuleSet &grammar, Budget &budget) {
  return GapGrammar(grammar, budget).finish();
}

}  // namespace intarsia
