#include "abi/host/result_faults.h"

#include <algorithm>

#include "abi/text/unicode.h"
#include "intarsia/v1/result.pb.h"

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

bool has_valid_indices(const RuleSet &grammar, std::size_t length, const v1::Result &result) {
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
         rejection.position() <= length &&
         (!rejection.has_rule() || rejection.rule() < grammar.rules().size());
}

}  // namespace

const char *find_result_fault(const RuleSet &grammar, const Sentence &sentence, std::size_t length,
                              const v1::Result &result) {
  if (result.verdict() < v1::VERDICT_ACCEPTED || result.verdict() > v1::VERDICT_UNDECIDED) {
    return "it has no verdict";
  }
  if (result.verdict() == v1::VERDICT_ACCEPTED && sentence.shape() == Sentence::Shape::kNoPath) {
    return sentence.is_plain() ? "it accepts an unknown token"
                               : "it accepts a lattice with no path";
  }
  if (result.has_derivation_count() && !is_count(result.derivation_count())) {
    return "its count is neither digits nor \"infinite\"";
  }
  if (!has_valid_indices(grammar, length, result)) {
    return "it has an index out of range";
  }
  return has_valid_text(result) ? nullptr : "it has text that is not UTF-8";
}

}  // namespace intarsia
