#include "abi/render/print.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <vector>

#include "abi/host/result.h"
#include "abi/render/account.h"
#include "abi/render/formats.h"
#include "abi/render/render.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/wire.h"

namespace intarsia::render {
namespace {

// The path for one tree a line, which makes no message.
intarsia_outcome print_tree(Worker &worker, const BatchItem &item, Wanted wanted, v1::Format format,
                            Page &page) {
  const bool as_json = format != v1::FORMAT_TREE;
  const std::size_t start = page.size();
  const auto take = [&](const Parse &parse) {
    Allowance &allowance = worker.allowance();
    page.cut_to(start);
    page.allow(room_for_page(allowance));
    if (format == v1::FORMAT_VALUE) {
      write_value(parse, item.evaluator, allowance.budget(), page);
    } else {
      as_json ? write_tree_json(parse, allowance.budget(), page)
              : write_brackets(parse, allowance.budget(), page);
    }
  };
  const intarsia_outcome outcome =
      worker.derive(item, wanted, as_json ? Sentence::Detail::kOffsets : Sentence::Detail::kWords,
                    std::cref(take));
  if (outcome.verdict != INTARSIA_ACCEPTED || outcome.reason != INTARSIA_REASON_NONE) {
    page.cut_to(start);
    page.allow(SIZE_MAX);
    page += as_json ? kNoTreeJson : kNoBrackets;
  }
  return outcome;
}

intarsia_outcome print_result(Worker &worker, const BatchItem &item,
                              const v1::ParseOptions &parsing, const v1::RenderOptions &drawing,
                              Page &page) {
  Message<v1::Result> result;
  worker.parse(item, parsing, *result);
  complete_result(worker, item, parsing,
                  drawing.format() == v1::FORMAT_TREE_JSON || drawing.format() == v1::FORMAT_VALUE,
                  *result);
  Allowance &allowance = worker.allowance();
  page.allow(room_for_page(allowance, result.bytes_held()));
  intarsia_reason reason =
      write_result({worker.grammar(), *result, allowance.budget(), &item.evaluator}, drawing, page);
  for (const v1::Omission &omission : result->omissions()) {
    if (reason == INTARSIA_REASON_NONE || omission.reason() == v1::REASON_CANCELLED) {
      reason = omission.reason();
    }
  }
  return {result->verdict(),
          result->has_reason() && reason != INTARSIA_REASON_CANCELLED ? result->reason() : reason};
}

void fit_to_format(v1::Format format, v1::ParseOptions &parsing) {
  imply_derivation(parsing);
  parsing.clear_tree();
  if (is_tree_format(format)) {
    // A value is to be the one that was meant, also where each token is a terminal's name.
    parsing.set_best(parsing.best() || (format == v1::FORMAT_VALUE && parsing.prefer_best()));
    parsing.set_derivations(std::max(parsing.derivations(), 1U));
    parsing.clear_count();
    parsing.clear_chart();
    parsing.clear_explain();
  }
  parsing.set_most_expected(kMaxExpectedShown);
}

}  // namespace

Page print(const Parser &parser, const Batch &batch, v1::ParseOptions &parsing,
           const v1::RenderOptions &drawing, const WorkLimits &limits, Printed printed) {
  check_format(drawing);
  fit_to_format(drawing.format(), parsing);
  const bool one_tree = is_tree_format(drawing.format()) && parsing.derivations() == 1;
  std::mutex mutex;
  std::map<std::size_t, Page> pages;  // by the end of their range
  parser.share_out(
      batch.size(), limits.threads, [&](Worker &worker, std::size_t begin, std::size_t end) {
        Page page;
        for (std::size_t index = begin; index < end; ++index) {
          const BatchItem item{batch, index, limits, parser.evaluator()};
          printed.outcomes[index] =
              one_tree ? print_tree(worker, item, wanted_by(parsing), drawing.format(), page)
                       : print_result(worker, item, parsing, drawing, page);
          printed.ends[index] = page.size();
        }
        const std::scoped_lock lock(mutex);
        pages.emplace(end, std::move(page));
      });

  Page whole = std::move(pages.begin()->second);
  whole.allow(SIZE_MAX);
  std::size_t index = pages.begin()->first;
  for (auto next = std::next(pages.begin()); next != pages.end(); ++next) {
    for (; index < next->first; ++index) {
      printed.ends[index] += whole.size();
    }
    whole += next->second.text();
  }
  return whole;
}

Page show(const Parser &parser, const Batch &batch, const WorkLimits &limits) {
  Message<v1::ParseOptions> parsing;
  parsing->set_derivations(1);
  parsing->set_prefer_best(true);
  parsing->set_explain(true);
  std::vector<intarsia_outcome> outcomes(batch.size());
  std::vector<std::size_t> ends(batch.size());
  const Page drawings =
      print(parser, batch, *parsing, *Message<v1::RenderOptions>(), limits, {outcomes, ends});
  Page page;
  std::size_t begin = 0;
  for (const std::size_t end : ends) {
    page += begin > 0 ? "\n" : "";
    page += drawings.text().substr(begin, end - begin);
    begin = end;
  }
  return page;
}

}  // namespace intarsia::render
