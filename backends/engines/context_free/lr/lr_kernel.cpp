#include "backends/engines/context_free/lr/lr_kernel.h"

#include <algorithm>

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

}  // namespace

LrGrammars::LrGrammars(Cfg cfg, Budget &budget)
    : frame_depth(count_nestings(cfg) <= kFewNestings ? kDeepFrame : kShallowFrame),
      plain(cfg, budget) {
  if (make_tail_loops(cfg, budget)) {
    looped.emplace(cfg, budget);
  }
}

LrKernel::LrKernel(const LrGrammars &grammars, Budget &budget)
    : grammars_(grammars), budget_(budget), quota_(budget), balance_(kFirstBalance) {}

std::optional<bool> LrKernel::run_machines(const Input &input, Need need) {
  using Outcome = LrMachine::Outcome;
  const bool traced = need != Need::kVerdict;
  Outcome outcome = use(plain_, grammars_.plain).run(input, traced);
  if (outcome == Outcome::kTooWide && grammars_.looped) {
    outcome = use(looped_, *grammars_.looped).run(input, traced);
  }
  if (outcome != Outcome::kAlive) {
    return outcome == Outcome::kDead ? std::optional(false) : std::nullopt;
  }
  is_only_parse_ = traced && machine_->trace().pick_parse();
  return is_only_parse_ || need != Need::kOnlyParse ? std::optional(true) : std::nullopt;
}

std::optional<bool> LrKernel::run(const Input &input, Need need) {
  const std::size_t length = input.length();
  const auto tokens = static_cast<std::int64_t>(length + 1);
  const std::int64_t gain = kGainPerAnsweredToken * tokens;
  const std::int64_t available = balance_ + gain + (is_promising(length) ? kPromisingBonus : 0);
  const std::int64_t granted = need == Need::kAnyParse  ? kUnlimited
                               : available >= kMinQuota ? available
                                                        : 0;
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
  balance_ += (verdict ? gain : kGainPerUnansweredToken * tokens) - (granted - quota_.left());
  balance_ = std::min(balance_, kMaxBalance);
  return verdict;
}

bool LrKernel::is_promising(std::size_t length) const {
  return length >= kLongSentence || grammars_.plain.origin().split() == Split::kRaw;
}

std::optional<Rejection> LrKernel::explain(Symbols tokens) {
  quota_.set(kPromisingBonus);
  return is_promising(tokens.size()) ? machine_->explain(tokens) : std::nullopt;
}

LrMachine &LrKernel::use(std::optional<LrMachine> &machine, const LrGrammar &grammar) {
  machine_ =
      machine ? &*machine : &machine.emplace(grammar, grammars_.frame_depth, quota_, budget_);
  return *machine_;
}

void LrKernel::release() {
  plain_.reset();
  looped_.reset();
}

}  // namespace intarsia::context_free
