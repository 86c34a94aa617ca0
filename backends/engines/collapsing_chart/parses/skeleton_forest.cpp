#include "backends/engines/collapsing_chart/parses/skeleton_forest.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace intarsia::chart {
namespace {

constexpr SymbolId kLeftWall = kBlank;
constexpr SymbolId kRightWall = kEndMark;
constexpr ForestNode kFirstReading = 2;

Numbering<Span> number_spans(const Skeleton &skeleton, const Input &input,
                             const context_free::Parts &parts, Budget &budget) {
  Numbering<Span> spans(budget, input.size() + parts.constituents.size());
  spans.add({kLeftWall, 0, 0});
  spans.add({kRightWall, input.length(), input.length()});
  for (std::uint32_t i = 0; i < input.size(); ++i) {
    spans.add({input[i].terminal, input[i].from, input[i].to});
  }
  for (const auto &[symbol, begin, end] : parts.constituents) {
    if (skeleton.original(symbol) == symbol) {
      spans.add({symbol, begin, end});
    }
  }
  return spans;
}

}  // namespace

std::uint64_t SkeletonForest::Run::bits() const {
  return (std::hash<const SymbolId *>()(symbols) * 31 + size) * 0x9E3779B97F4A7C15 +
         pair_key(begin, end);
}

SkeletonForest::EndIndex::EndIndex(const Numbering<Span> &spans, std::uint32_t Span::*end,
                                   Budget &budget)
    : keys_(budget), nodes_(spans.size(), budget, [&](auto add) {
        for (ForestNode node = 0; node < spans.size(); ++node) {
          add(keys_.add({spans[node].symbol, spans[node].*end}).number, node);
        }
      }) {}

std::span<const ForestNode> SkeletonForest::EndIndex::at(SymbolId symbol,
                                                         std::uint32_t position) const {
  const auto key = keys_.find({symbol, position});
  return key ? nodes_[*key] : std::span<const ForestNode>();
}

SkeletonForest::SkeletonForest(const Skeleton &skeleton, const Input &input,
                               const context_free::Parts &parts, Budget &budget)
    : skeleton_(skeleton),
      input_(input),
      budget_(budget),
      whole_{kLeftWall, skeleton.start(), kRightWall},
      spans_(number_spans(skeleton, input, parts, budget)),
      runs_(budget),
      by_begin_(spans_, &Span::begin, budget),
      by_end_(spans_, &Span::end, budget),
      left_contexts_(Hand::kLeft, budget),
      right_contexts_(Hand::kRight, budget),
      rewritings_(&budget),
      rewritings_at_(budget),
      passed_to_(input.length() + 1, 0, &budget),
      partings_before_(1, 0, &budget),
      positions_(&budget) {
  for (const context_free::Use &use : parts.uses) {
    add_rewritings(use);
  }
  count_partings();
  rewritings_at_ = Groups<std::uint32_t>(spans_.size(), budget, [&](auto add) {
    for (std::uint32_t label = 0; label < rewritings_.size(); ++label) {
      add(rewritings_[label].node, label);
    }
  });
}

void SkeletonForest::expand(ForestNode node, Vec<Alternative> &alternatives) {
  switch (kind(node)) {
    case Kind::kRun:
      split(runs_[node - spans_.size()], alternatives);
      break;
    case Kind::kNonterminal:
      for (const std::uint32_t label : rewritings_at_[node]) {
        const Symbols body = rewritings_[label].body;
        const ForestNode below = node_for(body, spans_[node].begin, spans_[node].end);
        if (body.empty() || below != kNoForestNode) {
          alternatives.push_back({.first = below, .label = label});
        }
      }
      break;
    default:
      alternatives.emplace_back();
  }
}

double SkeletonForest::log_weight(ForestNode node, const Alternative &alternative) const {
  switch (kind(node)) {
    case Kind::kReading:
      return input_[node - kFirstReading].log_weight;
    case Kind::kNonterminal:
      return std::log(rewritings_[alternative.label].rule->weight);
    default:
      return 0;
  }
}

SkeletonForest::Kind SkeletonForest::kind(ForestNode node) const {
  if (node >= kFirstReading + input_.size()) {
    return node >= spans_.size() ? Kind::kRun : Kind::kNonterminal;
  }
  return node >= kFirstReading ? Kind::kReading : Kind::kWall;
}

bool SkeletonForest::parts_its_sides(ForestNode node) const {
  const auto parts = [&](const auto &stretch) {
    return partings_before_[stretch.begin] < partings_before_[stretch.end];
  };
  return node < spans_.size() ? parts(spans_[node]) : parts(runs_[node - spans_.size()]);
}

Faces SkeletonForest::faces(ForestNode node) const {
  const auto [symbol, begin, end] = spans_[node];
  if (kind(node) == Kind::kNonterminal && skeleton_.is_gap(symbol)) {
    return faces_of_nothing();
  }
  const bool may_be_passed = !parts_its_sides(node);
  return {right_contexts_.face_of(symbol, begin, may_be_passed),
          left_contexts_.face_of(symbol, end, may_be_passed)};
}

void SkeletonForest::add_rewritings(const context_free::Use &use) {
  const std::span<const Rule> rules = skeleton_.rules_of(use.production);
  for (const Rule &rule : rules) {
    const Symbols left = rule.left_context();
    const Symbols right = rule.right_context();
    const std::uint32_t leftmost = find_last_symbol(Hand::kLeft, left, use.begin);
    const std::uint32_t rightmost = find_last_symbol(Hand::kRight, right, use.end);
    if (leftmost != kNone && rightmost != kNone) {
      passed_to_[leftmost] = std::max(passed_to_[leftmost], use.begin);
      passed_to_[use.end] = std::max(passed_to_[use.end], rightmost);
      rewritings_.push_back(
          {.node = node_for(rule.replaced(), use.begin, use.end),
           .contexts = {left_contexts_.add(left, use.begin), right_contexts_.add(right, use.end)},
           .rule = &rule,
           .body = rules.front().replacement()});
    }
  }
}

// Spells the context outwards from the position, and gives the furthest place at which it can come
// to its last symbol, or kNone. With gaps between, only the first symbol has a known place.
std::uint32_t SkeletonForest::find_last_symbol(Hand hand, Symbols context, std::uint32_t position) {
  const bool is_left = hand == Hand::kLeft;
  const std::size_t size =
      skeleton_.has_gaps() ? std::min<std::size_t>(context.size(), 1) : context.size();
  const auto nodes_at = [&](std::size_t depth, std::uint32_t at) {
    return is_left ? by_end_.at(context[context.size() - 1 - depth], at)
                   : by_begin_.at(context[depth], at);
  };
  positions_.assign(1, position);
  for (std::size_t depth = 0; depth + 1 < size; ++depth) {
    const std::ptrdiff_t passed = std::ssize(positions_);
    for (std::ptrdiff_t i = 0; i < passed; ++i) {
      for (const ForestNode node : nodes_at(depth, positions_[i])) {
        budget_.spend(8);
        positions_.push_back(is_left ? spans_[node].begin : spans_[node].end);
      }
    }
    positions_.erase(positions_.begin(), positions_.begin() + passed);
    std::ranges::sort(positions_);
    positions_.erase(std::unique(positions_.begin(), positions_.end()), positions_.end());
  }
  std::erase_if(positions_,
                [&](std::uint32_t at) { return size > 0 && nodes_at(size - 1, at).empty(); });
  if (positions_.empty()) {
    return kNone;
  }
  return is_left ? positions_.front() : positions_.back();
}

// Any context passes over a gap, whatever comes to fill it.
void SkeletonForest::count_partings() {
  std::uint32_t passed_to = skeleton_.has_gaps() ? input_.length() : 0;
  for (std::uint32_t piece = 0; piece < input_.length(); ++piece) {
    passed_to = std::max(passed_to, passed_to_[piece]);
    partings_before_.push_back(partings_before_.back() + (passed_to <= piece ? 1 : 0));
  }
}

// Takes a symbol off whichever end has fewer ways to, so that a list is linear from either end.
void SkeletonForest::split(const Run &run, Vec<Alternative> &alternatives) {
  const Symbols symbols(run.symbols, run.size);
  const std::span<const ForestNode> firsts = by_begin_.at(symbols.front(), run.begin);
  const std::span<const ForestNode> lasts = by_end_.at(symbols.back(), run.end);
  const bool takes_first = firsts.size() < lasts.size();
  for (const ForestNode taken : takes_first ? firsts : lasts) {
    budget_.spend();
    const Span span = spans_[taken];
    if (span.begin < run.begin || span.end > run.end) {
      continue;
    }
    const ForestNode rest = takes_first
                                ? node_for(symbols.subspan(1), span.end, run.end)
                                : node_for(symbols.first(run.size - 1), run.begin, span.begin);
    if (rest != kNoForestNode) {
      alternatives.push_back(takes_first ? Alternative{taken, rest} : Alternative{rest, taken});
    }
  }
}

ForestNode SkeletonForest::node_for(Symbols run, std::uint32_t begin, std::uint32_t end) {
  if (run.size() <= 1) {
    return run.empty() ? kNoForestNode
                       : spans_.find({run.front(), begin, end}).value_or(kNoForestNode);
  }
  const auto size = static_cast<std::uint32_t>(run.size());
  return next_number(spans_.size() + runs_.add({run.data(), size, begin, end}).number);
}

}  // namespace intarsia::chart
