#include "abi/tools/induce/gap_model.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <span>
#include <string>

#include "intarsia/v1/grammar.pb.h"

namespace intarsia {
namespace {

// A gap's outcome is a symbol, or this.
constexpr SymbolId kNothing = GapModel::kMaxSymbols;

constexpr std::size_t kWorkPerRule = 32;

// A count or a probability for each outcome.
using Outcomes = std::array<double, kNothing + 1>;

constexpr std::size_t gap_index(SymbolId left, SymbolId right) {
  return left * GapModel::kMaxSymbols + right;
}

Outcomes normalized(Outcomes outcomes) {
  const double total = std::accumulate(outcomes.begin(), outcomes.end(), 0.0);
  for (double &outcome : outcomes) {
    outcome /= total;
  }
  return outcomes;
}

// The broader estimate gets as much weight as there were different outcomes.
Outcomes witten_bell(Outcomes counts, const Outcomes &broader) {
  const auto kinds = std::ranges::count_if(counts, [](double count) { return count > 0; });
  for (std::size_t x = 0; x < counts.size(); ++x) {
    counts[x] += static_cast<double>(std::max<std::ptrdiff_t>(kinds, 1)) * broader[x];
  }
  return normalized(counts);
}

class Estimate {
 public:
  Estimate(std::span<const Vec<std::uint32_t>> counts, Budget &budget)
      : counts_(counts),
        after_(GapModel::kMaxSymbols, &budget),
        before_(GapModel::kMaxSymbols, &budget) {
    for (std::size_t gap = 0; gap < counts.size(); ++gap) {
      budget.spend(1 + counts[gap].size());
      for (std::size_t x = 0; x < counts[gap].size(); ++x) {
        anywhere_[x] += counts[gap][x];
        after_[gap / GapModel::kMaxSymbols][x] += counts[gap][x];
        before_[gap % GapModel::kMaxSymbols][x] += counts[gap][x];
      }
    }
    anywhere_ = normalized(anywhere_);
    for (std::size_t context = 0; context < GapModel::kMaxSymbols; ++context) {
      after_[context] = witten_bell(after_[context], anywhere_);
      before_[context] = witten_bell(before_[context], anywhere_);
    }
  }

  // Among all tokens. It is 0 for a marker, unless that is a token too.
  [[nodiscard]] double share(SymbolId x) const { return anywhere_[x] / (1 - anywhere_[kNothing]); }

  [[nodiscard]] Outcomes between(SymbolId left, SymbolId right) const {
    Outcomes broader{};
    for (std::size_t x = 0; x < broader.size(); ++x) {
      broader[x] = anywhere_[x] > 0 ? after_[left][x] * before_[right][x] / anywhere_[x] : 0;
    }
    Outcomes seen{};
    std::ranges::copy(counts_[gap_index(left, right)], seen.begin());
    return witten_bell(seen, normalized(broader));
  }

 private:
  std::span<const Vec<std::uint32_t>> counts_;
  Outcomes anywhere_{};
  Vec<Outcomes> after_;
  Vec<Outcomes> before_;
};

// The tokens and, unless it is kNothing, one more symbol, in the order of their names.
Vec<SymbolId> tokens_and(SymbolId marker, const Estimate &estimate, const v1::Grammar &grammar,
                         Budget &budget) {
  Vec<SymbolId> symbols(&budget);
  for (SymbolId id = 0; id < static_cast<SymbolId>(grammar.symbols_size()); ++id) {
    if (id == marker || estimate.share(id) > 0) {
      symbols.push_back(id);
    }
  }
  std::ranges::sort(symbols, {}, [&](SymbolId id) -> const std::string & {
    return grammar.symbols(static_cast<int>(id)).name();
  });
  return symbols;
}

}  // namespace

// A word goes between the nearest on its left that is shallower, and the nearest on its right that
// is no deeper. The words that wait for the latter grow deeper towards the top of the stack.
void GapModel::add(const DependencyTree &tree, Symbols tokens) {
  depths_.assign(tokens.size(), 0);
  depths_[tree.order().front()] = 1;
  for (const WordNumber head : tree.order()) {
    for (const WordNumber word : tree.dependents(head)) {
      depths_[word] = depths_[head] + 1;
    }
  }
  waiting_.assign(1, 0);
  for (WordNumber next = 1; next < tokens.size(); ++next) {
    count(tokens[next - 1], kNothing, tokens[next]);
    while (waiting_.size() > 1 && depths_[waiting_.back()] >= depths_[next]) {
      const WordNumber word = waiting_.back();
      waiting_.pop_back();
      count(tokens[waiting_.back()], tokens[word], tokens[next]);
    }
    waiting_.push_back(next);
  }
}

void GapModel::count(SymbolId left, SymbolId outcome, SymbolId right) {
  budget_.spend(4);
  counts_.resize(kMaxSymbols * kMaxSymbols);
  Vec<std::uint32_t> &outcomes = counts_[gap_index(left, right)];
  outcomes.resize(kNothing + 1);
  ++outcomes[outcome];
}

void GapModel::write(v1::Grammar &grammar, Charge &memory) const {
  const Estimate estimate(counts_, budget_);
  const Markers markers{grammar.markers().begin(), grammar.markers().end()};
  const Vec<SymbolId> lefts = tokens_and(markers.begin, estimate, grammar, budget_);
  const Vec<SymbolId> tokens = tokens_and(kNothing, estimate, grammar, budget_);
  const Vec<SymbolId> rights = tokens_and(markers.end, estimate, grammar, budget_);
  memory.add(lefts.size() * tokens.size() * rights.size() * bytes_of_rule(3));

  Vec<double> stays_empty(counts_.size(), &budget_);
  for (const SymbolId u : lefts) {
    for (const SymbolId v : rights) {
      budget_.spend(kNothing);
      stays_empty[gap_index(u, v)] = estimate.between(u, v)[kNothing];
    }
  }
  v1::Axiom &axiom = *grammar.add_axioms();
  axiom.add_symbols(markers.begin);
  axiom.add_symbols(markers.end);
  axiom.set_weight(stays_empty[gap_index(markers.begin, markers.end)]);

  Vec<Outcomes> before(kMaxSymbols, &budget_);  // for the left context at hand
  for (const SymbolId u : lefts) {
    for (const SymbolId v : rights) {
      before[v] = estimate.between(u, v);
    }
    for (const SymbolId x : tokens) {
      for (const SymbolId v : rights) {
        budget_.spend(kWorkPerRule);
        v1::Rule &rule = *grammar.add_rules();
        rule.add_left_context(u);
        rule.add_replacement(x);
        rule.add_right_context(v);
        rule.set_weight(before[v][x] * stays_empty[gap_index(u, x)] * stays_empty[gap_index(x, v)] /
                        stays_empty[gap_index(u, v)] / estimate.share(x));
      }
    }
  }
}

}  // namespace intarsia
