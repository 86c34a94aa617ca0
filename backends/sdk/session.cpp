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
std::vector<v1::Extra> extras_to_find(const v1::ParseOptions &options, bool accepted) {
  std::vector<v1::Extra> extras;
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

}  // namespace

intarsia_outcome Session::recognize(const intarsia_job &job) {
  const intarsia_outcome outcome = decide(job);
  trim(job);
  return outcome;
}

std::string Session::parse(const intarsia_job &job, intarsia_view options) {
  const Message<v1::ParseOptions> wanted(options);
  const intarsia_outcome outcome = decide(job);
  ResultAnswer answer(grammar_, budget_, outcome, wanted->best());
  if (outcome.verdict == INTARSIA_UNDECIDED) {
    return answer.bytes();
  }
  for (const v1::Extra extra : extras_to_find(*wanted, outcome.verdict == INTARSIA_ACCEPTED)) {
    try {
      if (workspace_ == nullptr) {
        run_recognizer(job);  // The extra before this one ran out, and took the chart with it.
      }
      find_extra(extra, std::max(wanted->derivations(), 1U), *workspace_, answer);
    } catch (const Unavailable &unavailable) {
      answer.omit(extra, v1::REASON_UNSUPPORTED, unavailable.what());
    } catch (const LimitReached &limit) {
      workspace_.reset();
      answer.omit(extra, static_cast<v1::Reason>(limit.reason()), limit.what());
    }
  }
  trim(job);
  return answer.bytes();
}

intarsia_outcome Session::decide(const intarsia_job &job) {
  budget_.begin(job.max_memory_bytes, job.should_stop, job.context);
  trim(job);
  for (bool warm = workspace_ != nullptr;; warm = false) {
    try {
      return {run_recognizer(job) ? INTARSIA_ACCEPTED : INTARSIA_REJECTED, INTARSIA_REASON_NONE};
    } catch (const LimitReached &limit) {
      workspace_.reset();
      // What earlier sentences left behind must not make this one undecided.
      if (!warm || limit.reason() != INTARSIA_REASON_MEMORY_LIMIT) {
        return {INTARSIA_UNDECIDED, limit.reason()};
      }
    }
  }
}

bool Session::run_recognizer(const intarsia_job &job) {
  if (workspace_ == nullptr) {
    workspace_ = engine_.new_workspace(budget_);
  }
  return workspace_->recognize({job.tokens, job.token_count});
}

void Session::trim(const intarsia_job &job) {
  if (budget_.held() > std::min(kMaxIdleBytes, job.max_memory_bytes / 2)) {
    workspace_.reset();
  }
}

}  // namespace intarsia
