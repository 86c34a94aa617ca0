#include "backends/engines/context_free/choice.h"

#include <algorithm>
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

class KernelEngine final : public Engine {
 public:
  KernelEngine(const RuleSet &grammar, Budget &budget)
      : KernelEngine(useful_productions(grammar, budget), budget) {}

  [[nodiscard]] std::unique_ptr<Workspace> new_workspace(Budget &budget) const override;

  std::unique_ptr<Grammar> general;
  bool is_weighted;
  Simd simd = choose_simd();
  std::optional<CkyGrammar> cky;
  LrGrammars lr;

 private:
  KernelEngine(Cfg cfg, Budget &budget)
      : general(compile(cfg, budget)),
        is_weighted(std::ranges::any_of(cfg.productions,
                                        [](const Production &p) { return p.weight != 1; })),
        cky(is_weighted ? CkyGrammar::compile(cfg, budget) : std::nullopt),
        lr(std::move(cfg), budget) {}
};

class KernelWorkspace final : public Workspace {
 public:
  KernelWorkspace(const KernelEngine &engine, Budget &budget)
      : engine_(engine), budget_(budget), lr_(engine.lr, budget) {}

  void prepare(Goal goal) override { goal_ = goal; }

  bool recognize(Symbols tokens) override {
    tokens_ = tokens;
    lattice_ = nullptr;
    return decide(tokens, tokens.size());
  }

  bool recognize_lattice(const Lattice &lattice) override {
    lattice_ = &lattice;
    return decide(lattice, lattice.length());
  }

  void count(Answer &answer) override {
    if (has_only_parse()) {
      answer.set_count("1");
    } else {
      general().count(answer);
    }
  }

  void derivations(std::size_t limit, Answer &answer) override {
    if (has_only_parse() || (found_ == Found::kLrParse && limit == 1)) {
      lr_.derive(lattice_ != nullptr, answer);
    } else {
      general().derivations(limit, answer);
    }
  }

  void best_derivations(std::size_t limit, Answer &answer) override {
    if (has_only_parse() || (found_ == Found::kLrParse && limit == 1 && all_parses_tie())) {
      lr_.derive(lattice_ != nullptr, answer);
    } else if (found_ == Found::kCkyChart && limit == 1) {
      cky_->derive(answer);
    } else {
      general().best_derivations(limit, answer);
    }
  }

  void explain(Answer &answer) override {
    const bool by_lr =
        (found_ == Found::kLrVerdict || found_ == Found::kLrParse) && lattice_ == nullptr;
    if (const auto rejection = by_lr ? lr_.explain(tokens_) : std::nullopt) {
      answer.set_rejection(*rejection);
    } else {
      general().explain(answer);
    }
  }

  void chart(Answer &answer) override { general().chart(answer); }

 private:
  // What a kernel holds of the sentence at hand.
  enum class Found : std::uint8_t { kNothing, kLrVerdict, kLrParse, kCkyChart };

  template <class Sentence>
  bool decide(const Sentence &sentence, std::size_t length) {
    general_has_run_ = false;
    const LrKernel::Need need = need_of(length);
    if (const std::optional<bool> verdict = lr_.run(sentence, need)) {
      found_ = need == LrKernel::Need::kVerdict ? Found::kLrVerdict : Found::kLrParse;
      return *verdict;
    }
    if (goal_ == Goal::kBestDerivation && engine_.cky && CkyChart::suits(*engine_.cky, length)) {
      found_ = Found::kCkyChart;
      return (cky_ ? *cky_ : cky_.emplace(*engine_.cky, engine_.simd, budget_)).run(sentence);
    }
    found_ = Found::kNothing;
    return run_general_with_all_memory();
  }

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

  [[nodiscard]] LrKernel::Need need_of(std::size_t length) const {
    if (goal_ == Goal::kVerdict) {
      return LrKernel::Need::kVerdict;
    }
    const bool any_will_do =
        goal_ == Goal::kOneDerivation || (goal_ == Goal::kBestDerivation && all_parses_tie());
    return any_will_do && lr_.is_promising(length) ? LrKernel::Need::kAnyParse
                                                   : LrKernel::Need::kOnlyParse;
  }

  [[nodiscard]] bool all_parses_tie() const {
    return !engine_.is_weighted &&
           (lattice_ == nullptr ||
            std::ranges::all_of(lattice_->readings(),
                                [](const Reading &reading) { return reading.log_weight == 0; }));
  }

  [[nodiscard]] bool has_only_parse() const {
    return found_ == Found::kLrParse && lr_.is_only_parse();
  }

  bool run_general() {
    if (general_ == nullptr) {
      general_ = engine_.general->new_workspace(budget_);
    }
    general_has_run_ = true;
    general_->prepare(goal_);
    return lattice_ != nullptr ? general_->recognize_lattice(*lattice_)
                               : general_->recognize(tokens_);
  }

  Workspace &general() {
    if (!general_has_run_) {
      run_general();
    }
    return *general_;
  }

  const KernelEngine &engine_;
  Budget &budget_;
  LrKernel lr_;
  std::optional<CkyKernel> cky_;
  std::unique_ptr<Workspace> general_;

  // The sentence at hand.
  Goal goal_ = Goal::kVerdict;
  Symbols tokens_;
  const Lattice *lattice_ = nullptr;
  Found found_ = Found::kNothing;
  bool general_has_run_ = false;
};

std::unique_ptr<Workspace> KernelEngine::new_workspace(Budget &budget) const {
  return std::make_unique<KernelWorkspace>(*this, budget);
}

}  // namespace

std::unique_ptr<Engine> compile_engine(const RuleSet &grammar, Budget &budget) {
  return std::make_unique<KernelEngine>(grammar, budget);
}

}  // namespace intarsia::context_free
