#include "abi/host/result.h"

#include <algorithm>
#include <cmath>

#include "abi/text/unicode.h"
#include "intarsia/v1/options.pb.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia {
namespace {

bool is_utf8(const std::string &text) { return find_invalid_utf8(text) == std::string::npos; }

bool has_valid_text(const v1::Result &result) {
  return is_utf8(result.detail()) && is_utf8(result.sentence_id()) &&
         std::ranges::all_of(result.rejection().expected(), is_utf8) &&
         std::ranges::all_of(result.omissions(), is_utf8, &v1::Omission::detail) &&
         std::ranges::all_of(result.chart().edges(), is_utf8, &v1::Edge::label);
}

bool is_count(const std::string &count) {
  return count == "infinite" ||
         (!count.empty() && count.find_first_not_of("0123456789") == std::string::npos);
}

bool has_valid_indices(const RuleSet &grammar, const Sentence &sentence, const v1::Result &result) {
  const auto valid_step = [&](const v1::Step &step) {
    return step.rule() < grammar.rules().size();
  };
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
         rejection.position() <= sentence.tokens().size() &&
         (!rejection.has_rule() || rejection.rule() < grammar.rules().size());
}

void set_tokens(const RuleSet &grammar, const Sentence &sentence, v1::Result &result) {
  result.clear_tokens();
  if (sentence.too_long()) {
    return;
  }
  result.mutable_tokens()->Reserve(static_cast<int>(sentence.tokens().size()));
  auto unknown = sentence.unknown_tokens().begin();
  for (const SymbolId id : sentence.tokens()) {
    *result.add_tokens() = id == grammar.unknown_token() ? to_nfc(*unknown++) : grammar.name(id);
  }
}

void omit_if(bool missing, v1::Extra extra, v1::Reason reason, v1::Result &result) {
  if (!missing || std::ranges::count(result.omissions(), extra, &v1::Omission::extra) > 0) {
    return;
  }
  v1::Omission &omission = *result.add_omissions();
  omission.set_extra(extra);
  omission.set_reason(reason);
  omission.set_detail(reason == v1::REASON_UNKNOWN_TOKEN ? "an unknown token left nothing to parse"
                                                         : "the backend does not give it");
}

// `reason` is why the backend gave no more than it did.
void account_for_extras(const v1::ParseOptions &options, v1::Reason reason, v1::Result &result) {
  if (result.verdict() == v1::VERDICT_ACCEPTED) {
    omit_if((options.best() || options.derivations() > 0) && result.derivations().empty(),
            options.best() ? v1::EXTRA_BEST : v1::EXTRA_DERIVATIONS, reason, result);
    omit_if(options.count() && !result.has_derivation_count(), v1::EXTRA_COUNT, reason, result);
  } else {
    if (options.count()) {
      result.set_derivation_count("0");
    }
    omit_if(options.explain() && !result.has_rejection(), v1::EXTRA_EXPLANATION, reason, result);
  }
  omit_if(options.chart() && !result.has_chart(), v1::EXTRA_CHART, reason, result);
}

}  // namespace

void set_outcome(intarsia_outcome outcome, v1::Result &result) {
  result.set_verdict(static_cast<v1::Verdict>(outcome.verdict));
  if (outcome.reason != INTARSIA_REASON_NONE) {
    result.set_reason(static_cast<v1::Reason>(outcome.reason));
  }
}

const char *find_result_fault(const RuleSet &grammar, const Sentence &sentence,
                              const v1::Result &result) {
  if (result.verdict() < v1::VERDICT_ACCEPTED || result.verdict() > v1::VERDICT_UNDECIDED) {
    return "it has no verdict";
  }
  if (result.verdict() == v1::VERDICT_ACCEPTED && !sentence.unknown_tokens().empty()) {
    return "it accepts an unknown token";
  }
  if (result.has_derivation_count() && !is_count(result.derivation_count())) {
    return "its count is neither digits nor \"infinite\"";
  }
  if (!has_valid_indices(grammar, sentence, result)) {
    return "it has an index out of range";
  }
  return has_valid_text(result) ? nullptr : "it has text that is not UTF-8";
}

void complete_result(const RuleSet &grammar, const Sentence &sentence,
                     const v1::ParseOptions &options, const WorkLimits &limits,
                     v1::Result &result) {
  set_tokens(grammar, sentence, result);
  const v1::Reason reason = result.has_reason() ? result.reason() : v1::REASON_UNSUPPORTED;
  if (!sentence.too_long() && !sentence.unknown_tokens().empty()) {
    set_outcome({INTARSIA_REJECTED, INTARSIA_REASON_UNKNOWN_TOKEN}, result);
    result.set_detail(sentence.describe_unknown_token());
  }
  if (result.verdict() == v1::VERDICT_UNDECIDED) {
    result.set_detail(limits.describe(result.reason()));
    return;
  }
  for (v1::Derivation &derivation : *result.mutable_derivations()) {
    if (options.best() && !derivation.has_log_weight()) {
      double log_weight = std::log(grammar.axioms()[derivation.axiom()].weight);
      for (const v1::Step &step : derivation.steps()) {
        log_weight += std::log(grammar.rules()[step.rule()].weight);
      }
      derivation.set_log_weight(log_weight);
    }
  }
  account_for_extras(options, reason, result);
  for (v1::Omission &omission : *result.mutable_omissions()) {
    if (omission.reason() >= v1::REASON_TIME_LIMIT && omission.reason() <= v1::REASON_CANCELLED) {
      omission.set_detail(limits.describe(omission.reason()));
    }
  }
}

}  // namespace intarsia
