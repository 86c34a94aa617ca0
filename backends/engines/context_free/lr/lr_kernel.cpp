#include "backends/engines/context_free/lr/lr_kernel.h"

#include <algorithm>
#include <utility>

#include "backends/engines/context_free/lr/empty_rounds.h"
#include "backends/engines/context_free/lr/precedence.h"
#include "backends/engines/context_free/lr/tail_loops.h"

namespace intarsia::context_free {
namespace {

// Deep frames are seldom spilled, but the windows grow in number as the ways to nest do, to the
// power of their depth.
constexpr std::size_t kFewNestings = 12;
constexpr std::uint32_t kDeepFrame = 4;
constexpr std::uint32_t kShallowFrame = 2;

// In the budget's units of work.
constexpr std::int64_t kFirstBalance = 1 << 16;
constexpr std::int64_t kMaxBalance = 1 << 26;
constexpr std::int64_t kPromisingBonus = 1 << 23;  // may be spent beyond the balance
constexpr std::int64_t kMinQuota = 1 << 14;  // less would be gone before a sentence is through
constexpr std::int64_t kGainPerAnsweredToken = 128;
constexpr std::int64_t kGainPerUnansweredToken = 1;
constexpr std::int64_t kUnlimited = INT64_MAX;

constexpr std::size_t kLongSentence = 64;

// From here on, the best parse by any other way may cost far more than linear time.
constexpr std::size_t kVeryLongSentence = 256;

// The nonterminals that stand in a body after some other symbol.
std::size_t count_nestings(const Cfg &cfg) {
  std::size_t count = 0;
  for (const Production &production : cfg.productions) {
    for (std::size_t index = 1; index < production.body.size(); ++index) {
      count += cfg.is_terminal(production.body[index]) ? 0 : 1;
    }
  }
  return count;
}

std::optional<LrForms> pruned_forms(const Cfg &cfg, const WrittenOrder &order, Budget &budget) {
  std::optional<Cfg> filled = without_empty_rounds(cfg, order, budget);
  std::optional<Cfg> ranked = with_precedence(filled ? *filled : cfg, order, budget);
  std::optional<Cfg> &changed = ranked ? ranked : filled;
  return changed ? std::make_optional<LrForms>(std::move(*changed), budget) : std::nullopt;
}

}  // namespace

LrForms::LrForms(Cfg cfg, Budget &budget) : plain(cfg, cfg.symbol_count(), budget) {
  if (const SymbolId first_loop = cfg.symbol_count(); make_tail_loops(cfg, budget)) {
    looped.emplace(cfg, first_loop, budget);
  }
}

LrGrammars::LrGrammars(Cfg cfg, const WrittenOrder &its_order, Budget &budget)
    : order(its_order),
      frame_depth(count_nestings(cfg) <= kFewNestings ? kDeepFrame : kShallowFrame),
      pruned(pruned_forms(cfg, order, budget)),
      as_written(std::move(cfg), budget) {}

LrKernel::LrKernel(const LrGrammars &grammars, Budget &budget)
    : grammars_(grammars), budget_(budget), quota_(budget), balance_(kFirstBalance) {}

std::optional<bool> LrKernel::run_machines(const Input &input, Need need) {
  using Outcome = LrMachine::Outcome;
  const bool traced = need != Need::kVerdict;
  const bool drops_parses = need != Need::kOnlyParse && grammars_.pruned;
  const LrForms &forms = drops_parses ? *grammars_.pruned : grammars_.as_written;
  const std::size_t first_form = drops_parses ? 2 : 0;
  Outcome outcome = use(first_form, forms.plain).run(input, traced);
  if (outcome == Outcome::kTooWide && forms.looped) {
    outcome = use(first_form + 1, *forms.looped).run(input, traced);
  }
  if (outcome != Outcome::kAlive) {
    return outcome == Outcome::kDead ? std::optional(false) : std::nullopt;
  }
  const bool is_alone = traced && machine_->trace().pick_parse();
  is_only_parse_ = is_alone && !drops_parses;
  has_parse_ = is_alone || need == Need::kAnyParse ||
               (need == Need::kBestParse && machine_->pick_best(input, grammars_.order));
  return has_parse_ || need != Need::kOnlyParse ? std::optional(true) : std::nullopt;
}

std::optional<bool> LrKernel::run(const Input &input, Need need) {
  const std::size_t length = input.length();
  const auto tokens = static_cast<std::int64_t>(length + 1);
  const std::int64_t gain = kGainPerAnsweredToken * tokens;
  const std::int64_t available = balance_ + gain + (is_promising(length) ? kPromisingBonus : 0);
  const bool is_unlimited =
      need == Need::kAnyParse || (need == Need::kBestParse && length >= kVeryLongSentence);
  const std::int64_t granted = is_unlimited ? kUnlimited : available >= kMinQuota ? available : 0;
  has_parse_ = is_only_parse_ = false;
  quota_.set(granted);
  std::optional<bool> verdict;
  try {
    verdict = run_machines(input, need);
  } catch (const LimitReached &limit) {
    if (limit.reason() != INTARSIA_REASON_MEMORY_LIMIT) {
      throw;
    }
    release();
  }
  const bool has_answered = verdict == false || has_parse_ || (verdict && need == Need::kVerdict);
  balance_ += (has_answered ? gain : kGainPerUnansweredToken * tokens) - (granted - quota_.left());
  balance_ = std::min(balance_, kMaxBalance);
  return verdict;
}

// It spares the host a question for each end, which is worth building for.
void LrKernel::rule_out_ends(const Lattice &lattice, std::span<std::uint8_t> ends) {
  has_parse_ = is_only_parse_ = false;
  quota_.set(kMinQuota + kGainPerAnsweredToken * std::ssize(ends));
  const LrForms &forms = grammars_.pruned ? *grammars_.pruned : grammars_.as_written;
  use(grammars_.pruned ? 2 : 0, forms.plain).rule_out_ends(lattice, ends);
}

bool LrKernel::is_promising(std::size_t length) const {
  return length >= kLongSentence || grammars_.order.grammar().split() == Split::kRaw;
}

std::optional<Rejection> LrKernel::explain(Symbols tokens) {
  quota_.set(kPromisingBonus);
  return is_promising(tokens.size()) ? machine_->explain(tokens) : std::nullopt;
}

LrMachine &LrKernel::use(std::size_t form, const LrGrammar &grammar) {
  std::optional<LrMachine> &machine = machines_[form];
  machine_ =
      machine ? &*machine : &machine.emplace(grammar, grammars_.frame_depth, quota_, budget_);
  return *machine_;
}

void LrKernel::release() {
  for (std::optional<LrMachine> &machine : machines_) {
    machine.reset();
  }
  has_parse_ = is_only_parse_ = false;
}

}  // namespace intarsia::context_free
