#include "backends/engines/context_free/cky/cky_kernel.h"

namespace intarsia::context_free {
namespace {

// A vertex of a sentence that the chart suits fits a byte.
std::uint64_t key_of(std::uint32_t number, std::uint32_t a, std::uint32_t b, std::uint32_t c = 0) {
  return pair_key(number, a << 16 | b << 8 | c);
}

}  // namespace

CkyKernel::CkyKernel(const CkyGrammar &grammar, const WrittenOrder &order, Simd simd,
                     Budget &budget)
    : grammar_(grammar),
      budget_(budget),
      chart_(grammar, simd, budget),
      token_readings_(&budget),
      token_lattice_(budget),
      open_(&budget),
      seen_nodes_(budget),
      seen_uses_(budget),
      uses_(&budget),
      first_(order, budget) {}

bool CkyKernel::run(const Input &input) {
  input_ = input;
  if (input.is_lattice()) {
    return chart_.fill(input.lattice());
  }
  token_readings_.clear();
  for (std::uint32_t index = 0; index < input.size(); ++index) {
    token_readings_.push_back(input[index]);
  }
  token_lattice_.assign(token_readings_, input.length());
  return chart_.fill(token_lattice_);
}

void CkyKernel::derive(Answer &answer) {
  seen_nodes_.clear();
  seen_uses_.clear();
  uses_.clear();
  for (visit({grammar_.start, 0, input_.length(), 0}); !open_.empty();) {
    const Node node = open_.back();
    open_.pop_back();
    expand(node);
  }
  first_.find(input_, uses_);
  answer.add_derivation(0, first_.steps(), first_.ends());
}

void CkyKernel::visit(Node node) {
  node.rule_begin = node.label < grammar_.first_tail ? node.begin : node.rule_begin;
  if (seen_nodes_.try_emplace(key_of(node.label, node.begin, node.end, node.rule_begin), 0)
          .second) {
    open_.push_back(node);
  }
}

// Notes the use of the rule, unless it gives the node less than its weight over what is below.
bool CkyKernel::take(Node node, const CkyRule &rule, double below) {
  if (outweighs(chart_.weight(node.label, node.begin, node.end), rule.weight + below)) {
    return false;
  }
  if (rule.rule != kNoRule &&
      seen_uses_.try_emplace(key_of(rule.rule, node.rule_begin, node.end), 0).second) {
    uses_.push_back({rule.rule, node.rule_begin, node.end});
  }
  return true;
}

// Takes each way to make the node that has its weight.
void CkyKernel::expand(Node node) {
  const auto [label, begin, end, rule_begin] = node;
  for (std::uint32_t index = input_.first_from(begin); index < input_.first_from(begin + 1);
       ++index) {
    const Reading reading = input_[index];
    for (const CkyRule &word : grammar_.lexicon[reading.terminal]) {
      budget_.spend();
      if (word.head == label && reading.to == end) {
        take(node, word, reading.log_weight);
      }
    }
  }
  for (const auto rules : {grammar_.units[label], grammar_.expansions[label]}) {
    for (const CkyRule &rule : rules) {
      budget_.spend(end - begin);
      if (rule.right == kNoCkyLabel) {
        if (take(node, rule, chart_.weight(rule.left, begin, end))) {
          visit({rule.left, begin, end});
        }
        continue;
      }
      for (auto split = begin + 1; split < end && chart_.begins_at(rule.left, begin); ++split) {
        const double left = chart_.weight(rule.left, begin, split);
        if (left != kImpossible && take(node, rule, left + chart_.weight(rule.right, split, end))) {
          visit({rule.left, begin, split});
          visit({rule.right, split, end, rule_begin});
        }
      }
    }
  }
}

}  // namespace intarsia::context_free
