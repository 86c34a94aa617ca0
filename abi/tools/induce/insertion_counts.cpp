#include "abi/tools/induce/insertion_counts.h"

#include <algorithm>
#include <utility>

#include "intarsia/v1/grammar.pb.h"

namespace intarsia {
namespace {

constexpr std::size_t kWorkPerLookUp = 16;

template <class Counts>
Vec<const typename Counts::value_type *> sorted_by_names(const Counts &counts,
                                                         const v1::Grammar &grammar,
                                                         Budget &budget) {
  Vec<const typename Counts::value_type *> entries(&budget);
  entries.reserve(counts.size());
  for (const auto &entry : counts) {
    entries.push_back(&entry);
  }
  const auto precedes = [&](char32_t a, char32_t b) {
    budget.spend(2);
    return a != b && grammar.symbols(static_cast<int>(a)).name() <
                         grammar.symbols(static_cast<int>(b)).name();
  };
  std::ranges::sort(entries, [&](const auto *a, const auto *b) {
    return std::ranges::lexicographical_compare(a->first, b->first, precedes);
  });
  return entries;
}

}  // namespace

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
    budget_.spend(kWorkPerLookUp);
    ++gaps_[{tokens_[left], tokens_[word]}];
    form_.push_back(tokens_[word]);
    next_[left] = word;
    previous_[word] = std::exchange(left, word);
  };
  std::ranges::for_each(words, append);
  append(right);
  ++counts[form_];
}

void InsertionCounts::write(v1::Grammar &grammar, Charge &memory) const {
  for (const auto *entry : sorted_by_names(axioms_, grammar, budget_)) {
    const auto &[form, count] = *entry;
    memory.add(bytes_of_rule(form.size()));
    v1::Axiom &axiom = *grammar.add_axioms();
    axiom.mutable_symbols()->Add(form.begin(), form.end());
    axiom.set_weight(static_cast<double>(count) / trees_);
  }
  for (const auto *entry : sorted_by_names(rules_, grammar, budget_)) {
    const auto &[form, count] = *entry;
    memory.add(bytes_of_rule(form.size()));
    v1::Rule &rule = *grammar.add_rules();
    rule.add_left_context(form.front());
    rule.mutable_replacement()->Add(form.begin() + 1, form.end() - 1);
    rule.add_right_context(form.back());
    rule.set_weight(static_cast<double>(count) / gaps_.at({form.front(), form.back()}));
  }
}

}  // namespace intarsia
