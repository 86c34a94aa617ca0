#include "abi/api/one_parse.h"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "abi/host/result.h"
#include "abi/render/render.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia {
namespace {

NoParse explain(Worker &worker, const BatchItem &item) {
  constexpr std::uint32_t kMostExpected = 1000;
  Message<v1::Result> result;
  worker.explain(kMostExpected, *result);
  v1::ParseOptions options;
  options.set_explain(true);
  complete_result(worker, item, options, true, *result);
  render::Page page;
  render::write_result({worker.grammar(), *result, worker.allowance().budget()}, {}, page);
  NoParse::Explanation explanation;
  explanation.account = page.text().substr(0, page.text().find_last_not_of('\n') + 1);
  explanation.result = encode(*result);
  return {place_of_rejection(*result), std::move(explanation)};
}

}  // namespace

void take_one_parse(const Parser &parser, const intarsia_batch *batch, intarsia_choice choice,
                    const intarsia_limits *limits,
                    const std::function<void(const Parse &, Budget &)> &take) {
  const Batch sentence(batch);
  if (sentence.size() != 1) {
    throw Failure(INTARSIA_INVALID_ARGUMENT, "the batch does not hold exactly one sentence");
  }
  const WorkLimits checked = WorkLimits::from(limits);
  const BatchItem item{sentence, 0, checked, parser.evaluator()};
  intarsia_outcome outcome{};
  std::optional<NoParse> rejected;  // To throw it at once would cost the parser its warm worker.
  const auto work = [&](Worker &worker, std::size_t /*begin*/, std::size_t /*end*/) {
    const auto take_within = [&](const Parse &parse) { take(parse, worker.allowance().budget()); };
    outcome = worker.derive(item, static_cast<Wanted>(choice), Sentence::Detail::kOffsets,
                            std::cref(take_within));
    if (outcome.verdict == INTARSIA_REJECTED) {
      rejected = explain(worker, item);
    }
  };
  parser.share_out(1, 1, std::cref(work));
  if (rejected) {
    throw NoParse(*rejected);
  }
  if (outcome.reason != INTARSIA_REASON_NONE || outcome.verdict != INTARSIA_ACCEPTED) {
    throw kept_back(outcome.reason);
  }
}

Place place_of_rejection(const v1::Result &result) {
  const v1::Rejection &rejection = result.rejection();
  return {rejection.has_line() ? std::max<std::uint64_t>(result.line(), 1) + rejection.line() - 1
                               : result.line(),
          rejection.column()};
}

Stopped kept_back(intarsia_reason reason) {
  const auto because = [&](intarsia_status status, const char *why) {
    return Stopped(
        status,
        std::string(reason == INTARSIA_REASON_VALUE_LIMIT ? "" : "the sentence has no tree: ") +
            why,
        reason);
  };
  switch (reason) {
    case INTARSIA_REASON_INPUT_LIMIT:
      return because(INTARSIA_STOPPED, "it is longer than the library allows");
    case INTARSIA_REASON_UNDECIDABLE:
      return because(INTARSIA_STOPPED,
                     "the grammar shortens forms, and neither verdict could be proved");
    case INTARSIA_REASON_UNSUPPORTED:
      return because(INTARSIA_UNSUPPORTED,
                     "the backend cannot give the one asked for; try any tree, or another backend");
    default:
      return because(INTARSIA_STOPPED, LimitReached(reason).what());
  }
}

}  // namespace intarsia
