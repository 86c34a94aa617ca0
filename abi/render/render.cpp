#include "abi/render/render.h"

#include <algorithm>
#include <utility>

#include "abi/render/formats.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/wire.h"

namespace intarsia::render {
namespace {

// Other text is escaped wherever it is shown, and derivations are checked as they are drawn.
const char *find_fault(const RuleSet &grammar, const v1::Result &result) {
  if (result.verdict() < v1::VERDICT_ACCEPTED || result.verdict() > v1::VERDICT_UNDECIDED) {
    return "it has no verdict";
  }
  if (std::ranges::any_of(result.tokens(), [](const std::string &token) {
        return find_invalid_utf8(token) != std::string::npos;
      })) {
    return "a token is not UTF-8";
  }
  if (std::ranges::any_of(result.chart().edges(), [&](const v1::Edge &edge) {
        return std::max(edge.from(), edge.to()) >= result.chart().vertex_count();
      })) {
    return "an edge of its chart ends at no vertex";
  }
  const v1::Rejection &rejection = result.rejection();
  if (std::cmp_greater(rejection.position(), result.tokens().size())) {
    return "its rejection lies past the end of its tokens";
  }
  if (rejection.has_rule() && rejection.rule() >= grammar.rules().size()) {
    return "its rejection names a rule that the grammar lacks";
  }
  return nullptr;
}

}  // namespace

std::string in_format(const RuleSet &grammar, const v1::Result &result,
                      const v1::RenderOptions &options) {
  if (const char *fault = find_fault(grammar, result)) {
    throw Failure(INTARSIA_BAD_MESSAGE, cat("the result cannot be drawn: ", fault));
  }
  switch (options.format()) {
    case v1::FORMAT_UNSPECIFIED:
    case v1::FORMAT_TEXT:
      return as_text(grammar, result, DerivationStyle::kForms, Ink(options.color()));
    case v1::FORMAT_DRAWING:
      return as_text(grammar, result, DerivationStyle::kDrawing, Ink(options.color()));
    case v1::FORMAT_TREE:
      return as_brackets(grammar, result);
    case v1::FORMAT_SVG:
      return as_svg(grammar, result);
    case v1::FORMAT_DOT:
      return as_dot(grammar, result);
    default:
      throw Failure(INTARSIA_INVALID_ARGUMENT,
                    cat(static_cast<int>(options.format()), " is no format of this release"));
  }
}

std::string show_batch(const Parser &parser, const Batch &batch, const WorkLimits &limits) {
  Message<v1::ParseOptions> options;
  options->set_derivations(1);
  options->set_explain(true);
  Message<v1::Results> results;
  parser.parse(batch, *options, limits, *results);
  std::string text;
  for (const v1::Result &result : results->results()) {
    text += text.empty() ? "" : "\n";
    text += as_text(parser.grammar(), result, DerivationStyle::kForms, Ink(false));
  }
  return text;
}

}  // namespace intarsia::render
