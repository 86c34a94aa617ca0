#include "abi/host/guards.h"

#include <algorithm>
#include <string>
#include <utility>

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
auto Guards::with_parse(const v1::Derivation &derivation, const Visit &visit) {
  return visit(
      sentence_.parse_of(derivation.axiom(), steps_of(derivation), ends_from_backend(derivation)));
}

// Without `tries_all` it stops once the parses that are wanted are settled.
Guards::Sifted Guards::sift(const v1::Result &listed, Request request, bool tries_all) {
  const bool waits_for_ties =
      request.best && std::cmp_less(listed.derivations_size(), kMostTiesInOrder);
  Sifted sifted;
  double last_weight = 0;  // of the last that is wanted
  for (const v1::Derivation &derivation : listed.derivations()) {
    const Trial trial = with_parse(derivation, [&](const Parse &each) { return try_parse(each); });
    if (trial.passes) {
      sifted.passing.push_back(&derivation);
      last_weight = sifted.passing.size() <= request.parses ? trial.log_weight : last_weight;
    }
    const bool is_past_ties = request.parses == 0 || trial.log_weight < last_weight - kRounding;
    sifted.is_settled =
        has_passed_ && sifted.passing.size() >= request.parses && (is_past_ties || !waits_for_ties);
    if (sifted.is_settled && !tries_all) {
      break;
    }
  }
  return sifted;
}

Guards::Found Guards::search(Request request, const ParseTaker &take) {
  const std::size_t most = std::max(kMaxGuardedParses, request.parses);
  v1::ParseOptions options;
  options.set_best(request.best);
  options.set_count(true);
  for (std::size_t limit = std::max(kFirstParses, request.parses);;
       limit = std::min(limit * kGrowth, most)) {
    options.set_derivations(static_cast<std::uint32_t>(limit));
    Message<v1::Result> result;
    workspace_.parse(sentence_.question(), options, *result);
    if (result->verdict() != v1::VERDICT_ACCEPTED) {
      return {{result->verdict(), result->reason()}};
    }
    const std::size_t listed = result->derivations().size();
    const bool is_all = result->derivation_count() == std::to_string(listed);
    const Sifted sifted = sift(*result, request, request.count && is_all);
    if (is_all) {
      return hand_over(sifted, request, INTARSIA_REASON_NONE, take);
    }
    if (listed < limit) {
      return hand_over(sifted, request, reason_for_fewer(*result), take);
    }
    if (limit == most || (sifted.is_settled && !request.count)) {
      return hand_over(sifted, request, INTARSIA_REASON_GUARD_LIMIT, take);
    }
  }
}

// `unlisted` is why there may be more parses than were sifted.
Guards::Found Guards::hand_over(const Sifted &sifted, Request request, intarsia_reason unlisted,
                                const ParseTaker &take) {
  const bool is_all = unlisted == INTARSIA_REASON_NONE;
  if (!has_passed_) {
    return {{is_all ? INTARSIA_REJECTED : INTARSIA_UNDECIDED, unlisted}};
  }
  const std::size_t count = sifted.passing.size();
  for (std::size_t index = 0; index < std::min(count, request.parses); ++index) {
    with_parse(*sifted.passing[index], take);
  }
  return {{INTARSIA_ACCEPTED, count < request.parses ? unlisted : INTARSIA_REASON_NONE},
          request.count && is_all ? std::optional(count) : std::nullopt};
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
