#include "abi/host/guards.h"

#include <algorithm>
#include <string>
#include <vector>

#include "abi/text/diagnostic_text.h"
#include "abi/tree/derivation_message.h"
#include "abi/tree/flat_tree.h"
#include "intarsia/v1/options.pb.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/input_limits.h"
#include "proto/base/wire.h"

namespace intarsia {
namespace {

constexpr std::size_t kFirstParses = 8;
constexpr std::size_t kGrowth = 8;

// A backend orders the parses of one weight only among those that it lists. Up to this many, the
// list is made long enough to have them all.
constexpr std::size_t kMostTiesInOrder = 64;

constexpr double kRounding = 1e-9;

// Why the backend has listed fewer derivations than were asked for, if it says.
intarsia_reason reason_for_fewer(const v1::Result &result) {
  const auto omission = std::ranges::find_if(result.omissions(), [](const v1::Omission &each) {
    return each.extra() == v1::EXTRA_BEST || each.extra() == v1::EXTRA_DERIVATIONS;
  });
  return omission != result.omissions().end() ? omission->reason() : v1::REASON_UNSUPPORTED;
}

}  // namespace

Guards::Trial Guards::try_parse(const Parse &parse) {
  const FlatTree tree(parse, budget_);
  std::optional<Refusal> refusal;
  if (contexts_.has_tests_of_rules()) {
    ContextCheck check(contexts_, sentence_.spelt(), budget_);
    walk(parse, budget_, check);
    refusal = check.refusal;
  }
  if (const intarsia_node *node =
          refusal || !evaluator_->has_guards()
              ? nullptr
              : evaluator_->find_refusal(tree.nodes.front(), parse.yield.text, budget_)) {
    refusal = {static_cast<std::uint32_t>(node->rule), {node->begin, node->end}};
  }
  refusal_ = refusal_ ? refusal_ : refusal;
  has_passed_ |= !refusal;
  return {!refusal, log_weight_of_rules(parse) + tree.log_weight_of_leaves};
}

template <class Visit>
auto Guards::with_parse(const v1::Derivation &derivation, Visit visit) {
  return visit(
      sentence_.parse_of(derivation.axiom(), steps_of(derivation), ends_from_backend(derivation)));
}

Guards::Found Guards::search(Request request, const ParseTaker &take) {
  const std::size_t most = std::max(kMaxGuardedParses, request.parses);
  for (std::size_t limit = std::max(kFirstParses, request.parses);;
       limit = std::min(limit * kGrowth, most)) {
    v1::ParseOptions options;
    options.set_derivations(static_cast<std::uint32_t>(limit));
    options.set_best(request.best);
    options.set_count(true);
    Message<v1::Result> result;
    workspace_.parse(sentence_.question(), options, *result);
    if (result->verdict() != v1::VERDICT_ACCEPTED) {
      return {{result->verdict(), result->reason()}};
    }

    const std::size_t listed = result->derivations().size();
    const bool is_all = result->derivation_count() == std::to_string(listed);
    std::vector<const v1::Derivation *> passing;
    double last_weight = 0;
    bool is_settled = request.parses == 0;  // whether no unlisted parse can come before those
    for (const v1::Derivation &derivation : result->derivations()) {
      const Trial trial =
          with_parse(derivation, [&](const Parse &each) { return try_parse(each); });
      is_settled |= passing.size() >= request.parses && trial.log_weight < last_weight - kRounding;
      if (trial.passes) {
        passing.push_back(&derivation);
        last_weight = passing.size() <= request.parses ? trial.log_weight : last_weight;
      }
      is_settled |=
          passing.size() >= request.parses && (!request.best || limit >= kMostTiesInOrder);
      if (is_settled && has_passed_ && !(request.count && is_all)) {
        break;
      }
    }
    const bool is_last = is_all || listed < limit || limit == most;
    if (!is_last && !(is_settled && has_passed_ && !request.count)) {
      continue;
    }

    const intarsia_reason shortfall = is_all           ? INTARSIA_REASON_NONE
                                      : listed < limit ? reason_for_fewer(*result)
                                                       : INTARSIA_REASON_GUARD_LIMIT;
    const std::optional count = is_all ? std::optional(passing.size()) : std::nullopt;
    if (!has_passed_) {
      return {{is_all ? INTARSIA_REJECTED : INTARSIA_UNDECIDED, shortfall}, count};
    }
    passing.resize(std::min(passing.size(), request.parses));
    for (const v1::Derivation *derivation : passing) {
      with_parse(*derivation, take);
    }
    return {{INTARSIA_ACCEPTED, passing.size() < request.parses ? shortfall : INTARSIA_REASON_NONE},
            request.count ? count : std::nullopt};
  }
}

void Guards::explain(v1::Result &result) const {
  const RuleSet &grammar = evaluator_->grammar();
  const auto [rule, extent, is_of_context] = *refusal_;
  const Extents pieces = sentence_.pieces().subspan(grammar.markers() ? 1 : 0);
  const auto piece = std::ranges::lower_bound(pieces, extent.begin, {}, &Extent::begin);
  const std::string test =
      is_of_context ? "a context" : "the guard " + excerpt(value::action_of(grammar, rule).guard);
  result.set_detail(quote_token(extent.in(sentence_.text())) + " fails " + test + " of " +
                    grammar.name(grammar.rules()[rule].replaced().front()));
  v1::Rejection &rejection = *result.mutable_rejection();
  rejection.set_kind(v1::REJECTION_KIND_GUARD);
  rejection.set_rule(rule);
  rejection.set_position(static_cast<std::uint32_t>(piece - sentence_.pieces().begin()));
}

}  // namespace intarsia
