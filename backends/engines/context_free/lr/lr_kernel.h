// When the LR machine is worth running, and on which form of the grammar.
//
// A move costs far more to build than to take, and under a grammar that is far from deterministic
// few are taken twice. So building is paid from a balance: each sentence that the kernel answers
// adds about what the general parser would have cost, and any other a small fraction of that.
//
// The balance depends on earlier sentences, and no answer may. It therefore has no say where the
// kernel is to choose any of several parses. The best is the same whoever finds it.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "backends/engines/context_free/lr/lr_grammar.h"
#include "backends/engines/context_free/lr/lr_machine.h"
#include "backends/engines/context_free/lr/lr_states.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/grammar/cfg.h"
#include "proto/grammar/lattice.h"

namespace intarsia::context_free {

// A grammar in the forms that the machine tries in turn.
struct LrForms {
  LrForms(Cfg cfg, Budget &budget);

  LrGrammar plain;
  std::optional<LrGrammar> looped;  // if tail_loops.h changes anything
};

struct LrGrammars {
  // Every symbol of `cfg` derives some string. The order and the budget outlive the result.
  LrGrammars(Cfg cfg, const WrittenOrder &its_order, Budget &budget);

  const WrittenOrder &order;
  std::uint32_t frame_depth;
  std::optional<LrForms> pruned;  // if empty_rounds.h or precedence.h drops any parse
  LrForms as_written;
};

class LrKernel {
 public:
  enum class Need : std::uint8_t { kVerdict, kOnlyParse, kAnyParse, kBestParse };

  LrKernel(const LrGrammars &grammars, Budget &budget);

  // Whether building is worth a greater risk: for a long sentence, or for raw text, whose grammars
  // are mostly regular. For kAnyParse only the machine's own bounds limit it, so ask that only
  // here.
  [[nodiscard]] bool is_promising(std::size_t length) const;

  // Gives no verdict unless it can meet the need, except that it may accept and lack the best
  // parse.
  std::optional<bool> run(const Input &input, Need need);

  // As Workspace::rule_out_ends.
  void rule_out_ends(const Lattice &lattice, std::span<std::uint8_t> ends);

  // After it has accepted.
  [[nodiscard]] bool has_parse() const { return has_parse_; }
  [[nodiscard]] bool is_only_parse() const { return is_only_parse_; }
  void derive(bool with_ends, Answer &answer) { machine_->trace().derive(with_ends, answer); }

  // After it has rejected the tokens.
  std::optional<Rejection> explain(Symbols tokens);

  // Frees all that it has built.
  void release();

 private:
  std::optional<bool> run_machines(const Input &input, Need need);
  LrMachine &use(std::size_t form, const LrGrammar &grammar);

  const LrGrammars &grammars_;
  Budget &budget_;
  BuildQuota quota_;
  std::int64_t balance_;
  std::array<std::optional<LrMachine>, 4> machines_;  // for each form

  LrMachine *machine_ = nullptr;  // the last that ran
  bool has_parse_ = false;
  bool is_only_parse_ = false;
};

}  // namespace intarsia::context_free
