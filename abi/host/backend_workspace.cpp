#include "abi/host/backend_workspace.h"

#include "intarsia/v1/options.pb.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/wire.h"

namespace intarsia {

BackendWorkspace::BackendWorkspace(const CompiledGrammar &compiled) : backend_(compiled.backend()) {
  backend_.check(backend_.calls().new_workspace(compiled.handle(), &handle_, reply_.open()),
                 reply_);
}

intarsia_outcome BackendWorkspace::recognize(Question question, Allowance &allowance) {
  const intarsia_backend &calls = backend_.calls();
  const intarsia_job job = allowance.job(question.tokens);
  intarsia_outcome outcome{};
  const intarsia_status status =
      question.lattice == nullptr
          ? calls.recognize(handle_, &job, &outcome, reply_.open())
          : calls.recognize_lattice(handle_, &job, question.lattice, &outcome, reply_.open());
  return checked(status, outcome);
}

void BackendWorkspace::parse(Question question, const v1::ParseOptions &options,
                             Allowance &allowance, v1::Result &result) {
  const intarsia_backend &calls = backend_.calls();
  const intarsia_job job = allowance.job(question.tokens);
  const std::string wanted = encode(options);
  const intarsia_reply *reply = reply_.open(&allowance.stopwatch());
  backend_.check(question.lattice == nullptr
                     ? calls.parse(handle_, &job, view_of(wanted), reply)
                     : calls.parse_lattice(handle_, &job, question.lattice, view_of(wanted), reply),
                 reply_);
  if (!result.ParseFromString(reply_.take_answer())) {
    backend_.blame("gave malformed result bytes: they are not an intarsia.v1.Result");
  }
}

intarsia_outcome BackendWorkspace::derive(Question question, intarsia_choice choice,
                                          Allowance &allowance, const DerivationTaker &take) {
  const intarsia_job job = allowance.job(question.tokens);
  intarsia_outcome outcome{};
  const intarsia_status status = backend_.calls().derive(handle_, &job, question.lattice, choice,
                                                         &outcome, reply_.open(nullptr, &take));
  outcome = checked(status, outcome);
  reply_.rethrow_from_taker();
  return outcome;
}

intarsia_outcome BackendWorkspace::checked(intarsia_status status, intarsia_outcome outcome) const {
  backend_.check(status, reply_);
  if (outcome.verdict < INTARSIA_ACCEPTED || outcome.verdict > INTARSIA_UNDECIDED) [[unlikely]] {
    backend_.blame("gave " + std::to_string(outcome.verdict) + ", which is no verdict");
  }
  return outcome;
}

}  // namespace intarsia
