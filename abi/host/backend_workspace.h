// One thread's workspace in a plugin. It answers every kind of call, however little the plugin has:
// what that lacks is had through what it has, or else is left out.
#pragma once

#include "abi/host/compiled_grammar.h"
#include "abi/scan/sentence.h"

namespace intarsia {

namespace v1 {
class ParseOptions;
class Result;
}  // namespace v1

// Each call throws a Failure if the plugin fails or breaks its contract.
class BackendWorkspace {
 public:
  // The plan is the one whose grammar was compiled.
  BackendWorkspace(const CompiledGrammar &compiled, const ScanPlan &plan, Allowance &allowance);
  BackendWorkspace(const BackendWorkspace &) = delete;
  BackendWorkspace &operator=(const BackendWorkspace &) = delete;
  ~BackendWorkspace() { backend_.calls().free_workspace(handle_); }

  intarsia_outcome recognize(Question question);

  // The result is sound in form, and the derivations are still to be walked.
  void parse(Question question, const v1::ParseOptions &options, v1::Result &result);

  // An accepted sentence either has its derivation taken, or a reason beside its verdict. Throws on
  // what `take` throws.
  intarsia_outcome derive(Question question, intarsia_choice choice, const DerivationTaker &take);

  // As in backend.h, if the plugin can.
  void rule_out_ends(const intarsia_lattice &lattice, std::span<std::uint8_t> ends);

  // True if no rule and no reading has a weight.
  [[nodiscard]] bool all_parses_tie(Question question) const;

 private:
  void parse_once(Question question, const v1::ParseOptions &options, v1::Result &result);
  intarsia_outcome derive_by_message(Question question, intarsia_choice choice,
                                     const DerivationTaker &take);
  [[nodiscard]] intarsia_outcome checked(intarsia_status status, intarsia_outcome outcome) const;

  const Backend &backend_;
  const ScanPlan &plan_;
  Allowance &allowance_;
  Reply reply_;
  void *handle_ = nullptr;
};

}  // namespace intarsia
