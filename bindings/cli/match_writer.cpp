#include "bindings/cli/match_writer.h"

#include <unistd.h>

#include <algorithm>

#include "bindings/cli/json.h"

namespace intarsia::cli {
namespace {

// The most characters of its line that are shown on each side of a match.
constexpr std::size_t kSideCharacters = 40;

constexpr std::string_view kFileStyle = "\x1B[35m";
constexpr std::string_view kLineStyle = "\x1B[32m";
constexpr std::string_view kMatchStyle = "\x1B[1;31m";
constexpr std::string_view kNameStyle = "\x1B[2m";
constexpr std::string_view kValueStyle = "\x1B[36m";
constexpr std::string_view kNoStyle = "\x1B[0m";

bool ends_line(char byte) { return byte == '\n' || byte == '\r'; }

// A line end or a tab becomes a space, so that a match keeps to its line and its column.
void append_on_one_line(std::string_view text, std::string &out) {
  if (std::ranges::all_of(text, [](char byte) { return byte >= ' ' && byte <= '~'; })) {
    out += text;
    return;
  }
  std::string spaced(text);
  std::ranges::replace_if(spaced, [](char byte) { return ends_line(byte) || byte == '\t'; }, ' ');
  out += printable(spaced);
}

void append_styled(std::string_view style, std::string_view text, std::string &out) {
  out += style;
  append_on_one_line(text, out);
  out += style.empty() ? "" : kNoStyle;
}

void append_line_before(std::string_view text, std::size_t end, std::string &out) {
  std::size_t begin = end;
  const auto has_more = [&] { return begin > 0 && !ends_line(text[begin - 1]); };
  for (std::size_t count = 0; count < kSideCharacters && has_more();) {
    count += begins_character(text[--begin]) ? 1 : 0;
  }
  out += has_more() ? "…" : "";
  append_on_one_line(text.substr(begin, end - begin), out);
}

void append_line_after(std::string_view text, std::size_t begin, std::string &out) {
  std::size_t end = begin;
  const auto has_more = [&] { return end < text.size() && !ends_line(text[end]); };
  for (std::size_t count = 0; has_more(); ++end) {
    if (begins_character(text[end]) && ++count > kSideCharacters) {
      break;
    }
  }
  append_on_one_line(text.substr(begin, end - begin), out);
  out += has_more() ? "…" : "";
}

}  // namespace

std::uint64_t count_line_ends(std::string_view text, std::size_t begin, std::size_t end) {
  const std::string_view stretch = text.substr(0, end);
  std::uint64_t count = std::ranges::count(stretch.substr(begin), '\n');
  for (std::size_t at = begin; (at = stretch.find('\r', at)) != std::string_view::npos;) {
    count += text.substr(++at).starts_with('\n') ? 0 : 1;
  }
  return count;
}

bool MatchWriter::Match::has_own_value() const {
  std::string quoted;
  append_json_string(text(), quoted);
  return value != quoted;
}

MatchWriter::MatchWriter(const FindCommand &command, const Parser &parser)
    : parser_(parser),
      format_(command.format),
      in_color_(wants_color(command.color, STDOUT_FILENO)),
      names_file_(command.files.size() > 1),
      counts_lines_(command.input == InputForm::kWhole && command.sentences.empty()) {}

void MatchWriter::write(const intarsia_matches &matches, std::size_t sentence, const Origin &origin,
                        std::string &out) const {
  const intarsia_findings &findings = *intarsia_matches_in(&matches, sentence);
  std::uint64_t line = origin.line;
  std::size_t counted = 0;
  for (std::size_t i = 0; i < findings.match_count; ++i) {
    const intarsia_match &found = *intarsia_matches_at(&matches, sentence, i);
    const Match match{detail::bytes_of(findings.text), found.nodes->begin, found.nodes->end,
                      detail::bytes_of(intarsia_parser_node_name(parser_.get(), found.name)),
                      detail::bytes_of(found.value)};
    if (format_ == OutputFormat::kJson) {
      write_json(match, origin, out);
    } else if (format_ == OutputFormat::kValue) {
      out += match.value;
    } else {
      line += counts_lines_ ? count_line_ends(match.searched, counted, match.begin) : 0;
      counted = match.begin;
      write_place(origin.file, line, out);
      in_color_ ? write_in_line(match, out) : write_plain(match, out);
    }
    out += '\n';
  }
}

void MatchWriter::write_json(const Match &match, const Origin &origin, std::string &out) const {
  out += '{';
  if (names_file_) {
    // A file's name may be any bytes, and JSON has no way to write those that are not UTF-8.
    append_json_string(printable(origin.file), out.append(R"("file":)"));
    out += ',';
  }
  out.append(R"("line":)").append(std::to_string(origin.sentence_line));
  out.append(R"(,"begin":)").append(std::to_string(origin.offset + match.begin));
  out.append(R"(,"end":)").append(std::to_string(origin.offset + match.end));
  append_json_string(match.name, out.append(R"(,"name":)"));
  append_json_string(match.text(), out.append(R"(,"text":)"));
  out.append(R"(,"value":)").append(match.value) += '}';
}

void MatchWriter::write_place(std::string_view file, std::uint64_t line, std::string &out) const {
  if (names_file_) {
    append_styled(in_color_ ? kFileStyle : "", file, out);
    out += ':';
  }
  append_styled(in_color_ ? kLineStyle : "", std::to_string(line), out);
  out += ':';
}

void MatchWriter::write_plain(const Match &match, std::string &out) {
  append_on_one_line(match.text(), out);
  if (match.has_own_value()) {
    out.append("\t").append(match.value);
  }
}

void MatchWriter::write_in_line(const Match &match, std::string &out) {
  out += ' ';
  append_line_before(match.searched, match.begin, out);
  append_styled(kMatchStyle, match.text(), out);
  append_line_after(match.searched, match.end, out);
  append_styled(kNameStyle, match.name, out.append("  "));
  if (match.has_own_value()) {
    append_styled(kValueStyle, match.value, out.append(" "));
  }
}

}  // namespace intarsia::cli
