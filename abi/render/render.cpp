#include "abi/render/render.h"

#include <algorithm>
#include <utility>

#include "abi/render/formats.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/wire.h"

namespace intarsia::render {
namespace {

bool has_tokens_in_text(const v1::Result &result) {
  const std::string &text = result.text();
  std::uint32_t last = 0;
  const auto goes_on_to = [&](std::uint32_t offset) {
    return std::exchange(last, offset) <= offset && offset <= text.size() &&
           begins_character(text[offset]);
  };
  bool fits = find_invalid_utf8(text) == std::string::npos &&
              result.token_begins_size() == result.tokens_size() &&
              result.token_ends_size() == result.tokens_size();
  for (int i = 0; fits && i < result.tokens_size(); ++i) {
    fits = goes_on_to(result.token_begins(i)) && goes_on_to(result.token_ends(i));
  }
  return fits;
}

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
  if (result.has_text() && !has_tokens_in_text(result)) {
    return "its text is not UTF-8, or its tokens do not lie in it in order";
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

// Calls `write` for each derivation until a limit is reached. Gives how many are whole, and why.
template <class Write>
std::pair<int, intarsia_reason> write_each(const Subject &subject, Page &page, Write write) {
  for (int done = 0; done < subject.result.derivations_size(); ++done) {
    const std::size_t size = page.size();
    try {
      write(done);
    } catch (const LimitReached &limit) {
      page.cut_to(size);
      return {done, limit.reason()};
    }
  }
  return {subject.result.derivations_size(), INTARSIA_REASON_NONE};
}

// What says the verdict is short, and is written whatever the limits.
template <class Write>
void write_regardless(Page &page, Write write) {
  Page part;
  write(part);
  page.allow_also(part.size());
  page += part.text();
}

intarsia_reason write_text(const Subject &subject, DerivationStyle style, Ink ink, Page &page) {
  write_regardless(page, [&](Page &part) { write_account(subject, ink, part); });
  const auto [done, reason] = write_each(
      subject, page, [&](int index) { write_derivation(subject, index, style, ink, page); });
  write_regardless(page, [&, done = done, reason = reason](Page &part) {
    if (reason != INTARSIA_REASON_NONE) {
      part += cat("  shortened: ", done, " of ", subject.result.derivations_size(),
                  " derivations are shown, since ", LimitReached(reason).what(), "\n");
    }
    write_chart(subject, ink, part);
  });
  return reason;
}

intarsia_reason write_trees(const Subject &subject, v1::Format format, Page &page) {
  const bool as_json = format != v1::FORMAT_TREE;
  const v1::Result &result = subject.result;
  const auto is_of_derivations = [](const v1::Omission &omission) {
    return omission.extra() == v1::EXTRA_DERIVATIONS || omission.extra() == v1::EXTRA_BEST;
  };
  if (result.verdict() == v1::VERDICT_ACCEPTED && result.derivations().empty() &&
      std::ranges::none_of(result.omissions(), is_of_derivations)) {
    throw Failure(INTARSIA_INVALID_ARGUMENT,
                  "the sentence is accepted, but no derivation was asked for, so it has no tree; "
                  "parse with the option `tree`, `derivations` or `best`");
  }
  const auto [done, reason] = write_each(subject, page, [&](int index) {
    format == v1::FORMAT_VALUE ? write_value(subject, index, page)
    : as_json                  ? write_tree_json(subject, index, page)
                               : write_brackets(subject, index, page);
  });
  if (done == 0) {
    write_regardless(page, [&](Page &part) { part += as_json ? kNoTreeJson : kNoBrackets; });
  }
  return reason;
}

// A picture is small, but the derivations that it shows are replayed whole.
intarsia_reason write_picture(const Subject &subject, std::string (*draw)(const Subject &),
                              Page &page) {
  try {
    write_regardless(page, [&](Page &part) { part += draw(subject); });
    return INTARSIA_REASON_NONE;
  } catch (const LimitReached &limit) {
    Message<v1::Result> bare;
    bare->set_verdict(subject.result.verdict());
    *bare->mutable_tokens() = subject.result.tokens();
    v1::Omission &omission = *bare->add_omissions();
    omission.set_extra(v1::EXTRA_DERIVATIONS);
    omission.set_detail(limit.what());
    write_regardless(page,
                     [&](Page &part) { part += draw({subject.grammar, *bare, subject.budget}); });
    return limit.reason();
  }
}

}  // namespace

void check_drawable(const RuleSet &grammar, const v1::Result &result) {
  if (const char *fault = find_fault(grammar, result)) {
    throw Failure(INTARSIA_BAD_MESSAGE, cat("the result cannot be drawn: ", fault));
  }
}

void check_format(const v1::RenderOptions &options) {
  if (!v1::Format_IsValid(options.format())) {
    throw Failure(INTARSIA_INVALID_ARGUMENT,
                  cat(static_cast<int>(options.format()), " is no format of this release"));
  }
}

std::uint64_t room_for_page(const Allowance &allowance, std::uint64_t result_bytes) {
  // A page that doubles holds its text twice for a moment, and the caller may copy it.
  constexpr std::uint64_t kCopiesOfPage = 3;
  const std::uint64_t left = allowance.bytes_left();
  return (left - std::min(left / 2, result_bytes)) / kCopiesOfPage;
}

intarsia_reason write_result(const Subject &subject, const v1::RenderOptions &options, Page &page) {
  switch (options.format()) {
    case v1::FORMAT_DRAWING:
      return write_text(subject, DerivationStyle::kDrawing, Ink(options.color()), page);
    case v1::FORMAT_TREE:
    case v1::FORMAT_TREE_JSON:
    case v1::FORMAT_VALUE:
      return write_trees(subject, options.format(), page);
    case v1::FORMAT_SVG:
      return write_picture(subject, as_svg, page);
    case v1::FORMAT_DOT:
      return write_picture(subject, as_dot, page);
    default:
      // Forms have terminals where the user looks for their own words, so those get a tree.
      return write_text(
          subject, subject.has_readings() ? DerivationStyle::kDrawing : DerivationStyle::kForms,
          Ink(options.color()), page);
  }
}

}  // namespace intarsia::render
