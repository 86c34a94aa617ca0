// All that one thread needs to put sentences to a backend.
#pragma once

#include <cstddef>

#include "abi/host/compiled_grammar.h"
#include "abi/host/work_limits.h"
#include "abi/input/batch.h"
#include "abi/input/sentence.h"

namespace intarsia {

namespace v1 {
class ParseOptions;
class Result;
}  // namespace v1

// After one of its calls has thrown, a worker is only destroyed.
class Worker {
 public:
  Worker(const RuleSet &grammar, const Lexicon &lexicon, const CompiledGrammar &compiled);
  Worker(const Worker &) = delete;
  Worker &operator=(const Worker &) = delete;
  ~Worker() { backend_.calls().free_workspace(workspace_); }

  intarsia_outcome recognize(const Batch &batch, std::size_t index, const WorkLimits &limits);

  void parse(const Batch &batch, std::size_t index, const v1::ParseOptions &options,
             const WorkLimits &limits, v1::Result &result);

 private:
  intarsia_outcome decide(const WorkLimits &limits);
  void ask_for_result(const v1::ParseOptions &options, const WorkLimits &limits,
                      v1::Result &result);
  [[nodiscard]] intarsia_job job(const WorkLimits &limits, Stopwatch &stopwatch) const;

  const RuleSet &grammar_;
  const Backend &backend_;
  Sentence sentence_;
  Reply reply_;
  void *workspace_ = nullptr;
};

}  // namespace intarsia
