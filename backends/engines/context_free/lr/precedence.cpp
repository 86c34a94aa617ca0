#include "backends/engines/context_free/lr/precedence.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "proto/base/groups.h"
#include "proto/grammar/transforms.h"

namespace intarsia::context_free {
namespace {

constexpr std::size_t kMaxCopies = 1 << 15;  // of alternatives, for all the heads together
constexpr std::size_t kMaxOperators = 64;    // under one name

bool opens(const Production &production, SymbolId head) {
  return production.body.size() > 1 && production.body.front() == head;
}

bool closes(const Production &production, SymbolId head) {
  return production.body.size() > 1 && production.body.back() == head;
}

// One of a head's ways to begin a tree. An infix operator has two, one for each way to lean.
struct Alternative {
  enum class Lean : std::uint8_t { kNone, kLeft, kRight };

  const Production *own;    // the head's
  const Production *shape;  // the same, or one of the name that it leads to
  std::size_t rank;
  bool opens;
  bool closes;
  Lean lean = Lean::kNone;

  [[nodiscard]] bool admits_first(const Alternative &operand) const {
    if (operand.rank < rank) {
      return !operand.closes && lean != Lean::kLeft;
    }
    return lean != Lean::kRight && (operand.rank > rank || operand.lean == lean);
  }

  [[nodiscard]] bool admits_last(const Alternative &operand) const {
    return operand.rank == rank ? lean != Lean::kLeft : operand.rank > rank || !operand.opens;
  }
};

class Ranker {
 public:
  Ranker(const Cfg &cfg, const WrittenOrder &order, Budget &budget)
      : cfg_(cfg),
        order_(order),
        budget_(budget),
        productions_(cfg.symbol_count(), budget,
                     [&](auto add) {
                       for (const Production &production : cfg.productions) {
                         add(production.head, &production);
                       }
                     }),
        alternatives_(&budget),
        result_(cfg.origin(), budget) {
    result_.add_nonterminals(cfg.symbol_count() - result_.symbol_count());
    result_.start = cfg.start;
  }

  std::optional<Cfg> run() && {
    for (SymbolId head = 0; head < cfg_.symbol_count(); ++head) {
      if (is_plain(head) && list_alternatives(head)) {
        add_variants(head);
        continue;
      }
      for (const Production *production : productions_[head]) {
        result_.productions.push_back(*production);
      }
    }
    if (copies_ == 0) {
      return std::nullopt;
    }
    drop_useless(result_, budget_);
    return std::move(result_);
  }

 private:
  // To regroup the trees of a symbol on a cycle could make one that goes round it.
  [[nodiscard]] bool is_plain(SymbolId id) const {
    return id < cfg_.origin().symbol_count() && order_.kind(id) == WrittenOrder::Kind::kPlain &&
           order_.cycle_of(id) == WrittenOrder::kNoCycle;
  }

  [[nodiscard]] bool leads_to_operators(const Production &own) const {
    if (own.body.size() != 1 || !is_plain(own.body.front())) {
      return false;
    }
    const auto below = productions_[own.body.front()];
    budget_.spend(std::min(below.size(), kMaxOperators));
    return below.size() <= kMaxOperators &&
           std::ranges::any_of(below, [&](const Production *shape) {
             return opens(*shape, own.head) || closes(*shape, own.head);
           });
  }

  // Gives whether the head is to be split.
  bool list_alternatives(SymbolId head) {
    alternatives_.clear();
    const auto add = [&](const Production *own, const Production *shape) {
      Alternative each{own, shape, alternatives_.size(), opens(*shape, head), closes(*shape, head)};
      if (each.opens && each.closes) {
        each.lean = Alternative::Lean::kLeft;
        alternatives_.push_back(each);
        each.lean = Alternative::Lean::kRight;
      }
      alternatives_.push_back(each);
    };
    for (const Production *own : productions_[head]) {
      budget_.spend();
      if (!leads_to_operators(*own)) {
        add(own, own);
        continue;
      }
      for (const Production *shape : productions_[own->body.front()]) {
        add(own, shape);
      }
    }
    const std::size_t firsts = std::ranges::count_if(alternatives_, &Alternative::opens);
    const std::size_t lasts = std::ranges::count_if(alternatives_, &Alternative::closes);
    const std::size_t copies = (firsts + lasts) * alternatives_.size();
    if (firsts == 0 || lasts == 0 || copies_ + copies > kMaxCopies) {
      return false;
    }
    copies_ += copies;
    return true;
  }

  // Each alternative has three fresh symbols: its first operand, its last, and its own name.
  void add_variants(SymbolId head) {
    const SymbolId fresh =
        result_.add_nonterminals(3 * static_cast<SymbolId>(alternatives_.size()));
    const auto symbols_of = [&](const Alternative &each) {
      return fresh + 3 * static_cast<SymbolId>(&each - alternatives_.data());
    };
    Vec<SymbolId> body(&budget_);
    for (const Alternative &each : alternatives_) {
      const SymbolId own_symbols = symbols_of(each);
      body.assign(each.shape->body.begin(), each.shape->body.end());
      if (each.opens) {
        body.front() = own_symbols;
      }
      if (each.closes) {
        body.back() = own_symbols + 1;
      }
      if (each.shape != each.own) {
        add(*each.shape, own_symbols + 2, body);
        body.assign(1, own_symbols + 2);
      }
      add(*each.own, head, body);
      budget_.spend(alternatives_.size());
      for (const Alternative &above : alternatives_) {
        if (above.opens && above.admits_first(each)) {
          add(*each.own, symbols_of(above), body);
        }
        if (above.closes && above.admits_last(each)) {
          add(*each.own, symbols_of(above) + 1, body);
        }
      }
    }
  }

  void add(Production production, SymbolId head, Symbols body) {
    budget_.spend(1 + body.size());
    production.head = head;
    production.body = body;
    result_.add(production);
  }

  const Cfg &cfg_;
  const WrittenOrder &order_;
  Budget &budget_;
  Groups<const Production *> productions_;  // by head
  Vec<Alternative> alternatives_;           // of the head at hand
  Cfg result_;
  std::size_t copies_ = 0;
};

}  // namespace

std::optional<Cfg> with_precedence(const Cfg &cfg, const WrittenOrder &order, Budget &budget) {
  return Ranker(cfg, order, budget).run();
}

}  // namespace intarsia::context_free
