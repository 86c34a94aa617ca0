#include "backends/engines/context_free/cky/cky_kernel.h"

#include <algorithm>

namespace intarsia::context_free {

CkyKernel::CkyKernel(const CkyGrammar &grammar, Simd simd, Budget &budget)
    : grammar_(grammar),
      budget_(budget),
      chart_(grammar, simd, budget),
      token_readings_(&budget),
      token_lattice_(budget),
      open_(&budget),
      steps_(&budget),
      ends_(&budget) {}

bool CkyKernel::run(const Input &input) {
  if (!input.is_lattice()) {
    token_readings_.clear();
    for (std::uint32_t index = 0; index < input.size(); ++index) {
      token_readings_.push_back(input[index]);
    }
    token_lattice_.assign(token_readings_, input.length());
  }
  lattice_ = input.is_lattice() ? &input.lattice() : &token_lattice_;
  return chart_.fill(*lattice_);
}

void CkyKernel::derive(Answer &answer) {
  steps_.clear();
  ends_.clear();
  open_.assign(1, {grammar_.start, 0, lattice_->length(), 0});
  while (!open_.empty()) {
    const Node node = open_.back();
    open_.pop_back();
    expand(node);
  }
  answer.add_derivation(0, steps_, lattice_ == &token_lattice_ ? Ends() : Ends(ends_));
}

// A whole chain of unit rules is taken at once, and then a rule of another kind, so every branch
// ends even where a cycle costs nothing.
void CkyKernel::expand(Node node) {
  Choice best = choose(node);
  double best_weight = best.weight;
  for (const CkyRule &chain : grammar_.chains_down[node.label]) {
    if (chart_.weight(chain.right, node.begin, node.end) + chain.weight > best_weight) {
      const Choice below = choose({chain.right, node.begin, node.end, 0});
      if (below.weight + chain.weight > best_weight) {
        best = below;
        best_weight = below.weight + chain.weight;
      }
    }
  }
  const CkyRule &rule = *best.rule;
  if (grammar_.is_nonterminal(node.label)) {
    add_chain(node.label, rule.head);
    node.step = static_cast<std::uint32_t>(steps_.size());
    add_step(kNoRule);
  }
  if (rule.rule != kNoRule) {
    steps_[node.step].rule = rule.rule;
  }
  if (rule.right != kNoCkyLabel) {
    open_.push_back({rule.right, best.split, node.end, node.step});
  }
  if (rule.left != kNoCkyLabel) {
    open_.push_back({rule.left, node.begin, best.split, 0});
  } else {
    ends_.push_back(node.end);
  }
}

// The best way that does not begin with a unit rule.
CkyKernel::Choice CkyKernel::choose(Node node) {
  const auto [label, begin, end, step] = node;
  Choice best;
  const auto offer = [&](Choice choice) { best = choice.weight > best.weight ? choice : best; };
  for (const Reading &reading : lattice_->from(begin)) {
    for (const CkyRule &word : grammar_.lexicon[reading.terminal]) {
      budget_.spend();
      if (word.head == label && reading.to == end) {
        offer({reading.log_weight + word.weight, &word, end});
      }
    }
  }
  for (const CkyRule &rule : grammar_.expansions[label]) {
    budget_.spend(end - begin);
    if (rule.right == kNoCkyLabel) {
      offer({chart_.weight(rule.left, begin, end) + rule.weight, &rule, end});
    } else if (chart_.begins_at(rule.left, begin)) {
      for (std::uint32_t split = begin + 1; split < end; ++split) {
        if (const double left = chart_.weight(rule.left, begin, split); left != kImpossible) {
          offer({left + rule.weight + chart_.weight(rule.right, split, end), &rule, split});
        }
      }
    }
  }
  return best;
}

void CkyKernel::add_chain(CkyLabel top, CkyLabel bottom) {
  while (top != bottom) {
    const CkyRule &chain =
        *std::ranges::lower_bound(grammar_.chains_down[top], bottom, {}, &CkyRule::right);
    add_step(chain.rule);
    top = chain.left;
  }
}

void CkyKernel::add_step(std::uint32_t rule) {
  steps_.push_back({rule, static_cast<std::uint32_t>(ends_.size())});
}

}  // namespace intarsia::context_free
