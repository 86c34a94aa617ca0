// All that one thread needs to put sentences to a backend.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "abi/host/backend_workspace.h"
#include "abi/input/batch.h"
#include "abi/scan/alphabet.h"
#include "abi/scan/sentence.h"
#include "abi/tree/parse.h"

namespace intarsia {

// What the workers of one parser share.
struct LoadedGrammar {
  // The same backend's grammar over the classes of an alphabet.
  struct OverClasses {
    Alphabet alphabet;
    std::unique_ptr<CompiledGrammar> compiled;
  };

  LoadedGrammar(RuleSet grammar, Budget &budget)
      : rules(std::move(grammar)), lexicon(rules, budget) {}

  RuleSet rules;
  Lexicon lexicon;
  bool is_weighted = false;
  std::unique_ptr<CompiledGrammar> compiled;
  std::optional<OverClasses> over_classes;
};

// One sentence of a batch, and the limits on the work for it.
struct Task {
  const Batch &batch;
  std::size_t index;
  const WorkLimits &limits;
};

// What `Worker::derive` is to find, and whom to give it to.
struct TreeOrder {
  intarsia_choice choice;
  bool needs_offsets;

  // It may throw LimitReached, and is called again if the derivation proves not to suit.
  std::function<void(const Parse &parse)> take;
};

// After one of its calls has thrown, a worker is only destroyed.
class Worker {
 public:
  explicit Worker(const LoadedGrammar &grammar);

  intarsia_outcome recognize(const Task &task);

  // An accepted sentence either has its derivation taken, or a reason beside its verdict.
  intarsia_outcome derive(const Task &task, const TreeOrder &order);

  // `options` ask for a derivation if they ask for a tree. A plain sentence's result has its text
  // only if `needs_text`.
  void parse(const Task &task, const v1::ParseOptions &options, bool needs_text,
             v1::Result &result);

  // That of the last sentence, whose clock still runs.
  [[nodiscard]] Allowance &allowance() { return allowance_; }

  // Gives back what a long sentence has left behind.
  void trim();

 private:
  void begin(const Task &task);
  intarsia_reason read(const Task &task, bool needs_pieces);
  [[nodiscard]] std::optional<intarsia_outcome> outcome_without_backend() const;
  [[nodiscard]] Question question(bool as_lattice);
  [[nodiscard]] Yield yield(std::span<const std::uint32_t> ends_in_lattice) const;

  bool classify(const Task &task);
  [[nodiscard]] bool goes_by_classes(const Task &task) const;
  std::optional<intarsia_outcome> derive_by_classes(const Task &task, const TreeOrder &order);
  bool parse_by_classes(const Task &task, const v1::ParseOptions &options, v1::Result &result);
  void explain_rejected(const Task &task, const v1::ParseOptions &options, v1::Result &result);

  intarsia_outcome derive_by_message(const TreeOrder &order);
  void ask(const v1::ParseOptions &options, v1::Result &result);
  void ask_once(const v1::ParseOptions &options, v1::Result &result);
  void complete_derivations(const v1::ParseOptions &options, v1::Result &result);
  [[nodiscard]] bool has_weights() const;

  const LoadedGrammar &grammar_;
  const Backend &backend_;
  Allowance allowance_;
  Sentence sentence_;
  intarsia_lattice lattice_{};
  bool asked_as_lattice_ = false;
  BackendWorkspace workspace_;

  std::vector<SymbolId> classes_;
  std::optional<BackendWorkspace> workspace_over_classes_;
};

}  // namespace intarsia
