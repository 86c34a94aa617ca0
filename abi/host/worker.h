// Takes one sentence at a time along its path, within its limits: scan, engine, tree.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>

#include "abi/host/backend_workspace.h"
#include "abi/host/guards.h"
#include "abi/host/pattern_names.h"
#include "abi/input/batch.h"
#include "abi/scan/sentence.h"

namespace intarsia {

// One sentence of a batch, and the limits on the work for it.
struct BatchItem {
  const Batch &batch;
  std::size_t index;
  const WorkLimits &limits;
  const Evaluator &evaluator;  // with the lists that are bound
};

// Which one parse is wanted. The first two are as in intarsia_choice, and the last is as
// v1.ParseOptions.prefer_best.
enum class Wanted : std::uint8_t {
  kAny = INTARSIA_ANY_TREE,
  kBest = INTARSIA_BEST_TREE,
  kBestIfMatched,
};

Wanted wanted_by(const v1::ParseOptions &options);

// It serves one thread. After one of its calls has thrown, it is only destroyed.
class Worker {
 public:
  // All three outlive it.
  Worker(const ScanPlan &plan, const PatternNames &pattern_names, const CompiledGrammar &compiled);

  // Each of these three starts a sentence, and its clock.
  intarsia_outcome recognize(const BatchItem &item);

  // An accepted sentence either has its parse taken, or a reason beside its verdict.
  intarsia_outcome derive(const BatchItem &item, Wanted wanted, Sentence::Detail detail,
                          const ParseTaker &take);

  // Gives the verdict and the extras. result.h adds the rest.
  void parse(const BatchItem &item, const v1::ParseOptions &options, v1::Result &result);

  // The rest concern the sentence last started, whose clock still runs.

  // For a sentence that was started with offsets and is rejected: fills in the result as `parse`
  // does for the option `explain`. To reach a limit now leaves the verdict standing.
  void explain(std::uint32_t most_expected, v1::Result &result);

  [[nodiscard]] const RuleSet &grammar() const { return grammar_; }
  [[nodiscard]] const Backend &backend() const { return backend_; }
  [[nodiscard]] Sentence &sentence() { return sentence_; }
  [[nodiscard]] Allowance &allowance() { return allowance_; }

  // Gives back what a long sentence has left behind.
  void trim();

  // Starts a sentence to be searched, or gives null for one that is too long. Throws LimitReached.
  StretchScanner *open(const BatchItem &item);

  // As `derive`, for the stretch up to that vertex of the last scan. Throws LimitReached.
  intarsia_outcome derive_stretch(const BatchItem &item, std::uint32_t end, const ParseTaker &take);

  [[nodiscard]] BackendWorkspace &workspace() { return workspace_; }

 private:
  void restart(const BatchItem &item);
  std::optional<intarsia_outcome> start(const BatchItem &item, Sentence::Detail detail);
  std::optional<intarsia_outcome> choose_whether_empty(const Evaluator &evaluator);
  [[nodiscard]] std::optional<intarsia_outcome> outcome_by_shape() const;
  [[nodiscard]] bool may_settle(Wanted wanted) const;
  intarsia_outcome ask_for_passing_parse(Wanted wanted, const ParseTaker &take);
  Guards::Found search_past_guards(Guards::Request request, const ParseTaker &take);
  void parse_unguarded(const v1::ParseOptions &options, v1::Result &result);
  void parse_guarded(const v1::ParseOptions &options, v1::Result &result);
  intarsia_outcome ask_for_parse(Wanted wanted, const ParseTaker &take);
  intarsia_outcome ask_for_best_with_spare(const ParseTaker &take);
  intarsia_outcome ask_for_choice(intarsia_choice choice, const ParseTaker &take);
  intarsia_reason hand_over(std::uint32_t axiom, Steps steps, Ends ends, const ParseTaker &take);
  void improve_derivation(const v1::ParseOptions &options, v1::Result &result);
  bool ask_for_one_derivation(const v1::ParseOptions &options, v1::Result &result);
  void ask(const v1::ParseOptions &options, v1::Result &result);
  void walk_derivations(const v1::ParseOptions &options, v1::Result &result);
  template <class Work>
  intarsia_reason until_limit(Work work);

  const RuleSet &grammar_;
  const PatternNames &pattern_names_;
  const Backend &backend_;
  Allowance allowance_;
  Sentence sentence_;
  BackendWorkspace workspace_;
  Guards guards_;
  bool has_other_parses_ = false;  // than the question has, as words or as the empty sentence
};

}  // namespace intarsia
