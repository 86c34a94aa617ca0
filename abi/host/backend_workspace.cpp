#include "abi/host/backend_workspace.h"

#include <algorithm>

#include "abi/host/backend_result.h"
#include "abi/tree/derivation_message.h"
#include "intarsia/v1/options.pb.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/arguments.h"
#include "proto/base/wire.h"

namespace intarsia {

BackendWorkspace::BackendWorkspace(const CompiledGrammar &compiled, const ScanPlan &plan,
                                   Allowance &allowance)
    : backend_(compiled.backend()), plan_(plan), allowance_(allowance) {
  backend_.check(backend_.calls().new_workspace(compiled.handle(), &handle_, reply_.open()),
                 reply_);
}

intarsia_outcome BackendWorkspace::recognize(Question question) {
  const intarsia_backend &calls = backend_.calls();
  if (question.lattice != nullptr && calls.recognize_lattice == nullptr) {
    return {INTARSIA_UNDECIDED, INTARSIA_REASON_UNSUPPORTED};
  }
  const intarsia_job job = allowance_.job(question.tokens);
  intarsia_outcome outcome{};
  const intarsia_status status =
      question.lattice == nullptr
          ? calls.recognize(handle_, &job, &outcome, reply_.open())
          : calls.recognize_lattice(handle_, &job, question.lattice, &outcome, reply_.open());
  return checked(status, outcome);
}

// Where nothing has a weight any derivation is the best, also for a backend that cannot weigh them.
void BackendWorkspace::parse(Question question, const v1::ParseOptions &options,
                             v1::Result &result) {
  if (!backend_.parses(question.lattice != nullptr)) {
    set_outcome(recognize(question), result);
    return;
  }
  parse_once(question, options, result);
  auto &omissions = *result.mutable_omissions();
  const auto best = std::ranges::find(omissions, v1::EXTRA_BEST, &v1::Omission::extra);
  if (!options.best() || result.verdict() != v1::VERDICT_ACCEPTED ||
      !result.derivations().empty() ||
      (best != omissions.end() && best->reason() != v1::REASON_UNSUPPORTED) ||
      !all_parses_tie(question)) {
    return;
  }
  v1::ParseOptions any;
  any.set_derivations(std::max(options.derivations(), 1U));
  Message<v1::Result> again;
  parse_once(question, any, *again);
  if (!again->derivations().empty()) {
    *result.mutable_derivations() = again->derivations();
    if (best != omissions.end()) {
      omissions.erase(best);
    }
    for (const v1::Omission &omission : again->omissions()) {
      (*omissions.Add() = omission).set_extra(v1::EXTRA_BEST);
    }
  }
}

void BackendWorkspace::parse_once(Question question, const v1::ParseOptions &options,
                                  v1::Result &result) {
  const intarsia_backend &calls = backend_.calls();
  const intarsia_job job = allowance_.job(question.tokens);
  const std::string wanted = encode(options);
  const intarsia_reply *reply = reply_.open(&allowance_.stopwatch());
  backend_.check(question.lattice == nullptr
                     ? calls.parse(handle_, &job, view_of(wanted), reply)
                     : calls.parse_lattice(handle_, &job, question.lattice, view_of(wanted), reply),
                 reply_);
  if (!result.ParseFromString(reply_.take_answer())) {
    backend_.blame("gave malformed result bytes: they are not an intarsia.v1.Result");
  }
  if (const char *fault = find_result_fault(plan_, question.length(), result)) {
    backend_.blame(std::string("gave a malformed result: ") + fault);
  }
}

intarsia_outcome BackendWorkspace::derive(Question question, intarsia_choice choice,
                                          const DerivationTaker &take) {
  const intarsia_backend &calls = backend_.calls();
  if (calls.derive == nullptr || (question.lattice != nullptr && !calls.recognize_lattice)) {
    return derive_by_message(question, choice, take);
  }
  bool is_taken = false;
  const auto take_offered = [&](const intarsia_derivation &offered) {
    take(read_sized(offered, sizeof offered, "intarsia_derivation"));
    is_taken = true;
  };
  const DerivationTaker taker = std::cref(take_offered);
  const intarsia_job job = allowance_.job(question.tokens);
  intarsia_outcome outcome{};
  const intarsia_status status =
      calls.derive(handle_, &job, question.lattice, choice, &outcome, reply_.open(nullptr, &taker));
  outcome = checked(status, outcome);
  reply_.rethrow_from_taker();
  if (outcome.verdict != INTARSIA_ACCEPTED || is_taken ||
      (outcome.reason != INTARSIA_REASON_NONE && outcome.reason != INTARSIA_REASON_UNSUPPORTED)) {
    return outcome;
  }
  return choice == INTARSIA_BEST_TREE && all_parses_tie(question)
             ? derive_by_message(question, choice, take)
             : intarsia_outcome{INTARSIA_ACCEPTED, INTARSIA_REASON_UNSUPPORTED};
}

intarsia_outcome BackendWorkspace::derive_by_message(Question question, intarsia_choice choice,
                                                     const DerivationTaker &take) {
  v1::ParseOptions options;
  options.set_derivations(1);
  options.set_best(choice == INTARSIA_BEST_TREE);
  Message<v1::Result> result;
  parse(question, options, *result);
  if (result->verdict() != v1::VERDICT_ACCEPTED) {
    return {result->verdict(), result->reason()};
  }
  if (result->derivations().empty()) {
    return {INTARSIA_ACCEPTED,
            result->omissions().empty() ? v1::REASON_UNSUPPORTED : result->omissions(0).reason()};
  }
  const v1::Derivation &found = result->derivations(0);
  const std::vector<intarsia_step> steps = steps_of(found);
  const std::vector<std::uint32_t> ends = ends_from_backend(found);
  take({sizeof(intarsia_derivation), steps.data(), steps.size(), ends.data(), ends.size(),
        found.axiom()});
  return {INTARSIA_ACCEPTED, INTARSIA_REASON_NONE};
}

void BackendWorkspace::rule_out_ends(const intarsia_lattice &lattice,
                                     std::span<std::uint8_t> ends) {
  if (const auto rule_out = backend_.calls().rule_out_ends) {
    const intarsia_job job = allowance_.job();
    backend_.check(rule_out(handle_, &job, &lattice, ends.data(), reply_.open()), reply_);
  }
}

bool BackendWorkspace::all_parses_tie(Question question) const {
  const intarsia_lattice lattice = question.lattice ? *question.lattice : intarsia_lattice{};
  return !plan_.is_weighted() &&
         std::ranges::all_of(Readings(lattice.readings, lattice.count),
                             [](const Reading &reading) { return reading.log_weight == 0; });
}

intarsia_outcome BackendWorkspace::checked(intarsia_status status, intarsia_outcome outcome) const {
  backend_.check(status, reply_);
  if (outcome.verdict < INTARSIA_ACCEPTED || outcome.verdict > INTARSIA_UNDECIDED) [[unlikely]] {
    backend_.blame("gave " + std::to_string(outcome.verdict) + ", which is no verdict");
  }
  return outcome;
}

}  // namespace intarsia
