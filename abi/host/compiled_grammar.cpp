#include "abi/host/compiled_grammar.h"

#include <utility>

namespace intarsia {

CompiledGrammar::CompiledGrammar(std::shared_ptr<const Backend> backend, intarsia_view grammar,
                                 const std::string &source, Allowance &allowance)
    : backend_(std::move(backend)) {
  Reply reply;
  const intarsia_backend &calls = backend_->calls();
  const intarsia_job job = allowance.job();
  intarsia_reason reason = job.should_stop(job.context);
  if (reason != INTARSIA_REASON_NONE) {
    throw LimitReached(reason);
  }
  const intarsia_status status =
      calls.compile_within != nullptr
          ? calls.compile_within(grammar, &job, &handle_, &reason, reply.open())
          : calls.compile(grammar, &handle_, reply.open());
  if (status == INTARSIA_STOPPED) {
    throw LimitReached(reason);
  }
  if (status == INTARSIA_UNSUPPORTED) {
    throw Failure(
        status,
        "the backend `" + backend_->name() + "` does not take this grammar: " + reply.cause(),
        reply.place(), source);
  }
  backend_->check(status, reply);
}

}  // namespace intarsia
