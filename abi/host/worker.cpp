#include "abi/host/worker.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "abi/host/backend_result.h"
#include "abi/tree/derivation_message.h"
#include "abi/tree/flat_tree.h"
#include "intarsia/v1/options.pb.h"
#include "proto/base/input_limits.h"
#include "proto/base/wire.h"

namespace intarsia {
namespace {

using Detail = Sentence::Detail;
using Shape = Sentence::Shape;

constexpr WorkLimits kDefaultLimits;
constexpr std::uint64_t kMaxIdleBytes = 32 * kMebibyte;

constexpr intarsia_outcome undecided(intarsia_reason reason) {
  return {INTARSIA_UNDECIDED, reason};
}

// Under a time limit, the share in which the best parse is sought before any other is secured.
constexpr double kShareOfFirstTry = 1.0 / 16;

// Whether a parse was taken, or it is no use to ask for another.
bool is_last_word(intarsia_outcome outcome) {
  return outcome.reason == INTARSIA_REASON_CANCELLED ||
         (outcome.reason == INTARSIA_REASON_NONE && outcome.verdict != INTARSIA_UNDECIDED);
}

void omit_derivations(const v1::ParseOptions &options, intarsia_reason reason, v1::Result &result) {
  omit(options.best() ? v1::EXTRA_BEST : v1::EXTRA_DERIVATIONS, reason, result);
}

}  // namespace

Wanted wanted_by(const v1::ParseOptions &options) {
  if (options.best()) {
    return Wanted::kBest;
  }
  return options.prefer_best() && options.derivations() == 1 ? Wanted::kBestIfMatched
                                                             : Wanted::kAny;
}

Worker::Worker(const ScanPlan &plan, const PatternNames &pattern_names,
               const CompiledGrammar &compiled)
    : grammar_(plan.grammar()),
      pattern_names_(pattern_names),
      backend_(compiled.backend()),
      allowance_(kDefaultLimits),
      sentence_(plan, allowance_.budget()),
      workspace_(compiled, plan, allowance_),
      guards_(plan.contexts(), sentence_, workspace_, allowance_.budget()) {}

void Worker::trim() {
  if (allowance_.budget().held() > kMaxIdleBytes) {
    sentence_.release();
  }
}

// Gives the limit that stopped the work, if one did. A wrong derivation is the backend's fault.
template <class Work>
intarsia_reason Worker::until_limit(Work work) {
  try {
    work();
    return INTARSIA_REASON_NONE;
  } catch (const LimitReached &limit) {
    return limit.reason();
  } catch (const Failure &failure) {
    if (failure.status() != INTARSIA_BAD_DERIVATION) {
      throw;
    }
    backend_.blame(std::string("gave a wrong derivation: ") + failure.what());
  }
}

void Worker::restart(const BatchItem &item) {
  // What earlier sentences left behind must not make this one undecided.
  if (allowance_.budget().held() > item.limits.max_memory_bytes / 64) {
    sentence_.release();
  }
  allowance_.restart(item.limits);
}

StretchScanner *Worker::open(const BatchItem &item) {
  restart(item);
  const std::string_view bytes = item.batch.text(item.index);
  const Lists lists = item.evaluator.lists();
  try {
    return sentence_.open(bytes, item.batch.split(), lists);
  } catch (const Failure &failure) {
    throw item.batch.placed(failure, item.index);
  }
}

intarsia_outcome Worker::derive_stretch(const BatchItem &item, std::uint32_t end,
                                        const ParseTaker &take) {
  sentence_.choose_stretch(end);
  guards_.begin(item.evaluator);
  const std::optional<intarsia_outcome> known = outcome_by_shape();
  return known ? *known : ask_for_passing_parse(Wanted::kBestIfMatched, take);
}

// Gives the outcome if no backend is needed for it.
std::optional<intarsia_outcome> Worker::start(const BatchItem &item, Detail detail) {
  restart(item);
  const std::string_view bytes = item.batch.text(item.index);
  const Lists lists = item.evaluator.lists();
  guards_.begin(item.evaluator);
  has_other_parses_ = false;
  try {
    sentence_.assign(bytes, item.batch.split(),
                     guards_.apply() ? std::max(detail, Detail::kOffsets) : detail, lists);
  } catch (const Failure &failure) {
    throw item.batch.placed(failure, item.index);
  } catch (const LimitReached &limit) {
    sentence_.release();
    return undecided(limit.reason());
  }
  if (item.limits.cancelled()) {
    return undecided(INTARSIA_REASON_CANCELLED);
  }
  return sentence_.may_be_empty() ? choose_whether_empty(item.evaluator) : outcome_by_shape();
}

// No lattice has both a path of readings and an empty one. So the backend is asked about each, and
// the sentence becomes the one with the heavier parse.
std::optional<intarsia_outcome> Worker::choose_whether_empty(const Evaluator &evaluator) {
  std::optional<double> as_words;
  std::optional<double> as_empty;
  for (std::optional<double> *best : {&as_words, &as_empty}) {
    sentence_.take_as_empty(best == &as_empty);
    double weight = -std::numeric_limits<double>::infinity();
    const auto weigh = [&](const Parse &parse) {
      const FlatTree tree(parse, allowance_.budget());
      weight = log_weight_of_rules(parse) + tree.log_weight_of_leaves;
    };
    const std::optional<intarsia_outcome> known = outcome_by_shape();
    const intarsia_outcome outcome =
        known ? *known : ask_for_passing_parse(Wanted::kBestIfMatched, std::cref(weigh));
    guards_.begin(evaluator);
    if (outcome.verdict == INTARSIA_UNDECIDED) {
      return outcome;
    }
    *best = outcome.verdict == INTARSIA_ACCEPTED ? std::optional(weight) : std::nullopt;
  }
  has_other_parses_ = as_words && as_empty;
  sentence_.take_as_empty(false);
  sentence_.take_as_empty(as_empty > as_words || sentence_.shape() == Shape::kNoPath);
  return std::nullopt;
}

std::optional<intarsia_outcome> Worker::outcome_by_shape() const {
  switch (sentence_.shape()) {
    case Shape::kTooLong:
      return undecided(INTARSIA_REASON_INPUT_LIMIT);
    case Shape::kNoPath:
      return intarsia_outcome{INTARSIA_REJECTED, sentence_.has_unknown_token()
                                                     ? INTARSIA_REASON_UNKNOWN_TOKEN
                                                     : INTARSIA_REASON_NONE};
    default:
      return std::nullopt;
  }
}

intarsia_outcome Worker::recognize(const BatchItem &item) {
  if (guards_.begin(item.evaluator); guards_.apply()) {
    return derive(item, Wanted::kAny, Detail::kVerdict, [](const Parse & /*parse*/) {});
  }
  const std::optional<intarsia_outcome> known = item.limits.cancelled()
                                                    ? undecided(INTARSIA_REASON_CANCELLED)
                                                    : start(item, Detail::kVerdict);
  return known ? *known : workspace_.recognize(sentence_.question());
}

intarsia_outcome Worker::derive(const BatchItem &item, Wanted wanted, Detail detail,
                                const ParseTaker &take) {
  const std::optional<intarsia_outcome> known =
      item.limits.cancelled() ? undecided(INTARSIA_REASON_CANCELLED) : start(item, detail);
  return known ? *known : ask_for_passing_parse(wanted, take);
}

// The first parse nearly always passes, and is far cheaper to have than a list.
intarsia_outcome Worker::ask_for_passing_parse(Wanted wanted, const ParseTaker &take) {
  if (!guards_.apply()) {
    return ask_for_parse(wanted, take);
  }
  const auto take_if_passing = [&](const Parse &parse) {
    if (guards_.try_parse(parse).passes) {
      take(parse);
    }
  };
  const intarsia_outcome first = ask_for_parse(wanted, std::cref(take_if_passing));
  if (first.verdict != INTARSIA_ACCEPTED || guards_.has_passed()) {
    return first;
  }
  if (first.reason != INTARSIA_REASON_NONE) {
    return undecided(first.reason);
  }
  const intarsia_outcome next = search_past_guards({.best = wanted != Wanted::kAny}, take).outcome;
  return next.reason == INTARSIA_REASON_UNSUPPORTED && wanted == Wanted::kBestIfMatched
             ? search_past_guards({}, take).outcome
             : next;
}

Guards::Found Worker::search_past_guards(Guards::Request request, const ParseTaker &take) {
  Guards::Found found{};
  if (const intarsia_reason stopped = until_limit([&] { found = guards_.search(request, take); });
      stopped != INTARSIA_REASON_NONE) {
    found = {{guards_.has_passed() ? INTARSIA_ACCEPTED : INTARSIA_UNDECIDED, stopped}};
  }
  return found;
}

// Whether the best parse is sought, and any other may stand in for it. Who asks for the best is
// promised the highest weight, which any parse has only if they all tie.
bool Worker::may_settle(Wanted wanted) const {
  return wanted == Wanted::kBest ? workspace_.all_parses_tie(sentence_.question())
                                 : wanted == Wanted::kBestIfMatched && !sentence_.is_plain();
}

intarsia_outcome Worker::ask_for_parse(Wanted wanted, const ParseTaker &take) {
  if (!may_settle(wanted)) {
    return ask_for_choice(wanted == Wanted::kBest ? INTARSIA_BEST_TREE : INTARSIA_ANY_TREE, take);
  }
  allowance_.stopwatch().ration(kShareOfFirstTry);
  const intarsia_outcome best = ask_for_choice(INTARSIA_BEST_TREE, take);
  allowance_.stopwatch().ration(1);
  if (is_last_word(best)) {
    return best;
  }
  const intarsia_outcome other = best.reason == INTARSIA_REASON_TIME_LIMIT
                                     ? ask_for_best_with_spare(take)
                                     : ask_for_choice(INTARSIA_ANY_TREE, take);
  return {other.verdict == INTARSIA_UNDECIDED ? best.verdict : other.verdict, other.reason};
}

// The search for the best may use up the time, so any derivation is found first and put by.
intarsia_outcome Worker::ask_for_best_with_spare(const ParseTaker &take) {
  std::uint32_t axiom = 0;
  Vec<intarsia_step> steps(&allowance_.budget());
  Vec<std::uint32_t> ends(&allowance_.budget());
  intarsia_reason stopped = INTARSIA_REASON_NONE;
  const auto put_by = [&](const intarsia_derivation &found) {
    stopped = until_limit([&] {
      axiom = found.axiom;
      steps.assign(found.steps, found.steps + found.step_count);
      ends.assign(found.ends, found.ends + found.end_count);
    });
  };
  const intarsia_outcome any =
      workspace_.derive(sentence_.question(), INTARSIA_ANY_TREE, std::cref(put_by));
  if (any.verdict != INTARSIA_ACCEPTED || any.reason != INTARSIA_REASON_NONE) {
    return any;
  }
  if (stopped != INTARSIA_REASON_NONE) {
    return {INTARSIA_ACCEPTED, stopped};
  }
  const intarsia_outcome best = ask_for_choice(INTARSIA_BEST_TREE, take);
  return is_last_word(best)
             ? best
             : intarsia_outcome{INTARSIA_ACCEPTED, hand_over(axiom, steps, ends, take)};
}

intarsia_outcome Worker::ask_for_choice(intarsia_choice choice, const ParseTaker &take) {
  intarsia_reason stopped = INTARSIA_REASON_NONE;
  const auto walk = [&](const intarsia_derivation &found) {
    stopped = hand_over(found.axiom, {found.steps, found.step_count}, {found.ends, found.end_count},
                        take);
  };
  const intarsia_outcome outcome = workspace_.derive(sentence_.question(), choice, std::cref(walk));
  return {outcome.verdict, outcome.reason != INTARSIA_REASON_NONE ? outcome.reason : stopped};
}

intarsia_reason Worker::hand_over(std::uint32_t axiom, Steps steps, Ends ends,
                                  const ParseTaker &take) {
  allowance_.stopwatch().wind_down();
  const intarsia_reason stopped =
      until_limit([&] { take(sentence_.parse_of(axiom, steps, ends)); });
  if (stopped != INTARSIA_REASON_NONE) {
    sentence_.release_parse();
  }
  return stopped;
}

void Worker::parse(const BatchItem &item, const v1::ParseOptions &options, v1::Result &result) {
  intarsia_reason stopped = INTARSIA_REASON_NONE;
  if (const auto known = start(item, Detail::kPieces);
      known && known->verdict == INTARSIA_UNDECIDED) {
    stopped = known->reason;
  } else if (options.chart()) {
    stopped = until_limit([&] { sentence_.unabridge(backend_.parses(true)); });
  }
  if (stopped != INTARSIA_REASON_NONE) {
    set_outcome(undecided(stopped), result);
  } else if (guards_.apply()) {
    parse_guarded(options, result);
  } else {
    parse_unguarded(options, result);
  }
  if (has_other_parses_) {
    result.clear_derivation_count();
  }
}

// A chart, and the explanation of what no rule derives, know nothing of guards.
void Worker::parse_guarded(const v1::ParseOptions &options, v1::Result &result) {
  v1::ParseOptions first;
  first.set_chart(options.chart());
  first.set_explain(options.explain());
  first.set_most_expected(options.most_expected());
  parse_unguarded(first, result);
  if (result.verdict() != v1::VERDICT_ACCEPTED) {
    return;
  }
  const std::size_t parses = std::max<std::uint32_t>(options.derivations(), options.best());
  Charge charge(allowance_.budget());
  const auto take = [&](const Parse &parse) {
    if (Message<v1::Derivation> whole; std::cmp_less(result.derivations_size(), parses)) {
      complete_derivation(parse, options, allowance_.budget(), charge, *whole);
      *result.add_derivations() = *whole;
    }
  };
  const Wanted wanted = wanted_by(options);
  auto [outcome, count] =
      parses <= 1 && !options.count()
          ? Guards::Found{ask_for_passing_parse(wanted, std::cref(take))}
          : search_past_guards({parses, wanted != Wanted::kAny, options.count()}, std::cref(take));
  // Where the best parses settle nothing, those that give the verdict alone may.
  if (outcome.verdict == INTARSIA_UNDECIDED && wanted != Wanted::kAny &&
      (outcome.reason == INTARSIA_REASON_UNSUPPORTED ||
       outcome.reason == INTARSIA_REASON_GUARD_LIMIT)) {
    outcome.verdict = ask_for_passing_parse(Wanted::kAny, [](const Parse & /*parse*/) {}).verdict;
  }
  if (outcome.verdict == INTARSIA_ACCEPTED && count) {
    result.set_derivation_count(std::to_string(*count));
  } else if (outcome.verdict == INTARSIA_ACCEPTED && options.count()) {
    omit(v1::EXTRA_COUNT,
         outcome.reason != INTARSIA_REASON_NONE ? outcome.reason : INTARSIA_REASON_GUARD_LIMIT,
         result);
  }
  if (outcome.verdict == INTARSIA_ACCEPTED && outcome.reason != INTARSIA_REASON_NONE &&
      parses > 0) {
    omit_derivations(options, outcome.reason, result);
  }
  set_outcome({outcome.verdict,
               outcome.verdict == INTARSIA_UNDECIDED ? outcome.reason : INTARSIA_REASON_NONE},
              result);
  if (outcome.verdict == INTARSIA_REJECTED && options.explain()) {
    guards_.explain(result);
  }
}

void Worker::parse_unguarded(const v1::ParseOptions &options, v1::Result &result) {
  // Most sentences are accepted, and need not pay for the readings that an explanation takes.
  bool explains_later = options.explain();
  if (!ask_for_one_derivation(options, result)) {
    explains_later = explains_later && !options.chart() && sentence_.is_abridged();
    v1::ParseOptions first = options;
    first.set_explain(options.explain() && !explains_later);
    ask(first, result);
    walk_derivations(options, result);
    if (!options.best() && may_settle(wanted_by(options)) && result.derivations_size() == 1) {
      improve_derivation(options, result);
    }
  }
  if (explains_later && result.verdict() == v1::VERDICT_REJECTED) {
    explain(options.most_expected(), result);
  }
}

// The host writes such a sentence's derivation anew, so it is spared the backend's message. False
// if more is wanted, or if only that message can say why the backend gives none.
bool Worker::ask_for_one_derivation(const v1::ParseOptions &options, v1::Result &result) {
  const Wanted wanted = wanted_by(options);
  if (!(sentence_.is_abridged() || may_settle(wanted)) || outcome_by_shape() || options.count() ||
      options.chart() || std::max<std::uint32_t>(options.derivations(), options.best()) != 1) {
    return false;
  }
  const auto take = [&](const Parse &parse) {
    Charge charge(allowance_.budget());
    result.clear_derivations();
    complete_derivation(parse, options, allowance_.budget(), charge, *result.add_derivations());
  };
  intarsia_outcome outcome = ask_for_parse(wanted, std::cref(take));
  if (outcome.reason != INTARSIA_REASON_NONE) {
    result.clear_derivations();
  }
  if (outcome.reason == INTARSIA_REASON_UNSUPPORTED) {
    return false;
  }
  if (outcome.verdict == INTARSIA_ACCEPTED && outcome.reason != INTARSIA_REASON_NONE) {
    omit_derivations(options, std::exchange(outcome.reason, INTARSIA_REASON_NONE), result);
  }
  set_outcome(outcome, result);
  return true;
}

// Puts the best derivation in the place of the result's one, if it is to be had. All else that was
// asked for is there by now, so none of it is lost for this.
void Worker::improve_derivation(const v1::ParseOptions &options, v1::Result &result) {
  const auto take = [&](const Parse &parse) {
    Charge charge(allowance_.budget());
    Message<v1::Derivation> best;
    complete_derivation(parse, options, allowance_.budget(), charge, *best);
    *result.mutable_derivations(0) = *best;
  };
  const intarsia_outcome outcome = ask_for_choice(INTARSIA_BEST_TREE, std::cref(take));
  if (outcome.reason == INTARSIA_REASON_CANCELLED) {
    omit_derivations(options, outcome.reason, result);
  }
}

void Worker::explain(std::uint32_t most_expected, v1::Result &result) {
  intarsia_reason stopped = until_limit([&] { sentence_.unabridge(backend_.parses(true)); });
  if (stopped == INTARSIA_REASON_NONE && guards_.has_refused()) {
    result.set_verdict(v1::VERDICT_REJECTED);
    guards_.explain(result);
  } else if (stopped == INTARSIA_REASON_NONE) {
    v1::ParseOptions options;
    options.set_explain(true);
    options.set_most_expected(most_expected);
    ask(options, result);
    stopped = result.verdict() == v1::VERDICT_UNDECIDED ? result.reason() : v1::REASON_UNSPECIFIED;
  }
  if (stopped != INTARSIA_REASON_NONE) {
    result.Clear();
    result.set_verdict(v1::VERDICT_REJECTED);
    omit(v1::EXTRA_EXPLANATION, stopped, result);
  }
}

// A sentence with no path is put to the backend only so that it can be explained.
void Worker::ask(const v1::ParseOptions &options, v1::Result &result) {
  const Question question = sentence_.question();
  const std::optional<intarsia_outcome> known = outcome_by_shape();
  if (known && !(options.explain() && backend_.parses(question.lattice != nullptr))) {
    set_outcome(*known, result);
    return;
  }
  workspace_.parse(question, options, result);
  if (known && result.verdict() == v1::VERDICT_ACCEPTED) {
    backend_.blame(std::string("gave a malformed result: it accepts ") +
                   (sentence_.is_plain() ? "an unknown token" : "a lattice with no path"));
  }
  sentence_.restore(result);
  if (result.has_rejection()) {
    pattern_names_.name_expected(sentence_, *result.mutable_rejection());
  }
}

void Worker::walk_derivations(const v1::ParseOptions &options, v1::Result &result) {
  allowance_.stopwatch().wind_down();
  if (sentence_.is_plain() && !options.best() && !options.tree()) {
    return;
  }
  Charge charge(allowance_.budget());
  int done = 0;
  const intarsia_reason stopped = until_limit([&] {
    for (; done < result.derivations_size(); ++done) {
      v1::Derivation &derivation = *result.mutable_derivations(done);
      complete_derivation(sentence_.parse_of(derivation.axiom(), steps_of(derivation),
                                             ends_from_backend(derivation)),
                          options, allowance_.budget(), charge, derivation);
    }
  });
  if (stopped != INTARSIA_REASON_NONE) {
    result.mutable_derivations()->DeleteSubrange(done, result.derivations_size() - done);
    omit_derivations(options, stopped, result);
  }
}

}  // namespace intarsia
