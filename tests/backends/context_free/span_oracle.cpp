#include "tests/backends/context_free/span_oracle.h"

#include <algorithm>
#include <utility>

namespace intarsia::context_free::test {

// NOLINTBEGIN(misc-no-recursion): the oracle follows the definitions, on tiny inputs.

SpanOracle::SpanOracle(const RuleSet &grammar, Sentence sentence)
    : grammar_(grammar), sentence_(std::move(sentence)) {
  Budget budget;
  rules_ = grammar.distinct_rules(budget);
  set_tokens(sentence_);
  close();
  if (accepts()) {
    find_cuts(whole());
  }
}

void SpanOracle::set_tokens(const Sentence &tokens) {
  ends_.assign(grammar_.symbols().size() + 1, std::vector<std::uint32_t>(tokens.size() + 1));
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    ends_[tokens[i]][i] = 2U << i;
  }
}

void SpanOracle::close() {
  for (std::size_t begin = ends_.front().size(); begin-- > 0;) {
    for (bool changed = true; std::exchange(changed, false);) {
      for (const Rule &rule : rules_) {
        std::uint32_t ends = 1U << begin;
        for (const SymbolId symbol : rule.after) {
          ends = ends_after(symbol, ends);
        }
        std::uint32_t &known = ends_[rule.before.front()][begin];
        changed |= (ends & ~known) != 0;
        known |= ends;
      }
    }
  }
}

bool SpanOracle::derives(const Spanned &span) const {
  const auto [symbol, begin, end] = span;
  return (ends_[symbol][begin] >> end & 1) != 0;
}

Spanned SpanOracle::whole() const { return {grammar_.start(), 0, sentence_.size()}; }

std::uint32_t SpanOracle::ends_after(SymbolId symbol, std::uint32_t begins) const {
  std::uint32_t ends = 0;
  for (std::size_t begin = 0; begins >> begin != 0; ++begin) {
    ends |= (begins >> begin & 1) != 0 ? ends_[symbol][begin] : 0;
  }
  return ends;
}

void SpanOracle::find_cuts(const Spanned &span) {
  if (!cuts_.try_emplace(span).second) {
    return;
  }
  for (const Rule &rule : rules_) {
    if (rule.before.front() == std::get<0>(span)) {
      extend_cut(span, {&rule, {}}, 0, std::get<1>(span));
    }
  }
  for (const Cut &cut : cuts_[span]) {
    for (const Spanned &child : cut.children) {
      find_cuts(child);
    }
  }
}

void SpanOracle::extend_cut(const Spanned &span, Cut cut, std::size_t dot, std::uint32_t position) {
  if (dot == cut.rule->after.size()) {
    if (position == std::get<2>(span)) {
      cuts_[span].push_back(std::move(cut));
    }
    return;
  }
  const SymbolId symbol = cut.rule->after[dot];
  for (std::uint32_t end = position; end <= std::get<2>(span); ++end) {
    if (derives({symbol, position, end})) {
      Cut longer = cut;
      if (!grammar_.is_terminal(symbol)) {
        longer.children.emplace_back(symbol, position, end);
      }
      extend_cut(span, std::move(longer), dot + 1, end);
    }
  }
}

std::optional<std::uint64_t> SpanOracle::count() const {
  std::map<Spanned, std::optional<std::uint64_t>> known;
  return count(whole(), known);
}

// A span whose count is still being worked out is known as infinite, which it is if it recurs.
std::optional<std::uint64_t> SpanOracle::count(
    const Spanned &span, std::map<Spanned, std::optional<std::uint64_t>> &known) const {
  if (!known.try_emplace(span).second) {
    return known[span];
  }
  std::uint64_t sum = 0;
  for (const Cut &cut : cuts_.at(span)) {
    std::uint64_t product = 1;
    for (const Spanned &child : cut.children) {
      const std::optional<std::uint64_t> trees = count(child, known);
      if (!trees) {
        return std::nullopt;
      }
      product *= *trees;
    }
    sum += product;
  }
  return known[span] = sum;
}

std::vector<Derivation> SpanOracle::derivations(const Spanned &span) const {
  std::vector<Derivation> all;
  for (const Cut &cut : cuts_.at(span)) {
    std::vector<Derivation> partial{{{cut.rule->number, std::get<1>(span)}}};
    for (const Spanned &child : cut.children) {
      const std::vector<Derivation> tails = derivations(child);
      for (const Derivation &head : std::exchange(partial, {})) {
        for (const Derivation &tail : tails) {
          Derivation &joined = partial.emplace_back(head);
          joined.insert(joined.end(), tail.begin(), tail.end());
        }
      }
    }
    all.insert(all.end(), partial.begin(), partial.end());
  }
  return all;
}

double SpanOracle::best_weight() const {
  std::map<Spanned, double> best;
  for (bool changed = true; std::exchange(changed, false);) {
    for (const auto &[span, cuts] : cuts_) {
      for (const Cut &cut : cuts) {
        double weight = cut.rule->weight;
        for (const Spanned &child : cut.children) {
          weight *= best[child];
        }
        changed |= weight > best[span];
        best[span] = std::max(best[span], weight);
      }
    }
  }
  return best[whole()];
}

std::set<Spanned> SpanOracle::constituents() const {
  std::set<Spanned> spans;
  for (const auto &[span, cuts] : cuts_) {
    spans.insert(span);
  }
  return spans;
}

std::set<Spanned> SpanOracle::uses() const {
  std::set<Spanned> spans;
  for (const auto &[span, cuts] : cuts_) {
    for (const Cut &cut : cuts) {
      spans.emplace(cut.rule->number, std::get<1>(span), std::get<2>(span));
    }
  }
  return spans;
}

// The same closure, over an automaton whose last state takes any token and stays where it is.
bool SpanOracle::begins_a_sentence(const Sentence &prefix) const {
  SpanOracle open = *this;
  const std::size_t last = prefix.size();
  open.set_tokens(prefix);
  for (SymbolId symbol = 0; symbol < grammar_.symbols().size(); ++symbol) {
    open.ends_[symbol][last] |= grammar_.is_terminal(symbol) ? 1U << last : 0;
  }
  open.close();
  return open.derives({grammar_.start(), 0, last});
}

Explanation SpanOracle::explain() const {
  Sentence prefix;
  const auto can_go_on_with = [&](SymbolId token) {
    Sentence longer = prefix;
    longer.push_back(token);
    return begins_a_sentence(longer);
  };
  while (prefix.size() < sentence_.size() && can_go_on_with(sentence_[prefix.size()])) {
    prefix.push_back(sentence_[prefix.size()]);
  }
  Explanation explanation{prefix.size(), {}, derives({grammar_.start(), 0, prefix.size()})};
  for (SymbolId token = 0; token < grammar_.symbols().size(); ++token) {
    if (grammar_.is_terminal(token) && can_go_on_with(token)) {
      explanation.expected.insert(token);
    }
  }
  return explanation;
}

// NOLINTEND(misc-no-recursion)

}  // namespace intarsia::context_free::test
