#include "backends/sdk/result_answer.h"

#include <algorithm>
#include <new>

namespace intarsia {
namespace {

// What each part of a result costs as an object, as bytes, and as the host's copies of both.
constexpr std::size_t kBytesPerStep = 96;
constexpr std::size_t kBytesPerPart = 224;
constexpr std::size_t kCopiesOfText = 4;

}  // namespace

ResultAnswer::ResultAnswer(NameOrder &names, std::uint32_t most_expected, Budget &budget,
                           const intarsia_reply &reply)
    : names_(names),
      most_expected_(most_expected),
      budget_(budget),
      reply_(reply),
      charge_(budget) {}

void ResultAnswer::set_count(std::string_view digits_or_infinite) {
  charge_.add(kCopiesOfText * digits_or_infinite.size());
  result_->mutable_derivation_count()->assign(digits_or_infinite);
}

void ResultAnswer::add_derivation(std::uint32_t axiom, std::span<const Step> steps, Ends ends) {
  charge_.add(kBytesPerPart * (1 + ends.size()) + kBytesPerStep * steps.size());
  part_->Clear();
  v1::Derivation &derivation = *part_->add_derivations();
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
  write(*part_);
}

void ResultAnswer::set_chart(ChartKind kind, std::size_t vertex_count) {
  result_->mutable_chart()->set_kind(static_cast<v1::ChartKind>(kind));
  result_->mutable_chart()->set_vertex_count(static_cast<std::uint32_t>(vertex_count));
}

void ResultAnswer::add_edge(std::uint32_t from, std::uint32_t to, std::string_view label) {
  charge_.add(kBytesPerPart + kCopiesOfText * label.size());
  v1::Edge &edge = *result_->mutable_chart()->add_edges();
  edge.set_from(from);
  edge.set_to(to);
  edge.mutable_label()->assign(label);
}

void ResultAnswer::set_rejection(const Rejection &rejection) {
  budget_.spend(rejection.expected.size());
  v1::Rejection &written = *result_->mutable_rejection();
  written.set_kind(static_cast<v1::RejectionKind>(rejection.kind));
  written.set_end_expected(rejection.end_expected);
  const NameOrder::Sorted sorted = names_.sort(rejection.expected);
  const std::size_t listed = most_expected_ == 0
                                 ? sorted.plain.size()
                                 : std::min<std::size_t>(sorted.plain.size(), most_expected_);
  charge_.add(kBytesPerPart * (listed + sorted.patterns.size()));
  for (const std::string *name : sorted.plain.first(listed)) {
    written.add_expected(*name);
  }
  for (const std::string *name : sorted.patterns) {
    written.add_expected_patterns(*name);
  }
  written.set_unlisted(static_cast<std::uint32_t>(sorted.plain.size() - listed));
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

void ResultAnswer::finish(intarsia_outcome outcome) {
  result_->set_verdict(static_cast<v1::Verdict>(outcome.verdict));
  if (outcome.reason != INTARSIA_REASON_NONE) {
    result_->set_reason(static_cast<v1::Reason>(outcome.reason));
  }
  write(*result_);
}

void ResultAnswer::write(const v1::Result &part) {
  const intarsia_status status = reply_.write(reply_.context, view_of(encode(part)));
  if (status == INTARSIA_OUT_OF_MEMORY) {
    throw std::bad_alloc();
  }
  if (status != INTARSIA_OK) {
    throw Failure(status,
                  "the result would be over the limit for a message; ask for less at a time");
  }
}

}  // namespace intarsia
