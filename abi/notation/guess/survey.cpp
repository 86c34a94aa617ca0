#include "abi/notation/guess/survey.h"

#include <algorithm>
#include <string>

#include "abi/notation/text/cursor.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"

namespace intarsia {
namespace {

constexpr std::string_view kLongArrow = "-->";

// A name may hold `->`, as `S|<-LRB->` does, so an arrow that is the second word comes first.
std::string_view find_arrow(std::string_view line) {
  std::string_view rest = line;
  take_word(rest);
  if (const std::string_view second = take_word(rest);
      second == kArrowSign || second == kLongArrow) {
    return second;
  }
  for (rest = line; !rest.empty(); rest.remove_prefix(1)) {
    if (rest.starts_with(kLongArrow) && !line.starts_with('-')) {
      return rest.substr(0, kLongArrow.size());
    }
    if (const std::size_t size = arrow_size(rest); size > 0) {
      return rest.substr(0, size);
    }
  }
  return {};
}

std::size_t direction_mark_size(std::string_view text) {
  const auto [value, size] = first_code_point(text);
  const bool is_mark = value == 0x061C || value == 0x200E || value == 0x200F ||
                       (value >= 0x202A && value <= 0x202E) || (value >= 0x2066 && value <= 0x2069);
  return is_mark ? size : 0;
}

// Whether the last of these lines goes on. A backslash in a comment continues nothing.
bool ends_in_continuation(std::string_view lines) {
  lines.remove_suffix(lines.empty() ? 0 : 1);
  const std::string_view last = trim_end(lines.substr(lines.rfind('\n') + 1));
  return last.ends_with('\\') && last.find('#') == std::string_view::npos;
}

// A quote right after a letter may be a prime or an apostrophe.
std::size_t size_of_what_is_kept(std::string_view rest, bool after_letter, Budget &budget) {
  if (rest.front() == '#' && !after_letter) {
    return rest.find('\n');
  }
  if (quote_size(rest) > 0 && !after_letter) {
    if (const auto quoted = scan_quoted(rest)) {
      return quoted->size;
    }
    budget.spend(rest.find('\n'));  // All of that was searched for the closing quote.
  }
  return first_code_point(rest).size;
}

}  // namespace

Place SurveyedLine::place_of(std::string_view part) const {
  return {number, 1 + count_characters(whole.substr(0, part.data() - whole.data()))};
}

Vec<SurveyedLine> survey(std::string_view text, Budget &budget) {
  Vec<SurveyedLine> lines(&budget);
  bool goes_on = false;
  for (Cursor cursor{text}; !cursor.rest.empty(); cursor.skip_line()) {
    SurveyedLine line{cursor.place.line, cursor.rest_of_line()};
    budget.spend(line.whole.size() + 1);
    line.text = trim(line.whole);
    if (!goes_on && !line.text.starts_with('|') && !line.text.starts_with("%skip")) {
      line.arrow = find_arrow(line.text);
    }
    if (!line.arrow.empty()) {
      const std::size_t offset = line.arrow.data() - line.text.data();
      line.left = trim_end(line.text.substr(0, offset));
      line.right = line.text.substr(offset + line.arrow.size());
    } else if (!line.is_comment() && !line.is_directive()) {
      line.right = line.text;
    }
    goes_on = line.is_comment() ? goes_on : line.text.ends_with('\\');
    if (!line.text.empty()) {
      lines.push_back(line);
    }
  }
  return lines;
}

std::optional<std::string_view> find_directive(std::string_view text, std::string_view name) {
  for (std::size_t at = 0; (at = text.find('%', at)) != std::string_view::npos; ++at) {
    if (text[at + 1] != name.front() && space_size(text.substr(at + 1)) == 0) {
      continue;
    }
    const std::size_t line_begin = text.rfind('\n', at) + 1;
    const std::size_t line_end = text.find('\n', at);
    std::string_view rest = text.substr(at + 1, line_end - at - 1);
    if (skip_spaces(text.substr(line_begin)).data() == &text[at] && take_word(rest) == name &&
        !ends_in_continuation(text.substr(0, line_begin))) {
      return take_word(rest);
    }
    at = line_end;
  }
  return std::nullopt;
}

std::optional<Place> blank_direction_marks(std::pmr::string &text, Budget &budget) {
  std::optional<Place> first;
  std::pmr::string kept(&budget);
  bool after_letter = false;
  for (Cursor cursor{text}; !cursor.rest.empty(); budget.spend(4)) {
    const std::string_view rest = cursor.rest;
    if (const std::size_t mark = direction_mark_size(rest); mark > 0) {
      first = first.value_or(cursor.place);
      kept += ' ';
      cursor.advance(mark);
    } else if (rest.front() == '\n') {
      kept += '\n';
      cursor.skip_line();
    } else {
      const std::size_t size = size_of_what_is_kept(rest, after_letter, budget);
      kept += rest.substr(0, size);
      cursor.advance(size);
    }
    after_letter = is_ascii_alphanumeric(kept.back()) ||
                   (!begins_character(kept.back()) && space_size(rest) + arrow_size(rest) == 0);
  }
  text.swap(kept);
  return first;
}

std::string without_direction_marks(std::string_view name) {
  std::string plain;
  for (std::size_t size = 0; !name.empty(); name.remove_prefix(size)) {
    size = first_code_point(name).size;
    plain += name.substr(0, size - direction_mark_size(name));
  }
  return plain;
}

std::string_view after_defined_name(std::string_view line) {
  const auto is_in_name = [](char byte) {
    return is_ascii_alphanumeric(byte) || byte == '-' || byte == '_' || byte == '?';
  };
  const std::size_t size = std::ranges::find_if_not(line, is_in_name) - line.begin();
  const std::string_view rest = skip_spaces(line.substr(size));
  return size > 0 && arrow_size(rest) == 0 ? rest : "";
}

}  // namespace intarsia
