#include "backends/sdk/session.h"

#include <algorithm>
#include <vector>

#include "backends/sdk/result_answer.h"
#include "intarsia/v1/options.pb.h"
#include "proto/base/wire.h"

namespace intarsia {
namespace {

// A workspace that holds more than this between sentences gives it back.
constexpr std::uint64_t kMaxIdleBytes = 32 * kMebibyte;

// The extras that are wanted and apply, the cheapest first, so that a limit takes the fewest. One
// derivation costs less than a count, but many may cost any amount.
std::vector<v1::Extra> extras_to_find(const v1::ParseOptions &options, intarsia_verdict verdict) {
  std::vector<v1::Extra> extras;
  if (verdict == INTARSIA_UNDECIDED) {
    return extras;
  }
  const bool accepted = verdict == INTARSIA_ACCEPTED;
  if (accepted && (options.best() || options.derivations() > 0)) {
    extras.push_back(options.best() ? v1::EXTRA_BEST : v1::EXTRA_DERIVATIONS);
  }
  if (accepted && options.count()) {
    extras.insert(options.derivations() > 1 ? extras.begin() : extras.end(), v1::EXTRA_COUNT);
  }
  if (!accepted && options.explain()) {
    extras.push_back(v1::EXTRA_EXPLANATION);
  }
  if (options.chart()) {
    extras.push_back(v1::EXTRA_CHART);
  }
  return extras;
}

void find_extra(v1::Extra extra, std::size_t limit, Workspace &workspace, Answer &answer) {
  switch (extra) {
    case v1::EXTRA_COUNT:
      return workspace.count(answer);
    case v1::EXTRA_DERIVATIONS:
      return workspace.derivations(limit, answer);
    case v1::EXTRA_BEST:
      return workspace.best_derivations(limit, answer);
    case v1::EXTRA_EXPLANATION:
      return workspace.explain(answer);
    default:
      return workspace.chart(answer);
  }
}

Goal goal_of(const v1::ParseOptions &options) {
  if (options.count() || options.chart() || options.derivations() > 1) {
    return Goal::kMore;
  }
  if (options.best()) {
    return Goal::kBestDerivation;
  }
  return options.derivations() == 1 ? Goal::kOneDerivation : Goal::kVerdict;
}

// Hands a derivation straight to the host.
class Handover final : public Answer {
 public:
  explicit Handover(const intarsia_reply &reply) : reply_(reply) {}

  void add_derivation(std::uint32_t axiom, std::span<const Step> steps, Ends ends) override {
    const intarsia_derivation derivation{.size = sizeof derivation,
                                         .steps = steps.data(),
                                         .step_count = steps.size(),
                                         .ends = ends.data(),
                                         .end_count = ends.size(),
                                         .axiom = axiom};
    reply_.take(reply_.context, &derivation);
  }
  void set_count(std::string_view /*digits_or_infinite*/) override {}
  void set_chart(ChartKind /*kind*/, std::size_t /*vertex_count*/) override {}
  void add_edge(std::uint32_t /*from*/, std::uint32_t /*to*/, std::string_view /*label*/) override {
  }
  void set_rejection(const Rejection & /*rejection*/) override {}

 private:
  const intarsia_reply &reply_;
};

}  // namespace

intarsia_outcome Session::recognize(const intarsia_job &job, const intarsia_lattice *lattice) {
  const intarsia_outcome outcome = decide({job, lattice, Goal::kVerdict});
  drop_workspace_if_large(job);
  return outcome;
}

void Session::rule_out_ends(const intarsia_job &job, const intarsia_lattice &lattice,
                            std::uint8_t *ends) {
  budget_.begin(job.max_memory_bytes, job.should_stop, job.context);
  try {
    if (workspace_ == nullptr) {
      workspace_ = engine_.new_workspace(budget_);
    }
    Lattice &own = lattice_ ? *lattice_ : lattice_.emplace(budget_);
    own.assign({lattice.readings, lattice.count}, static_cast<std::uint32_t>(lattice.length));
    workspace_->rule_out_ends(own, {ends, lattice.length + 1});
  } catch (const LimitReached &) {
    drop_workspace();
  }
}

void Session::parse(const intarsia_job &job, const intarsia_lattice *lattice, intarsia_view options,
                    const intarsia_reply &reply) {
  const Message<v1::ParseOptions> wanted(options);
  const Request request{job, lattice, goal_of(*wanted)};
  const intarsia_outcome outcome = decide(request);
  ResultAnswer answer(names_, wanted->most_expected(), budget_, reply);
  for (const v1::Extra extra : extras_to_find(*wanted, outcome.verdict)) {
    try {
      if (workspace_ == nullptr) {
        run_recognizer(request);  // The extra before this one ran out, and took the chart with it.
      }
      find_extra(extra, std::max(wanted->derivations(), 1U), *workspace_, answer);
    } catch (const Unavailable &unavailable) {
      answer.omit(extra, v1::REASON_UNSUPPORTED, unavailable.what());
    } catch (const LimitReached &limit) {
      drop_workspace();
      answer.omit(extra, static_cast<v1::Reason>(limit.reason()), limit.what());
    }
  }
  drop_workspace_if_large(job);
  answer.finish(outcome);
}

intarsia_outcome Session::derive(const intarsia_job &job, const intarsia_lattice *lattice,
                                 intarsia_choice choice, const intarsia_reply &reply) {
  const bool best = choice == INTARSIA_BEST_TREE;
  intarsia_outcome outcome =
      decide({job, lattice, best ? Goal::kBestDerivation : Goal::kOneDerivation});
  if (outcome.verdict == INTARSIA_ACCEPTED) {
    try {
      Handover handover(reply);
      find_extra(best ? v1::EXTRA_BEST : v1::EXTRA_DERIVATIONS, 1, *workspace_, handover);
    } catch (const Unavailable &) {
      outcome.reason = INTARSIA_REASON_UNSUPPORTED;
    } catch (const LimitReached &limit) {
      drop_workspace();
      outcome.reason = limit.reason();
    }
  }
  drop_workspace_if_large(job);
  return outcome;
}

intarsia_outcome Session::decide(Request request) {
  budget_.begin(request.job.max_memory_bytes, request.job.should_stop, request.job.context);
  drop_workspace_if_large(request.job);
  for (bool warm = workspace_ != nullptr;; warm = false) {
    try {
      return {run_recognizer(request) ? INTARSIA_ACCEPTED : INTARSIA_REJECTED,
              INTARSIA_REASON_NONE};
    } catch (const LimitReached &limit) {
      drop_workspace();
      // Neither what earlier sentences left behind nor a costly goal may cost the verdict.
      if (limit.reason() != INTARSIA_REASON_MEMORY_LIMIT ||
          (!warm && request.goal == Goal::kVerdict)) {
        return {INTARSIA_UNDECIDED, limit.reason()};
      }
      request.goal = warm ? request.goal : Goal::kVerdict;
    }
  }
}

bool Session::run_recognizer(const Request &request) {
  if (workspace_ == nullptr) {
    workspace_ = engine_.new_workspace(budget_);
  }
  workspace_->prepare(request.goal);
  if (request.lattice == nullptr) {
    return workspace_->recognize(Symbols(request.job.tokens, request.job.token_count));
  }
  if (!takes_lattices_) {
    throw LimitReached(INTARSIA_REASON_UNSUPPORTED);
  }
  if (!lattice_) {
    lattice_.emplace(budget_);
  }
  lattice_->assign({request.lattice->readings, request.lattice->count},
                   static_cast<std::uint32_t>(request.lattice->length));
  return workspace_->recognize(*lattice_);
}

void Session::drop_workspace_if_large(const intarsia_job &job) {
  if (budget_.held() > std::min(kMaxIdleBytes, job.max_memory_bytes / 2)) {
    drop_workspace();
  }
}

void Session::drop_workspace() {
  workspace_.reset();
  lattice_.reset();
}

}  // namespace intarsia
