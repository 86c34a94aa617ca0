#include "abi/host/worker.h"

#include "abi/host/result.h"
#include "intarsia/v1/options.pb.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/wire.h"

namespace intarsia {

Worker::Worker(const RuleSet &grammar, const Lexicon &lexicon, const CompiledGrammar &compiled)
    : grammar_(grammar), backend_(compiled.backend()), sentence_(grammar, lexicon) {
  backend_.check(backend_.calls().new_workspace(compiled.handle(), &workspace_, reply_.open()),
                 reply_);
}

intarsia_outcome Worker::recognize(const Batch &batch, std::size_t index,
                                   const WorkLimits &limits) {
  if (limits.cancelled()) {
    return {INTARSIA_UNDECIDED, INTARSIA_REASON_CANCELLED};
  }
  sentence_.assign(batch.text(index), batch.split());
  return decide(limits);
}

void Worker::parse(const Batch &batch, std::size_t index, const v1::ParseOptions &options,
                   const WorkLimits &limits, v1::Result &result) {
  sentence_.assign(batch.text(index), batch.split());
  const bool backend_can_add = backend_.calls().parse != nullptr && !sentence_.too_long() &&
                               (sentence_.unknown_tokens().empty() || options.explain());
  if (limits.cancelled()) {
    set_outcome({INTARSIA_UNDECIDED, INTARSIA_REASON_CANCELLED}, result);
  } else if (backend_can_add) {
    ask_for_result(options, limits, result);
  } else {
    set_outcome(decide(limits), result);
  }

  result.set_backend(backend_.name());
  if (const std::string_view id = batch.id(index); !id.empty()) {
    result.mutable_sentence_id()->assign(id);
  }
  if (const auto line = batch.line(index)) {
    result.set_line(*line);
  }
  complete_result(grammar_, sentence_, options, limits, result);
}

intarsia_outcome Worker::decide(const WorkLimits &limits) {
  if (sentence_.too_long()) {
    return {INTARSIA_UNDECIDED, INTARSIA_REASON_INPUT_LIMIT};
  }
  if (!sentence_.unknown_tokens().empty()) {
    return {INTARSIA_REJECTED, INTARSIA_REASON_UNKNOWN_TOKEN};
  }
  Stopwatch stopwatch(limits);
  const intarsia_job work = job(limits, stopwatch);
  intarsia_outcome outcome{};
  backend_.check(backend_.calls().recognize(workspace_, &work, &outcome, reply_.open()), reply_);
  if (outcome.verdict < INTARSIA_ACCEPTED || outcome.verdict > INTARSIA_UNDECIDED) {
    backend_.blame("gave " + std::to_string(outcome.verdict) + ", which is no verdict");
  }
  return outcome;
}

void Worker::ask_for_result(const v1::ParseOptions &options, const WorkLimits &limits,
                            v1::Result &result) {
  Stopwatch stopwatch(limits);
  const intarsia_job work = job(limits, stopwatch);
  backend_.check(backend_.calls().parse(workspace_, &work, view_of(encode(options)), reply_.open()),
                 reply_);
  if (!result.ParseFromString(reply_.take_answer())) {
    backend_.blame("gave malformed result bytes: they are not an intarsia.v1.Result");
  }
  if (const char *fault = find_result_fault(grammar_, sentence_, result)) {
    backend_.blame(std::string("gave a malformed result: ") + fault);
  }
}

intarsia_job Worker::job(const WorkLimits &limits, Stopwatch &stopwatch) const {
  return {.size = sizeof(intarsia_job),
          .tokens = sentence_.tokens().data(),
          .token_count = sentence_.tokens().size(),
          .max_memory_bytes = limits.max_memory_bytes,
          .should_stop = Stopwatch::should_stop,
          .context = &stopwatch};
}

}  // namespace intarsia
