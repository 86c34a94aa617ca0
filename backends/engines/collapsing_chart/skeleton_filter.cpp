#include "backends/engines/collapsing_chart/skeleton_filter.h"

#include <numeric>

namespace intarsia::chart {
namespace {

// A forest is dense if it has this many links for each reading and each production.
constexpr std::size_t kDenseLinks = 256;

}  // namespace

SkeletonFilter::SkeletonFilter(const Skeleton &skeleton, Budget &budget)
    : skeleton_(skeleton), budget_(budget), listed_(budget), rules_(&budget) {}

bool SkeletonFilter::recognize(const Input &input) {
  if (parser_ == nullptr) {
    parser_ = skeleton_.compiled().new_parser(budget_);
  }
  input_ = input;
  rules_.clear();
  const bool accepted = parser_->recognize(input);
  link_count_ = parser_->link_count();
  return accepted;
}

context_free::Parser &SkeletonFilter::parser() {
  if (parser_ == nullptr) {
    parser_ = skeleton_.compiled().new_parser(budget_);
    parser_->recognize(input_);
  }
  return *parser_;
}

bool SkeletonFilter::is_dense() const {
  return link_count_ > kDenseLinks * (std::size_t{input_.size()} + skeleton_.size());
}

void SkeletonFilter::list_used(Vec<std::uint32_t> &productions) {
  productions.clear();
  listed_.clear();
  for (const context_free::Use &use : parser().parts().uses) {
    budget_.spend(2);
    if (listed_.try_emplace(use.production, 0).second) {
      productions.push_back(use.production);
    }
  }
}

void SkeletonFilter::list_all(Vec<std::uint32_t> &productions) const {
  productions.resize(skeleton_.size());
  std::iota(productions.begin(), productions.end(), 0);
}

RulesInPlay SkeletonFilter::rules() {
  if (rules_.empty()) {
    Vec<std::uint32_t> productions(&budget_);
    if (is_dense()) {
      list_all(productions);
    } else {
      list_used(productions);
    }
    for (const std::uint32_t production : productions) {
      for (const Rule &rule : skeleton_.rules_of(production)) {
        rules_.push_back(&rule);
      }
    }
  }
  return rules_;
}

}  // namespace intarsia::chart
