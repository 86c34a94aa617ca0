#include "proto/grammar/rule_set.h"

#include <algorithm>

#include "intarsia/v1/grammar.pb.h"
#include "proto/base/numbering.h"
#include "proto/base/sequences.h"
#include "proto/base/wire.h"
#include "proto/grammar/validate.h"

namespace intarsia {
namespace {

constexpr std::size_t kWorkPerItem = 16;  // a symbol, rule or axiom

// Fills a pool that has its whole size already, so that earlier spans stay valid.
class PoolWriter {
 public:
  explicit PoolWriter(std::span<SymbolId> pool) : end_(pool.data()) {}

  template <class... Parts>
  Symbols append(const Parts &...parts) {
    SymbolId *const begin = end_;
    (append_part(parts), ...);
    return {begin, end_};
  }

 private:
  template <class Part>
  void append_part(const Part &part) {
    if (!part.empty()) {
      end_ = std::copy_n(part.data(), part.size(), end_);
    }
  }

  SymbolId *end_;
};

std::size_t pool_size(const v1::Grammar &grammar, Budget &budget) {
  std::size_t size = 1;  // the start symbol
  for (const v1::Rule &rule : grammar.rules()) {
    budget.spend(2);
    size += 2 * (rule.left_context().size() + std::size_t{0} + rule.right_context().size());
    size += rule.replaced().size() + std::size_t{0} + rule.replacement().size();
  }
  for (const v1::Axiom &axiom : grammar.axioms()) {
    budget.spend(2);
    size += axiom.symbols().size();
  }
  return size;
}

void find_textbook_contexts(Rule &rule, std::span<const Symbol> symbols) {
  const Symbols before = rule.before;
  const Symbols after = rule.after;
  if (after.size() + 1 < before.size()) {
    return;
  }
  const auto prefix = std::ranges::mismatch(before, after).in1 - before.begin();
  const auto suffix =
      std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first -
      before.rbegin();
  const auto last = std::ssize(before) - 1;
  for (auto left = std::min(prefix, last); left >= 0 && last - left <= suffix; --left) {
    if (!symbols[before[left]].terminal) {
      rule.left_size = static_cast<std::uint32_t>(left);
      rule.right_size = static_cast<std::uint32_t>(last - left);
      return;
    }
  }
}

std::uint64_t hash_of(const Axiom &axiom) { return hash_words(axiom.symbols, 1); }
std::uint64_t hash_of(const Rule &rule) {
  return hash_words(rule.after, hash_words(rule.before, rule.left_size + 1));
}

bool duplicates(const Axiom &a, const Axiom &b) { return std::ranges::equal(a.symbols, b.symbols); }
bool duplicates(const Rule &a, const Rule &b) {
  return a.left_size == b.left_size && a.right_size == b.right_size &&
         std::ranges::equal(a.before, b.before) && std::ranges::equal(a.after, b.after);
}

// A rule or an axiom, equal to its duplicates.
template <class Item>
struct Written {
  const Item *item;

  [[nodiscard]] std::uint64_t bits() const { return hash_of(*item); }
  friend bool operator==(Written a, Written b) { return duplicates(*a.item, *b.item); }
};

template <class Item>
std::vector<std::uint32_t> representatives(const std::vector<Item> &items, Budget &budget) {
  Numbering<Written<Item>> sets(budget, items.size());
  std::vector<std::uint32_t> best;  // of each set of duplicates so far
  std::vector<std::uint32_t> counted;
  counted.reserve(items.size());
  for (const Item &item : items) {
    budget.spend(kWorkPerItem);
    const auto [set, is_new] = sets.add({&item});
    if (is_new) {
      best.push_back(item.number);
    } else if (item.weight > items[best[set]].weight) {
      best[set] = item.number;
    }
    counted.push_back(set);
  }
  std::ranges::transform(counted, counted.begin(), [&](std::uint32_t set) { return best[set]; });
  return counted;
}

template <class Item>
std::vector<Item> distinct(const std::vector<Item> &items, Budget &budget) {
  const std::vector<std::uint32_t> counted = representatives(items, budget);
  std::vector<Item> kept;
  kept.reserve(items.size());
  for (const Item &item : items) {
    budget.spend(kWorkPerItem);
    if (counted[item.number] == item.number) {
      kept.push_back(item);
    }
  }
  return kept;
}

}  // namespace

RuleSet::RuleSet(const v1::Grammar &grammar, Budget &budget)
    : source_(grammar.source()),
      ignore_case_(grammar.ignore_case()),
      keep_newlines_(grammar.keep_newlines()),
      start_is_chosen_(grammar.start_is_chosen()),
      skipped_(grammar.skip().begin(), grammar.skip().end()) {
  validate(grammar, budget);
  if (grammar.split() != v1::SPLIT_UNSPECIFIED) {
    split_ = static_cast<Split>(grammar.split());
  }
  symbols_.reserve(grammar.symbols_size());
  for (const v1::Symbol &symbol : grammar.symbols()) {
    budget.spend(kWorkPerItem);
    const std::string_view pattern = keep(symbol.pattern());
    const std::string_view written = keep(symbol.written());
    symbols_.push_back({.name = symbol.name(),
                        .terminal = symbol.terminal(),
                        .any = symbol.any(),
                        .ignore_case = symbol.ignore_case(),
                        .hidden = symbol.hidden(),
                        .lazy = symbol.lazy(),
                        .place = place_of(symbol),
                        .pattern = pattern,
                        .written = written,
                        .list = keep(symbol.list())});
    if (!symbol.list().empty()) {
      lists_.push_back(symbol_count() - 1);
    }
  }
  pool_.resize(pool_size(grammar, budget));
  PoolWriter pool(pool_);
  rules_.reserve(grammar.rules_size());
  for (const v1::Rule &written : grammar.rules()) {
    const auto &left = written.left_context();
    const auto &right = written.right_context();
    Rule rule{.number = static_cast<std::uint32_t>(rules_.size()),
              .left_size = static_cast<std::uint32_t>(left.size()),
              .right_size = static_cast<std::uint32_t>(right.size()),
              .before = pool.append(left, written.replaced(), right),
              .after = pool.append(left, written.replacement(), right),
              .weight = written.has_weight() ? written.weight() : 1,
              .place = place_of(written)};
    if (written.replaced_size() > 1) {
      find_textbook_contexts(rule, symbols_);
    }
    budget.spend(kWorkPerItem + rule.after.size());
    rules_.push_back(rule);
    for (const auto *side : {&written.not_left(), &written.not_right()}) {
      for (const SymbolId symbol : *side) {
        negated_.push_back({rule.number, symbol, side == &written.not_left()});
      }
    }
    if (!written.value().empty() || !written.guard().empty()) {
      actions_.push_back({rule.number, keep(written.value()), keep(written.guard())});
    }
  }
  for (const v1::Axiom &axiom : grammar.axioms()) {
    budget.spend(kWorkPerItem + axiom.symbols_size());
    axioms_.push_back({static_cast<std::uint32_t>(axioms_.size()), pool.append(axiom.symbols()),
                       axiom.has_weight() ? axiom.weight() : 1, place_of(axiom)});
  }
  if (grammar.has_start()) {
    const SymbolId start = grammar.start();
    start_ = start;
    axioms_.push_back({0, pool.append(Symbols(&start, 1)), 1, symbols_[start].place});
  }
  if (grammar.has_markers()) {
    markers_ = Markers{grammar.markers().begin(), grammar.markers().end()};
  }
}

RuleSet RuleSet::decode(intarsia_view grammar, Budget &budget) {
  return {*Message<v1::Grammar>(grammar, budget), budget};
}

std::string_view RuleSet::keep(const std::string &text) {
  return text.empty() ? std::string_view() : texts_.emplace_front(text);
}

std::vector<Rule> RuleSet::distinct_rules(Budget &budget) const { return distinct(rules_, budget); }

std::vector<Axiom> RuleSet::distinct_axioms(Budget &budget) const {
  return distinct(axioms_, budget);
}

std::vector<std::uint32_t> RuleSet::rule_representatives(Budget &budget) const {
  return representatives(rules_, budget);
}

std::vector<std::uint32_t> RuleSet::axiom_representatives(Budget &budget) const {
  return representatives(axioms_, budget);
}

}  // namespace intarsia
