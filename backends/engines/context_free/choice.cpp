#include "backends/engines/context_free/choice.h"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include "backends/engines/context_free/cky/cky_kernel.h"
#include "backends/engines/context_free/context_free.h"
#include "backends/engines/context_free/lr/lr_kernel.h"
#include "backends/sdk/processor.h"
#include "proto/grammar/transforms.h"

namespace intarsia::context_free {
namespace {

Cfg useful_productions(const RuleSet &grammar, Budget &budget) {
  Cfg cfg = drop_contexts(grammar, grammar.rules(), budget);
  drop_useless(cfg, budget);
  return cfg;
}

struct Kernels {
  Kernels(Cfg cfg, Budget &budget)
      : general(compile(cfg, budget)),
        order(general->order()),
        cky(order.is_weighted() ? CkyGrammar::compile(cfg, budget) : std::nullopt),
        lr(std::move(cfg), order, budget) {}

  std::unique_ptr<Grammar> general;
  const WrittenOrder &order;
  Simd simd = choose_simd();
  std::optional<CkyGrammar> cky;
  LrGrammars lr;
};

class KernelWorkspace final : public Workspace {
 public:
  KernelWorkspace(const Kernels &kernels, Budget &budget)
      : kernels_(kernels), budget_(budget), lr_(kernels.lr, budget) {}

  void prepare(Goal goal) override { goal_ = goal; }

  bool recognize(const Input &input) override {
    input_ = input;
    general_has_run_ = false;
    need_ = need_of(input.length());
    const std::optional<bool> verdict = lr_.run(input, need_);
    found_ = Found::kLr;
    if (verdict != false && !lr_.has_parse() && goal_ == Goal::kBestDerivation && kernels_.cky &&
        CkyChart::suits(*kernels_.cky, input.length())) {
      found_ = Found::kCkyChart;
      return (cky_ ? *cky_ : cky_.emplace(*kernels_.cky, kernels_.order, kernels_.simd, budget_))
          .run(input);
    }
    if (verdict) {
      return *verdict;
    }
    found_ = Found::kNothing;
    return run_general_with_all_memory();
  }

  void rule_out_ends(const Lattice &lattice, std::span<std::uint8_t> ends) override {
    lr_.rule_out_ends(lattice, ends);
  }

  void count(Answer &answer) override {
    if (lr_.is_only_parse()) {
      answer.set_count("1");
    } else {
      general().count(answer);
    }
  }

  void derivations(std::size_t limit, Answer &answer) override {
    if (lr_.is_only_parse() || (lr_.has_parse() && limit == 1)) {
      lr_.derive(input_.is_lattice(), answer);
    } else {
      general().derivations(limit, answer);
    }
  }

  void best_derivations(std::size_t limit, Answer &answer) override {
    if (lr_.is_only_parse() ||
        (lr_.has_parse() && need_ == LrKernel::Need::kBestParse && limit == 1)) {
      lr_.derive(input_.is_lattice(), answer);
      return;
    }
    try {
      if (found_ == Found::kCkyChart && limit == 1) {
        cky_->derive(answer);
      } else {
        general().best_derivations(limit, answer);
      }
    } catch (const LimitReached &reached) {
      if (reached.reason() != INTARSIA_REASON_MEMORY_LIMIT || limit > 1) {
        throw;
      }
      derive_heaviest(answer);
    }
  }

  void explain(Answer &answer) override {
    const bool by_lr = found_ == Found::kLr && !input_.is_lattice();
    if (const auto rejection = by_lr ? lr_.explain(input_.tokens()) : std::nullopt) {
      answer.set_rejection(*rejection);
    } else {
      general().explain(answer);
    }
  }

  void chart(Answer &answer) override { general().chart(answer); }

 private:
  // What a kernel holds of the sentence at hand.
  enum class Found : std::uint8_t { kNothing, kLr, kCkyChart };

  // What the kernels keep for later sentences must not cost this one its verdict.
  bool run_general_with_all_memory() {
    try {
      return run_general();
    } catch (const LimitReached &limit) {
      const std::uint64_t held = budget_.held();
      lr_.release();
      cky_.reset();
      if (limit.reason() != INTARSIA_REASON_MEMORY_LIMIT || held - budget_.held() < held / 16) {
        throw;
      }
    }
    general_.reset();
    return run_general();
  }

  // Where the order takes too much memory, a parse of the highest weight is better than none.
  void derive_heaviest(Answer &answer) {
    general_.reset();
    cky_.reset();
    general_has_run_ = false;
    found_ = Found::kNothing;
    if (kernels_.order.is_weighted() || input_.has_weights()) {
      general().heaviest_derivation(answer);
      return;
    }
    goal_ = Goal::kOneDerivation;
    recognize(input_);
    derivations(1, answer);
  }

  [[nodiscard]] LrKernel::Need need_of(std::size_t length) const {
    switch (goal_) {
      case Goal::kVerdict:
        return LrKernel::Need::kVerdict;
      case Goal::kBestDerivation:
        return LrKernel::Need::kBestParse;
      default:
        return goal_ == Goal::kOneDerivation && lr_.is_promising(length)
                   ? LrKernel::Need::kAnyParse
                   : LrKernel::Need::kOnlyParse;
    }
  }

  bool run_general() {
    if (general_ == nullptr) {
      general_ = kernels_.general->new_parser(budget_);
    }
    general_has_run_ = true;
    general_->prepare(goal_);
    return general_->recognize(input_);
  }

  Parser &general() {
    if (!general_has_run_) {
      run_general();
    }
    return *general_;
  }

  const Kernels &kernels_;
  Budget &budget_;
  LrKernel lr_;
  std::optional<CkyKernel> cky_;
  std::unique_ptr<Parser> general_;

  // The sentence at hand.
  Goal goal_ = Goal::kVerdict;
  LrKernel::Need need_ = LrKernel::Need::kVerdict;
  Input input_;
  Found found_ = Found::kNothing;
  bool general_has_run_ = false;
};

}  // namespace

std::unique_ptr<Engine> compile_engine(const RuleSet &grammar, Budget &budget) {
  return std::make_unique<EngineOf<Kernels, KernelWorkspace>>(useful_productions(grammar, budget),
                                                              budget);
}

}  // namespace intarsia::context_free
