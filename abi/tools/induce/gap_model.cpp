#include "abi/tools/induce/gap_model.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <span>
#include <string>

#include "intarsia/v1/grammar.pb.h"

namespace intarsia {
namespace {

// A gap's outcome is the symbol that fills it, or kNothing if it stays empty.
constexpr SymbolId kNothing = GapModel::kMaxSymbols;

constexpr std::size_t kWorkPerRule = 32;

using Outcomes = GapModel::Outcomes;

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

Vec<Outcomes> bigram_model(std::span<const Outcomes> counts, Budget &budget) {
  Outcomes anywhere{};
  for (const Outcomes &after : counts) {
    std::ranges::transform(anywhere, after, anywhere.begin(), std::plus{});
  }
  Vec<Outcomes> model(&budget);
  for (const Outcomes &after : counts) {
    model.push_back(witten_bell(after, normalized(anywhere)));
  }
  return model;
}

// Gives the probability P of each outcome of a gap, which the header defines.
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

  [[nodiscard]] bool is_token(SymbolId x) const { return anywhere_[x] > 0; }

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
    if (id == marker || estimate.is_token(id)) {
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
  count_shuffles(tokens);
}

// Of n words in random order, each is first, last, or right before a given other once in n times.
void GapModel::count_shuffles(Symbols tokens) {
  const Symbols words = tokens.subspan(1, tokens.size() - 2);
  Outcomes times{};
  for (const SymbolId word : words) {
    ++times[word];
  }
  for (SymbolId u = 0; u < kMaxSymbols; ++u) {
    if (times[u] == 0) {
      continue;
    }
    budget_.spend(kMaxSymbols);
    const double share = times[u] / static_cast<double>(words.size());
    shuffled_[tokens.front()][u] += share;
    shuffled_[u][tokens.back()] += share;
    for (SymbolId v = 0; v < kMaxSymbols; ++v) {
      shuffled_[u][v] += share * (u == v ? times[v] - 1 : times[v]);
    }
  }
}

void GapModel::count(SymbolId left, SymbolId outcome, SymbolId right) {
  budget_.spend(4);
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

  const Vec<Outcomes> by_chance = bigram_model(shuffled_, budget_);
  Vec<double> stays_empty(counts_.size(), &budget_);
  for (const SymbolId u : lefts) {
    for (const SymbolId v : rights) {
      budget_.spend(kNothing);
      stays_empty[gap_index(u, v)] = estimate.between(u, v)[kNothing] / by_chance[u][v];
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
        rule.set_weight(kTokenBonus * before[v][x] * stays_empty[gap_index(u, x)] *
                        stays_empty[gap_index(x, v)] / stays_empty[gap_index(u, v)]);
      }
    }
  }
}

}  // namespace intarsia
