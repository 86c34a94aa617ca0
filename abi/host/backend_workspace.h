// One thread's workspace in a plugin, and the calls that it takes.
#pragma once

#include "abi/host/compiled_grammar.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

namespace v1 {
class ParseOptions;
class Result;
}  // namespace v1

// A sentence as it crosses backend.h: the lattice or, if that is null, the tokens.
struct Question {
  Symbols tokens;
  const intarsia_lattice *lattice = nullptr;
};

// Each call throws a Failure if the plugin fails, and needs the plugin to have that entry point.
class BackendWorkspace {
 public:
  explicit BackendWorkspace(const CompiledGrammar &compiled);
  BackendWorkspace(const BackendWorkspace &) = delete;
  BackendWorkspace &operator=(const BackendWorkspace &) = delete;
  ~BackendWorkspace() { backend_.calls().free_workspace(handle_); }

  intarsia_outcome recognize(Question question, Allowance &allowance);

  // The result is not yet checked.
  void parse(Question question, const v1::ParseOptions &options, Allowance &allowance,
             v1::Result &result);

  // Throws on what `take` throws.
  intarsia_outcome derive(Question question, intarsia_choice choice, Allowance &allowance,
                          const DerivationTaker &take);

 private:
  [[nodiscard]] intarsia_outcome checked(intarsia_status status, intarsia_outcome outcome) const;

  const Backend &backend_;
  Reply reply_;
  void *handle_ = nullptr;
};

}  // namespace intarsia
