#include "backends/sdk/result_answer.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace intarsia {
namespace {

// What each part of a result costs as an object, as bytes, and as the host's copies of both.
constexpr std::size_t kBytesPerStep = 96;
constexpr std::size_t kBytesPerPart = 224;
constexpr std::size_t kCopiesOfText = 4;

}  // namespace

ResultAnswer::ResultAnswer(const RuleSet &grammar, Budget &budget, intarsia_outcome outcome)
    : grammar_(grammar), budget_(budget) {
  result_->set_verdict(static_cast<v1::Verdict>(outcome.verdict));
  if (outcome.reason != INTARSIA_REASON_NONE) {
    result_->set_reason(static_cast<v1::Reason>(outcome.reason));
  }
}

void ResultAnswer::set_count(std::string_view digits_or_infinite) {
  charge(kCopiesOfText * digits_or_infinite.size());
  result_->mutable_derivation_count()->assign(digits_or_infinite);
}

void ResultAnswer::add_derivation(std::uint32_t axiom, std::span<const Step> steps, Ends ends) {
  charge(kBytesPerPart * (1 + ends.size()) + kBytesPerStep * steps.size());
  v1::Derivation &derivation = *result_->add_derivations();
  derivation.set_axiom(axiom);
  derivation.mutable_steps()->Reserve(static_cast<int>(steps.size()));
  for (const Step &step : steps) {
    v1::Step &written = *derivation.add_steps();
    written.set_rule(step.rule);
    written.set_position(step.position);
  }
  for (const std::uint32_t end : ends) {
    derivation.add_readings()->set_to(end);
  }
}

void ResultAnswer::set_chart(ChartKind kind, std::size_t vertex_count) {
  result_->mutable_chart()->set_kind(static_cast<v1::ChartKind>(kind));
  result_->mutable_chart()->set_vertex_count(static_cast<std::uint32_t>(vertex_count));
}

void ResultAnswer::add_edge(std::uint32_t from, std::uint32_t to, std::string_view label) {
  charge(kBytesPerPart + kCopiesOfText * label.size());
  v1::Edge &edge = *result_->mutable_chart()->add_edges();
  edge.set_from(from);
  edge.set_to(to);
  edge.mutable_label()->assign(label);
}

void ResultAnswer::set_rejection(const Rejection &rejection) {
  std::vector<std::pair<bool, std::string_view>> names;
  for (const SymbolId id : rejection.expected) {
    names.emplace_back(grammar_.symbols()[id].is_pattern(), grammar_.name(id));
  }
  std::ranges::sort(names);
  names.erase(std::unique(names.begin(), names.end()), names.end());
  charge(kBytesPerPart * names.size());

  v1::Rejection &written = *result_->mutable_rejection();
  written.set_kind(static_cast<v1::RejectionKind>(rejection.kind));
  written.set_end_expected(rejection.end_expected);
  for (const auto &[is_pattern, name] : names) {
    (is_pattern ? written.add_expected_patterns() : written.add_expected())->assign(name);
  }
  if (rejection.position) {
    written.set_position(static_cast<std::uint32_t>(*rejection.position));
  }
  if (rejection.rule) {
    written.set_rule(*rejection.rule);
  }
}

void ResultAnswer::omit(v1::Extra extra, v1::Reason reason, const char *detail) {
  if (extra == v1::EXTRA_CHART) {
    result_->clear_chart();
  }
  v1::Omission &omission = *result_->add_omissions();
  omission.set_extra(extra);
  omission.set_reason(reason);
  omission.mutable_detail()->assign(detail);
}

void ResultAnswer::charge(std::size_t bytes) {
  budget_.spend(bytes / 16);
  budget_.charge(bytes);
  charged_ += bytes;
}

}  // namespace intarsia
