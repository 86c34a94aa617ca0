#include "abi/tools/induce/insertion_counts.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "intarsia/v1/grammar.pb.h"

namespace intarsia {
namespace {

// The forms' numbers.
Vec<std::uint32_t> sorted_by_names(const Sequences &forms, const v1::Grammar &grammar,
                                   Budget &budget) {
  Vec<std::uint32_t> numbers(forms.size(), &budget);
  std::iota(numbers.begin(), numbers.end(), 0);
  const auto precedes = [&](SymbolId a, SymbolId b) {
    budget.spend(2);
    return a != b && grammar.symbols(static_cast<int>(a)).name() <
                         grammar.symbols(static_cast<int>(b)).name();
  };
  std::ranges::sort(numbers, [&](std::uint32_t a, std::uint32_t b) {
    return std::ranges::lexicographical_compare(forms[a], forms[b], precedes);
  });
  return numbers;
}

}  // namespace

void InsertionCounts::Counts::add(Symbols form) {
  const std::uint32_t number = forms.add(form);
  times.resize(forms.size());
  ++times[number];
}

void InsertionCounts::add(const DependencyTree &tree, Symbols tokens) {
  tokens_ = tokens;
  previous_.resize(tokens.size());
  next_.resize(tokens.size());
  ++trees_;

  const WordNumber root = tree.order().front();
  std::vector<WordNumber> top(tree.dependents(root).begin(), tree.dependents(root).end());
  top.insert(std::ranges::lower_bound(top, root), root);
  insert(0, top, static_cast<WordNumber>(tokens.size() - 1), axioms_);

  for (const WordNumber word : tree.order().subspan(1)) {
    const std::span<const WordNumber> dependents = tree.dependents(word);
    const std::size_t on_left = std::ranges::lower_bound(dependents, word) - dependents.begin();
    insert(previous_[word], dependents.first(on_left), word, rules_);
    insert(word, dependents.subspan(on_left), next_[word], rules_);
  }
}

void InsertionCounts::insert(WordNumber left, std::span<const WordNumber> words, WordNumber right,
                             Counts &counts) {
  if (words.empty()) {
    return;
  }
  form_.assign(1, tokens_[left]);
  const auto append = [&](WordNumber word) {
    gaps_.add(std::array{tokens_[left], tokens_[word]});
    form_.push_back(tokens_[word]);
    next_[left] = word;
    previous_[word] = std::exchange(left, word);
  };
  std::ranges::for_each(words, append);
  append(right);
  counts.add(form_);
}

void InsertionCounts::write(v1::Grammar &grammar, Charge &memory) const {
  for (const std::uint32_t number : sorted_by_names(axioms_.forms, grammar, budget_)) {
    const Symbols form = axioms_.forms[number];
    memory.add(bytes_of_rule(form.size()));
    v1::Axiom &axiom = *grammar.add_axioms();
    axiom.mutable_symbols()->Add(form.begin(), form.end());
    axiom.set_weight(static_cast<double>(axioms_.times[number]) / trees_);
  }
  for (const std::uint32_t number : sorted_by_names(rules_.forms, grammar, budget_)) {
    const Symbols form = rules_.forms[number];
    const std::uint32_t gap = gaps_.forms.find(std::array{form.front(), form.back()}).value();
    memory.add(bytes_of_rule(form.size()));
    v1::Rule &rule = *grammar.add_rules();
    rule.add_left_context(form.front());
    rule.mutable_replacement()->Add(form.begin() + 1, form.end() - 1);
    rule.add_right_context(form.back());
    rule.set_weight(static_cast<double>(rules_.times[number]) / gaps_.times[gap]);
  }
}

}  // namespace intarsia
