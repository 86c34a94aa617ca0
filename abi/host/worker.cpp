#include "abi/host/worker.h"

#include <algorithm>

#include "abi/host/result.h"
#include "abi/host/result_faults.h"
#include "abi/tree/derivation_message.h"
#include "intarsia/v1/options.pb.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/arguments.h"
#include "proto/base/wire.h"

namespace intarsia {
namespace {

using Shape = Sentence::Shape;

constexpr WorkLimits kDefaultLimits;
constexpr std::uint64_t kMaxIdleBytes = 32 * kMebibyte;

constexpr intarsia_outcome undecided(intarsia_reason reason) {
  return {INTARSIA_UNDECIDED, reason};
}

// Runs what walks a backend's derivation, and gives the limit that stopped it, if one did.
template <class Work>
intarsia_reason walk_blaming(const Backend &backend, Work work) {
  try {
    work();
    return INTARSIA_REASON_NONE;
  } catch (const LimitReached &limit) {
    return limit.reason();
  } catch (const Failure &failure) {
    if (failure.status() != INTARSIA_BAD_DERIVATION) {
      throw;
    }
    backend.blame(std::string("gave a wrong derivation: ") + failure.what());
  }
}

}  // namespace

Worker::Worker(const LoadedGrammar &grammar)
    : grammar_(grammar),
      backend_(grammar.compiled->backend()),
      allowance_(kDefaultLimits),
      sentence_(grammar.rules, grammar.lexicon, allowance_.budget()),
      workspace_(*grammar.compiled) {
  if (grammar.over_classes) {
    workspace_over_classes_.emplace(*grammar.over_classes->compiled);
  }
}

void Worker::trim() {
  if (allowance_.budget().held() > kMaxIdleBytes) {
    sentence_.release();
  }
}

void Worker::begin(const Task &task) {
  // What earlier sentences left behind must not make this one undecided.
  if (allowance_.budget().held() > task.limits.max_memory_bytes / 64) {
    sentence_.release();
  }
  allowance_.restart(task.limits);
}

// Gives the limit that kept the readings from being found, if one did.
intarsia_reason Worker::read(const Task &task, bool needs_pieces) {
  const std::string_view bytes = task.batch.text(task.index);
  try {
    sentence_.assign(bytes, task.batch.split(), needs_pieces);
  } catch (const Failure &failure) {
    throw task.batch.placed(failure, task.index);
  } catch (const LimitReached &limit) {
    sentence_.release();
    return limit.reason();
  }
  return task.limits.cancelled() ? INTARSIA_REASON_CANCELLED : INTARSIA_REASON_NONE;
}

std::optional<intarsia_outcome> Worker::outcome_without_backend() const {
  switch (sentence_.shape()) {
    case Shape::kTooLong:
      return undecided(INTARSIA_REASON_INPUT_LIMIT);
    case Shape::kNoPath:
      return intarsia_outcome{INTARSIA_REJECTED, sentence_.has_unknown_token()
                                                     ? INTARSIA_REASON_UNKNOWN_TOKEN
                                                     : INTARSIA_REASON_NONE};
    case Shape::kManyPaths:
      return backend_.calls().recognize_lattice == nullptr
                 ? std::optional(undecided(INTARSIA_REASON_UNSUPPORTED))
                 : std::nullopt;
    default:
      return std::nullopt;
  }
}

Question Worker::question(bool as_lattice) {
  asked_as_lattice_ = as_lattice;
  if (!as_lattice) {
    return {sentence_.tokens()};
  }
  const Readings readings = sentence_.readings();
  lattice_ = {sizeof lattice_, readings.data(), readings.size(), sentence_.pieces().size()};
  return {{}, &lattice_};
}

Yield Worker::yield(std::span<const std::uint32_t> ends_in_lattice) const {
  if (sentence_.is_plain()) {
    return {.text = sentence_.text(), .pieces = sentence_.pieces(), .tokens = sentence_.tokens()};
  }
  return {.text = sentence_.text(),
          .pieces = sentence_.pieces(),
          .is_plain = false,
          .readings = sentence_.readings(),
          .ends = asked_as_lattice_ ? ends_in_lattice : sentence_.path_ends()};
}

intarsia_outcome Worker::recognize(const Task &task) {
  if (task.limits.cancelled()) {
    return undecided(INTARSIA_REASON_CANCELLED);
  }
  begin(task);
  if (goes_by_classes(task) && classify(task)) {
    return workspace_over_classes_.value().recognize({classes_}, allowance_);
  }
  if (const intarsia_reason reason = read(task, false); reason != INTARSIA_REASON_NONE) {
    return undecided(reason);
  }
  if (const std::optional<intarsia_outcome> outcome = outcome_without_backend()) {
    return *outcome;
  }
  return workspace_.recognize(question(sentence_.shape() == Shape::kManyPaths), allowance_);
}

intarsia_outcome Worker::derive(const Task &task, const TreeOrder &order) {
  if (task.limits.cancelled()) {
    return undecided(INTARSIA_REASON_CANCELLED);
  }
  begin(task);
  if (const std::optional<intarsia_outcome> outcome = derive_by_classes(task, order)) {
    return *outcome;
  }
  if (const intarsia_reason reason = read(task, order.needs_offsets);
      reason != INTARSIA_REASON_NONE) {
    return undecided(reason);
  }
  if (const std::optional<intarsia_outcome> outcome = outcome_without_backend()) {
    return *outcome;
  }
  if (backend_.calls().derive == nullptr) {
    return derive_by_message(order);
  }

  intarsia_reason missing = INTARSIA_REASON_UNSUPPORTED;
  const auto take = [&](const intarsia_derivation &offered) {
    const intarsia_derivation found = read_sized(offered, sizeof offered, "intarsia_derivation");
    const Yield spelt = yield({found.ends, found.end_count});
    allowance_.stopwatch().wind_down();
    missing = walk_blaming(backend_, [&] {
      order.take({grammar_.rules, spelt, found.axiom, {found.steps, found.step_count}});
    });
  };
  intarsia_outcome outcome = workspace_.derive(question(sentence_.shape() == Shape::kManyPaths),
                                               order.choice, allowance_, std::cref(take));
  if (outcome.verdict == INTARSIA_ACCEPTED && outcome.reason == INTARSIA_REASON_NONE) {
    outcome.reason = missing;
  }
  const bool any_will_do = outcome.verdict == INTARSIA_ACCEPTED &&
                           outcome.reason == INTARSIA_REASON_UNSUPPORTED &&
                           order.choice == INTARSIA_BEST_TREE && !has_weights();
  return any_will_do ? derive_by_message(order) : outcome;
}

intarsia_outcome Worker::derive_by_message(const TreeOrder &order) {
  Message<v1::ParseOptions> options;
  options->set_derivations(1);
  options->set_best(order.choice == INTARSIA_BEST_TREE);
  Message<v1::Result> result;
  ask(*options, *result);
  if (result->verdict() != v1::VERDICT_ACCEPTED) {
    return {result->verdict(), result->reason()};
  }
  if (result->derivations().empty()) {
    return {INTARSIA_ACCEPTED,
            result->omissions().empty() ? v1::REASON_UNSUPPORTED : result->omissions(0).reason()};
  }
  allowance_.stopwatch().wind_down();
  const v1::Derivation &found = result->derivations(0);
  const std::vector<std::uint32_t> ends = ends_from_backend(found);
  return {INTARSIA_ACCEPTED, walk_blaming(backend_, [&] {
            order.take({grammar_.rules, yield(ends), found.axiom(), steps_of(found)});
          })};
}

void Worker::parse(const Task &task, const v1::ParseOptions &options, bool needs_text,
                   v1::Result &result) {
  begin(task);
  if (!parse_by_classes(task, options, result)) {
    if (const intarsia_reason reason = read(task, true); reason != INTARSIA_REASON_NONE) {
      set_outcome(undecided(reason), result);
    } else {
      ask(options, result);
      allowance_.stopwatch().wind_down();
      complete_derivations(options, result);
    }
  }
  result.set_backend(backend_.name());
  if (const std::string_view id = task.batch.id(task.index); !id.empty()) {
    result.mutable_sentence_id()->assign(id);
  }
  if (const auto line = task.batch.line(task.index)) {
    result.set_line(*line);
  }
  complete_result(grammar_.rules, sentence_, options, task.limits, result);
  if (needs_text || !sentence_.is_plain()) {
    add_text(sentence_, result);
  }
}

// Where nothing has a weight any derivation is the best, also for a backend that cannot weigh them.
void Worker::ask(const v1::ParseOptions &options, v1::Result &result) {
  ask_once(options, result);
  const auto is_limit = [](const v1::Omission &omission) {
    return omission.extra() == v1::EXTRA_BEST && omission.reason() != v1::REASON_UNSUPPORTED;
  };
  if (!options.best() || result.verdict() != v1::VERDICT_ACCEPTED ||
      !result.derivations().empty() || backend_.calls().parse == nullptr ||
      std::ranges::any_of(result.omissions(), is_limit) || has_weights()) {
    return;
  }
  Message<v1::ParseOptions> any;
  any->set_derivations(std::max(options.derivations(), 1U));
  Message<v1::Result> again;
  ask_once(*any, *again);
  if (!again->derivations().empty()) {
    *result.mutable_derivations() = again->derivations();
    auto &omissions = *result.mutable_omissions();
    omissions.erase(std::remove_if(omissions.begin(), omissions.end(),
                                   [](const v1::Omission &omission) {
                                     return omission.extra() == v1::EXTRA_BEST;
                                   }),
                    omissions.end());
    for (const v1::Omission &omission : again->omissions()) {
      (*result.add_omissions() = omission).set_extra(v1::EXTRA_BEST);
    }
  }
}

void Worker::ask_once(const v1::ParseOptions &options, v1::Result &result) {
  const intarsia_backend &calls = backend_.calls();
  const Shape shape = sentence_.shape();
  const std::optional<intarsia_outcome> known = outcome_without_backend();
  // An explanation and a chart tell of every reading, and not only of those on the one path.
  const bool tells_of_all = (options.explain() || options.chart()) && !sentence_.is_plain() &&
                            shape != Shape::kTooLong && calls.parse_lattice != nullptr &&
                            (sentence_.readings().size() != sentence_.tokens().size() ||
                             sentence_.pieces().size() != sentence_.tokens().size());
  const bool as_lattice = shape == Shape::kManyPaths || tells_of_all;
  const bool explains =
      shape == Shape::kNoPath && options.explain() && (as_lattice || sentence_.is_plain());
  if ((known && !explains) ||
      (as_lattice ? calls.parse_lattice == nullptr : calls.parse == nullptr)) {
    set_outcome(known ? *known : workspace_.recognize(question(as_lattice), allowance_), result);
    return;
  }
  workspace_.parse(question(as_lattice), options, allowance_, result);
  const std::size_t length = as_lattice ? sentence_.pieces().size() : sentence_.tokens().size();
  if (const char *fault = find_result_fault(grammar_.rules, sentence_, length, result)) {
    backend_.blame(std::string("gave a malformed result: ") + fault);
  }
  if (!as_lattice && !sentence_.is_plain()) {
    count_in_pieces(sentence_, result);
  }
}

void Worker::complete_derivations(const v1::ParseOptions &options, v1::Result &result) {
  if (sentence_.is_plain() && !options.best() && !options.tree()) {
    return;
  }
  Charge charge(allowance_.budget());
  int done = 0;
  const intarsia_reason stopped = walk_blaming(backend_, [&] {
    for (; done < result.derivations_size(); ++done) {
      v1::Derivation &derivation = *result.mutable_derivations(done);
      const std::vector<std::uint32_t> ends = ends_from_backend(derivation);
      complete_derivation({grammar_.rules, yield(ends), derivation.axiom(), steps_of(derivation)},
                          options, allowance_.budget(), charge, derivation);
    }
  });
  if (stopped != INTARSIA_REASON_NONE) {
    result.mutable_derivations()->DeleteSubrange(done, result.derivations_size() - done);
    omit_derivations(options, stopped, result);
  }
}

bool Worker::has_weights() const {
  return grammar_.is_weighted ||
         (sentence_.shape() == Shape::kManyPaths &&
          std::ranges::any_of(sentence_.readings(),
                              [](const Reading &reading) { return reading.log_weight != 0; }));
}

}  // namespace intarsia
