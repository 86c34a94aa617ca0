#include "abi/host/backend_result.h"

#include <algorithm>

#include "abi/text/unicode.h"

namespace intarsia {
namespace {

bool is_utf8(const std::string &text) { return find_invalid_utf8(text) == std::string::npos; }

bool has_valid_text(const v1::Result &result) {
  return is_utf8(result.detail()) && is_utf8(result.sentence_id()) &&
         std::ranges::all_of(result.rejection().expected(), is_utf8) &&
         std::ranges::all_of(result.rejection().expected_patterns(), is_utf8) &&
         std::ranges::all_of(result.omissions(), is_utf8, &v1::Omission::detail) &&
         std::ranges::all_of(result.chart().edges(), is_utf8, &v1::Edge::label);
}

bool is_count(const std::string &count) {
  return count == "infinite" ||
         (!count.empty() && count.find_first_not_of("0123456789") == std::string::npos);
}

bool has_valid_indices(const ScanPlan &plan, std::size_t length, const v1::Result &result) {
  const RuleSet &grammar = plan.grammar();
  const auto valid_step = [&](const v1::Step &step) { return step.rule() < plan.rule_count(); };
  const auto valid_derivation = [&](const v1::Derivation &derivation) {
    return derivation.axiom() < grammar.axioms().size() &&
           std::ranges::all_of(derivation.steps(), valid_step);
  };
  const auto valid_edge = [&](const v1::Edge &edge) {
    return std::max(edge.from(), edge.to()) < result.chart().vertex_count();
  };
  const v1::Rejection &rejection = result.rejection();
  return std::ranges::all_of(result.derivations(), valid_derivation) &&
         std::ranges::all_of(result.chart().edges(), valid_edge) &&
         rejection.position() <= length &&
         (!rejection.has_rule() || rejection.rule() < grammar.rules().size());
}

}  // namespace

const char *find_result_fault(const ScanPlan &plan, std::size_t length, const v1::Result &result) {
  if (result.verdict() < v1::VERDICT_ACCEPTED || result.verdict() > v1::VERDICT_UNDECIDED) {
    return "it has no verdict";
  }
  if (result.has_derivation_count() && !is_count(result.derivation_count())) {
    return "its count is neither digits nor \"infinite\"";
  }
  if (!has_valid_indices(plan, length, result)) {
    return "it has an index out of range";
  }
  return has_valid_text(result) ? nullptr : "it has text that is not UTF-8";
}

void set_outcome(intarsia_outcome outcome, v1::Result &result) {
  result.set_verdict(static_cast<v1::Verdict>(outcome.verdict));
  if (outcome.reason != INTARSIA_REASON_NONE) {
    result.set_reason(static_cast<v1::Reason>(outcome.reason));
  }
}

void omit(v1::Extra extra, intarsia_reason reason, v1::Result &result) {
  if (std::ranges::count(result.omissions(), extra, &v1::Omission::extra) > 0) {
    return;
  }
  v1::Omission &omission = *result.add_omissions();
  omission.set_extra(extra);
  omission.set_reason(static_cast<v1::Reason>(reason));
  omission.set_detail(reason == INTARSIA_REASON_UNKNOWN_TOKEN
                          ? "an unknown token left nothing to parse"
                          : "the backend does not give it");
}

}  // namespace intarsia
