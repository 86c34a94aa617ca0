// A worker's short cut for raw text, by way of its Alphabet. What it cannot do goes the long way.
#include <utility>

#include "abi/host/result.h"
#include "abi/host/worker.h"
#include "abi/tree/derivation_message.h"
#include "intarsia/v1/options.pb.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/arguments.h"
#include "proto/base/input_limits.h"
#include "proto/base/wire.h"

namespace intarsia {

bool Worker::goes_by_classes(const Task &task) const {
  return workspace_over_classes_ && task.batch.split() == INTARSIA_SPLIT_BY_GRAMMAR;
}

bool Worker::classify(const Task &task) {
  const std::string_view text = task.batch.text(task.index);
  return text.size() <= kMaxLineBytes &&
         grammar_.over_classes.value().alphabet.classify(text, classes_) &&
         classes_.size() <= kMaxSentenceTokens;
}

std::optional<intarsia_outcome> Worker::derive_by_classes(const Task &task,
                                                          const TreeOrder &order) {
  if (!goes_by_classes(task) || backend_.calls().derive == nullptr || !classify(task)) {
    return std::nullopt;
  }
  sentence_.assign_pieces(task.batch.text(task.index), INTARSIA_SPLIT_BY_GRAMMAR);
  const Yield spelt{.text = sentence_.text(),
                    .pieces = sentence_.pieces(),
                    .is_plain = false,
                    .widths = grammar_.over_classes.value().alphabet.widths()};
  bool taken = false;
  const auto take = [&](const intarsia_derivation &offered) {
    const intarsia_derivation found = read_sized(offered, sizeof offered, "intarsia_derivation");
    allowance_.stopwatch().wind_down();
    order.take({grammar_.rules, spelt, found.axiom, {found.steps, found.step_count}});
    taken = true;
  };
  try {
    const intarsia_outcome outcome = workspace_over_classes_.value().derive(
        {classes_}, order.choice, allowance_, std::cref(take));
    const bool is_final =
        taken || outcome.verdict != INTARSIA_ACCEPTED ||
        (outcome.reason != INTARSIA_REASON_NONE && outcome.reason != INTARSIA_REASON_UNSUPPORTED);
    return is_final ? std::optional(outcome) : std::nullopt;
  } catch (const LimitReached &limit) {
    return intarsia_outcome{INTARSIA_ACCEPTED, limit.reason()};
  } catch (const Failure &failure) {
    if (failure.status() != INTARSIA_BAD_DERIVATION) {
      throw;
    }
    return std::nullopt;  // It was not leftmost.
  }
}

bool Worker::parse_by_classes(const Task &task, const v1::ParseOptions &options,
                              v1::Result &result) {
  if (!goes_by_classes(task) || options.count() || options.chart() || options.derivations() > 1 ||
      task.limits.cancelled()) {
    return false;
  }
  std::optional<intarsia_outcome> outcome;
  if (options.best() || options.derivations() == 1) {
    Charge charge(allowance_.budget());
    const auto take = [&](const Parse &parse) {
      complete_derivation(parse, options, allowance_.budget(), charge, *result.add_derivations());
    };
    outcome = derive_by_classes(
        task, {options.best() ? INTARSIA_BEST_TREE : INTARSIA_ANY_TREE, true, std::cref(take)});
  } else if (classify(task)) {
    sentence_.assign_pieces(task.batch.text(task.index), INTARSIA_SPLIT_BY_GRAMMAR);
    outcome = workspace_over_classes_.value().recognize({classes_}, allowance_);
  }
  if (!outcome || outcome->reason != INTARSIA_REASON_NONE) {
    result.clear_derivations();
  }
  if (!outcome) {
    return false;
  }
  if (outcome->verdict == INTARSIA_REJECTED && options.explain()) {
    explain_rejected(task, options, result);
  }
  if (outcome->verdict == INTARSIA_ACCEPTED && outcome->reason != INTARSIA_REASON_NONE) {
    omit_derivations(options, std::exchange(outcome->reason, INTARSIA_REASON_NONE), result);
  }
  set_outcome(*outcome, result);
  return true;
}

// Only the readings can tell what was expected as the user wrote it. They cost far more than the
// verdict did, and to run out on them leaves that verdict standing.
void Worker::explain_rejected(const Task &task, const v1::ParseOptions &options,
                              v1::Result &result) {
  intarsia_reason stopped = read(task, true);
  if (stopped == INTARSIA_REASON_NONE) {
    Message<v1::ParseOptions> only;
    only->set_explain(true);
    only->set_most_expected(options.most_expected());
    ask_once(*only, result);
    stopped = result.verdict() == v1::VERDICT_UNDECIDED ? result.reason() : v1::REASON_UNSPECIFIED;
  }
  if (stopped != INTARSIA_REASON_NONE) {
    result.clear_reason();
    v1::Omission &omission = *result.add_omissions();
    omission.set_extra(v1::EXTRA_EXPLANATION);
    omission.set_reason(static_cast<v1::Reason>(stopped));
    omission.set_detail(task.limits.describe(stopped));
  }
}

}  // namespace intarsia
