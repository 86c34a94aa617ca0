#include "abi/render/excerpt.h"

#include <algorithm>

#include "abi/render/typography.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::render {
namespace {

constexpr std::size_t kMaxSentenceShown = 100;
// A caret is lost if the line above it wraps, so a wide sentence is cut to fit any terminal.
constexpr int kMaxColumnsWithCaret = 90;
constexpr int kColumnsAroundCaret = 64;

// The tokens that fit in so many columns, from the fault outwards. The fault itself always does.
Window around_fault(const v1::Result &result, int columns) {
  const std::size_t size = result.tokens().size();
  const auto fits = [&](std::size_t i) {
    columns -= 1 + columns_of(shown(result.tokens(static_cast<int>(i))));
    return columns >= 0;
  };
  Window window{result.rejection().position(), result.rejection().position()};
  if (window.end < size) {
    fits(window.end++);
  }
  while (columns >= 0 && window.size() < size) {
    window.begin -= window.begin > 0 && fits(window.begin - 1) ? 1 : 0;
    window.end += window.end < size && fits(window.end) ? 1 : 0;
  }
  return window;
}

Window sentence_window(const v1::Result &result) {
  const std::size_t size = result.tokens().size();
  if (!result.rejection().has_position()) {
    return Window::around(0, size, kMaxSentenceShown);
  }
  const Window wide = around_fault(result, kMaxColumnsWithCaret);
  return wide.size() == size ? wide : around_fault(result, kColumnsAroundCaret);
}

void spell_tokens(const v1::Result &result, Excerpt &excerpt) {
  const std::size_t size = result.tokens().size();
  const bool has_fault = result.rejection().has_position();
  const std::size_t fault = result.rejection().position();
  const Window window = sentence_window(result);
  std::string &text = excerpt.sentence;
  text = window.begin > 0 ? kEllipsis : "";
  // The fault may lie just past the last token.
  for (std::size_t i = window.begin; i < window.end || (has_fault && i == fault); ++i) {
    const std::string_view whole =
        i < size ? std::string_view(result.tokens(static_cast<int>(i))) : "";
    const std::string token = has_fault && i == fault ? shown_token(whole) : shown(whole);
    const int space = i > 0 ? 1 : 0;
    if (has_fault && i == fault) {
      excerpt.fault_column = columns_of(text) + space;
      excerpt.fault_width = std::max(columns_of(token), 1);
    }
    text.append(i < size ? space : 0, ' ').append(token);
  }
  if (size == 0) {
    text = result.reason() == v1::REASON_INPUT_LIMIT ? kEllipsis : kEpsilon;
  } else if (window.size() < size) {
    text += window.end < size ? " …" : "";
    excerpt.shortening =
        cat("shortened: tokens ", window.begin + 1, " to ", window.end, " of ", size, " are shown");
  }
}

std::string with_tabs_as_spaces(std::string_view text) {
  std::string plain(text);
  std::ranges::replace(plain, '\t', ' ');
  return plain;
}

// The line with the fault or, if there is none, the text's beginning.
void spell_text(const Subject &subject, Excerpt &excerpt) {
  constexpr std::size_t kBytesBeforeFault = 48;
  constexpr std::size_t kColumnsOfText = 400;
  const std::string_view text = subject.text();
  const v1::Rejection &rejection = subject.result.rejection();
  if (!rejection.has_position()) {
    const std::size_t line_end = std::min(text.find_first_of("\r\n"), text.size());
    const bool goes_on = !skip_white_space(text.substr(line_end)).empty();
    excerpt.sentence = text.empty()
                           ? std::string(kEpsilon)
                           : shown(with_tabs_as_spaces(text.substr(0, line_end)), kColumnsOfText);
    excerpt.sentence += goes_on && !excerpt.sentence.ends_with(kEllipsis) ? " …" : "";
    return;
  }
  const Extents pieces = subject.pieces();
  const std::uint32_t last = pieces.empty() ? 0 : pieces.back().end;
  const Extent fault =
      rejection.position() < pieces.size() ? pieces[rejection.position()] : Extent{last, last};
  const std::size_t line_begin = text.substr(0, fault.begin).find_last_of("\r\n") + 1;
  std::size_t begin =
      std::max(line_begin, fault.begin - std::min<std::size_t>(fault.begin, kBytesBeforeFault));
  while (begin < fault.begin && !begins_character(text[begin])) {
    ++begin;
  }
  const std::size_t line_end = std::min(text.find_first_of("\r\n", fault.begin), text.size());
  const std::size_t fault_end = std::min<std::size_t>(fault.end, line_end);
  const std::string at_fault =
      shown_token(with_tabs_as_spaces(text.substr(fault.begin, fault_end - fault.begin)));
  excerpt.sentence = cat(begin > line_begin ? kEllipsis : "",
                         printable(with_tabs_as_spaces(text.substr(begin, fault.begin - begin))));
  excerpt.fault_column = columns_of(excerpt.sentence);
  excerpt.fault_width = std::max(columns_of(at_fault), 1);
  const int room = std::max(kMaxColumnsWithCaret - excerpt.fault_column - excerpt.fault_width, 2);
  excerpt.sentence +=
      at_fault + shown(with_tabs_as_spaces(text.substr(fault_end, line_end - fault_end)), room);
}

}  // namespace

Excerpt Excerpt::of(const Subject &subject) {
  Excerpt excerpt;
  subject.result.has_text() ? spell_text(subject, excerpt) : spell_tokens(subject.result, excerpt);
  return excerpt;
}

}  // namespace intarsia::render
