// Reads a derivation out of a chart's history, by running the build backwards on one form.
//
// A form that is a path of a call's front has a cause. Tracing the cause's inner call rewrites the
// rest of the form, and putting back what the move read rewrites its front. If the move was read
// along an edge of the same front, that completes a step, and the new form has an earlier cause. So
// time runs backwards, and cyclic rules cannot make the read-out loop.
#include <algorithm>
#include <cstdint>

#include "backends/engines/collapsing_chart/form_lists.h"
#include "backends/engines/collapsing_chart/read_out.h"

namespace intarsia::chart {
namespace {

// The search for further derivations ends after so many in a row that were known already.
constexpr std::size_t kMaxRepeats = 64;

class Tracer {
 public:
  Tracer(const Chart &chart, Budget &budget)
      : chart_(chart),
        history_(chart.history()),
        budget_(budget),
        forms_(chart, budget),
        visits_(&budget),
        candidates_(&budget),
        steps_(&budget) {}

  // Seed 0 takes the earliest cause wherever there are several. Any other chooses by its own lot.
  void trace(std::uint32_t seed) {
    lot_ = seed;
    forms_.clear();
    steps_.clear();
    fingerprint_ = 0;

    const Vec<Call> &calls = history_.outermost();
    form_ = forms_.prepend(chart_.labels().goal(), kNone);
    trace_call(calls.back(), 0);
    axiom_ = rule_;
    for (std::uint32_t position = 0; position + 1 < calls.size(); ++position) {
      trace_call(calls[calls.size() - 2 - position], position);
      form_ = forms_.rest(form_);
    }
  }

  [[nodiscard]] std::uint32_t axiom() const { return axiom_; }
  [[nodiscard]] const Vec<Step> &steps() const { return steps_; }

  // The same for derivations that apply the same rules to the same stretches, in whatever order.
  [[nodiscard]] std::uint64_t fingerprint() const { return fingerprint_; }

 private:
  // A call whose cause at `time` waits for the rest of the form to be traced.
  struct Visit {
    Call call;
    std::uint32_t position;  // of the call's front in the whole form
    std::uint32_t time;
  };

  // Rewrites `form_` from a path of the call's result to the path that the call made it from.
  void trace_call(Call call, std::uint32_t position) {
    descend({call, position, kNone});
    while (!visits_.empty()) {
      const Visit visit = visits_.back();
      visits_.pop_back();
      const Cause &cause = history_[visit.time];
      form_ = forms_.prepend_read(cause, form_, choice());
      if (cause.move.reduction != kNone) {
        note(chart_.trie().reduction(cause.move.reduction), cause.move.written);
      }
      if (cause.source.label != kNone) {
        steps_.push_back({rule_, visit.position});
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
        ++visit.position;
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
  Vec<Visit> visits_;
  Vec<std::uint32_t> candidates_;
  std::uint64_t lot_ = 0;

  Form form_ = kNone;           // the part of the current form that the innermost call concerns
  std::uint32_t rule_ = kNone;  // the rule or axiom whose first segment was last put back
  std::uint32_t axiom_ = 0;
  Vec<Step> steps_;
  std::uint64_t fingerprint_ = 0;
};

}  // namespace

void report_derivations(Chart &chart, std::size_t limit, Budget &budget, Answer &answer) {
  chart.build(limit == 1 ? Detail::kNews : Detail::kAll);
  Tracer tracer(chart, budget);
  FlatMap given(budget);
  std::size_t repeats = 0;
  for (std::uint32_t seed = 0; given.size() < limit; ++seed) {
    tracer.trace(seed);
    if (given.try_emplace(tracer.fingerprint(), 0).second) {
      answer.add_derivation(tracer.axiom(), tracer.steps(), {});
      repeats = 0;
    } else if (++repeats == kMaxRepeats) {
      throw Unavailable(
          "no further derivation was found, but with contexts the search is not exhaustive");
    }
  }
}

}  // namespace intarsia::chart
