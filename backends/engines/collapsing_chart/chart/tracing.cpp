// Reads a derivation out of a chart's history, by running the build backwards on one form.
//
// A form that is a path of a call's front has a cause. Tracing the cause's inner call rewrites the
// rest of the form, and putting back what the move read rewrites its front. If the move was read
// along an edge of the same front, that completes a step, and the new form has an earlier cause. So
// time runs backwards, and cyclic rules cannot make the read-out loop.
#include "backends/engines/collapsing_chart/chart/tracing.h"

#include <algorithm>
#include <cstdint>

#include "backends/engines/collapsing_chart/chart/form_lists.h"
#include "backends/engines/collapsing_chart/chart/step_writer.h"

namespace intarsia::chart {
namespace {

// The search for further derivations ends after so many in a row that were known already.
constexpr std::size_t kMaxRepeats = 32;

class Tracer {
 public:
  Tracer(const Chart &chart, const RuleSet &grammar, Budget &budget)
      : chart_(chart),
        history_(chart.history()),
        budget_(budget),
        forms_(chart, budget),
        writer_(grammar, chart.trie(), budget),
        visits_(&budget),
        candidates_(&budget),
        read_(&budget),
        ends_(&budget) {}

  // Seed 0 takes the earliest cause wherever there are several. Any other chooses by its own lot.
  void trace(std::uint32_t seed) {
    lot_ = seed;
    forms_.clear();
    ends_.clear();
    fingerprint_ = 0;

    const Labels &labels = chart_.labels();
    const std::uint32_t length = labels.input().length();
    form_ = forms_.prepend(labels.goal(), kNone);
    trace_call(chart_.goal_call(), 0);
    axiom_ = rule_;
    writer_.begin(read_);
    const Token *token = labels.tokens().data();
    for (std::uint32_t position = 0; position <= labels.tokens().back().from;
         position = token->to) {
      trace_call(chart_.call_at(position), static_cast<std::uint32_t>(ends_.size()));
      while (token->from < position || !is_first_of_form(*token)) {
        ++token;
      }
      if (position < length) {
        ends_.push_back(labels.is_mirrored() ? length - position : token->to);
      }
      form_ = forms_.rest(form_);
    }
    if (labels.is_mirrored()) {
      std::ranges::reverse(ends_);
    }
  }

  void report(Answer &answer) const {
    answer.add_derivation(axiom_, writer_.steps(), chart_.labels().input().reported(ends_));
  }

  // The same for derivations that apply the same rules to the same stretches, in whatever order.
  [[nodiscard]] std::uint64_t fingerprint() const { return fingerprint_; }

 private:
  // A call whose cause at `time` waits for the rest of the form to be traced.
  struct Visit {
    Call call;
    std::uint32_t position;  // of the call's front in the whole form, blanks aside
    std::uint32_t time;
  };

  // Where labels have no stretches, readings of different lengths may share one.
  bool is_first_of_form(const Token &token) {
    return token.label == forms_.first(form_) &&
           (chart_.labels().has_stretches() ||
            forms_.is_path(chart_.forms_from(token.to), forms_.rest(form_)));
  }

  // Rewrites `form_` from a path of the call's result to the path that the call made it from.
  void trace_call(Call call, std::uint32_t position) {
    read_.clear();
    descend({call, position, kNone});
    while (!visits_.empty()) {
      const Visit visit = visits_.back();
      visits_.pop_back();
      const Cause &cause = history_[visit.time];
      form_ = forms_.prepend_read(cause, form_, choice(), read_);
      if (cause.move.reduction != kNone) {
        note(chart_.trie().reduction(cause.move.reduction), cause.move.written);
      }
      if (cause.source.label != kNone) {
        writer_.add({rule_, visit.position}, read_);
        read_.clear();
        descend(visit);
      }
    }
  }

  // Takes a rule's left side off the form, and stacks the causes that wrote it.
  void descend(Visit visit) {
    while (visit.call != kNone) {
      visit.time = choose_cause(visit.call, visit.time);
      visits_.push_back(visit);
      const Cause &cause = history_[visit.time];
      if (cause.move.written != kNone) {
        form_ = forms_.rest(form_);
        visit.position += chart_.labels()[cause.move.written].symbol == kBlank ? 0 : 1;
      }
      visit.call = cause.inner;
      visit.time = kNone;
    }
  }

  // A cause of the form that is earlier than `before`. There is one, so the last needs no test.
  std::uint32_t choose_cause(Call call, std::uint32_t before) {
    candidates_.clear();
    for (std::uint32_t time = history_.latest(call, forms_.first(form_)); time != kNone;
         time = history_[time].earlier) {
      budget_.spend(4);
      if (time < before) {
        candidates_.push_back(time);
      }
    }
    for (; candidates_.size() > 1; candidates_.pop_back()) {
      std::swap(candidates_.back(), *(candidates_.rbegin() + choice() % std::ssize(candidates_)));
      if (forms_.is_path(history_[candidates_.back()].paths, forms_.rest(form_))) {
        break;
      }
    }
    return candidates_.back();
  }

  void note(const Reduction &reduction, Label written) {
    if (reduction.rule == kNone) {
      return;
    }
    rule_ = reduction.rule;
    std::uint64_t hash = pair_key(written, forms_.first(form_));
    for (int round = 0; round < 2; ++round) {
      hash = (hash ^ hash >> 31) * 0x9E3779B97F4A7C15 + rule_ + 1;
    }
    fingerprint_ += hash * (hash >> 32 | 1);
  }

  // Lehmer's generator, which stays at 0 once it is there.
  std::uint32_t choice() {
    lot_ *= 0x9E3779B97F4A7C15;
    return static_cast<std::uint32_t>(lot_ >> 32);
  }

  const Chart &chart_;
  const History &history_;
  Budget &budget_;
  Forms forms_;
  StepWriter writer_;
  Vec<Visit> visits_;
  Vec<std::uint32_t> candidates_;
  std::uint64_t lot_ = 0;

  Form form_ = kNone;           // the part of the current form that the innermost call concerns
  std::uint32_t rule_ = kNone;  // the rule or axiom whose first segment was last put back
  std::uint32_t axiom_ = 0;
  Vec<ReadSymbol> read_;  // what has been put back of that rule or axiom
  Vec<std::uint32_t> ends_;
  std::uint64_t fingerprint_ = 0;
};

}  // namespace

void report_one_derivation(Chart &chart, const RuleSet &grammar, Budget &budget, Answer &answer) {
  if (chart.history().detail() == Detail::kNothing) {
    chart.build(Detail::kNews);
  }
  Tracer tracer(chart, grammar, budget);
  tracer.trace(0);
  tracer.report(answer);
}

Samples::Samples(Chart &chart, const RuleSet &grammar, std::size_t wanted, Budget &budget)
    : chart_(chart), grammar_(grammar), budget_(budget), seeds_(&budget) {
  chart.build(Detail::kAll);
  Tracer tracer(chart, grammar, budget);
  FlatMap found(budget);
  for (std::uint32_t seed = 0;
       size() < wanted && (seed == 0 || seed - seeds_.back() <= kMaxRepeats); ++seed) {
    tracer.trace(seed);
    if (found.try_emplace(tracer.fingerprint(), 0).second) {
      seeds_.push_back(seed);
    }
  }
}

void Samples::report(Answer &answer) const {
  Tracer tracer(chart_, grammar_, budget_);
  for (const std::uint32_t seed : seeds_) {
    tracer.trace(seed);
    tracer.report(answer);
  }
}

}  // namespace intarsia::chart
