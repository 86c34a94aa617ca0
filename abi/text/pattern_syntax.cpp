#include "abi/text/pattern_syntax.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "abi/text/pattern.h"
#include "abi/text/unicode.h"

namespace intarsia {
namespace {

using namespace std::string_view_literals;

std::size_t size_through(std::string_view source, std::string_view closer, std::size_t from) {
  const std::size_t at = source.find(closer, from);
  return at == std::string_view::npos ? source.size() : at + closer.size();
}

std::size_t size_of_run(std::string_view source, std::string_view members, std::size_t from,
                        std::size_t most) {
  return std::min({source.find_first_not_of(members, from), source.size(), most});
}

std::size_t escape_size(std::string_view source) {
  const std::string_view rest = source.substr(1);
  if (rest.starts_with('Q')) {
    return size_through(source, "\\E", 2);
  }
  if (rest.size() > 1 && rest[1] == '{' && "xopP"sv.find(rest[0]) != std::string_view::npos) {
    return size_through(source, "}", 2);
  }
  if (rest.starts_with("N{U+")) {
    return size_through(source, "}", 2);
  }
  if (rest.starts_with('x')) {
    return size_of_run(source, "0123456789abcdefABCDEF", 2, 4);
  }
  if (rest.find_first_of("01234567") == 0) {
    return size_of_run(source, "01234567", 1, 4);
  }
  return std::min(source.size(),
                  1 + (rest.find_first_of("cpP") == 0 ? 2 : first_code_point(rest).size));
}

std::size_t class_size(std::string_view source) {
  std::size_t size = source.starts_with("[^") ? 2 : 1;
  size += source.substr(size).starts_with(']') ? 1 : 0;
  while (size < source.size() && source[size] != ']') {
    const std::string_view rest = source.substr(size);
    const std::size_t name_end = rest.find_first_not_of("^abcdefghijklmnopqrstuvwxyz", 2);
    if (rest.starts_with("[:") && name_end < rest.size() &&
        rest.substr(name_end).starts_with(":]")) {
      size += name_end + 2;
    } else {
      size += rest.starts_with('\\') ? escape_size(rest) : 1;
    }
  }
  return std::min(size + 1, source.size());
}

// An escape, a class, a comment, or any other one character.
std::string_view first_item(std::string_view source) {
  if (source.starts_with("(?#")) {
    return source.substr(0, size_through(source, ")", 0));
  }
  if (source.starts_with('[')) {
    return source.substr(0, class_size(source));
  }
  return source.substr(
      0, source.starts_with('\\') ? escape_size(source) : first_code_point(source).size);
}

const char *needs_backtracking(std::string_view rest) {
  const auto begins = [&](auto... starts) { return (rest.starts_with(starts) || ...); };
  const auto digit_at = [&](std::size_t at) {
    return at < rest.size() && rest[at] >= '1' && rest[at] <= '9';
  };
  if (begins("(?R", "(?0", "(?&", "(?P>", "\\g<", "\\g'") || (begins("(?") && digit_at(2)) ||
      (begins("(?+", "(?-") && digit_at(3))) {
    return "a pattern cannot call a group; write what nests as rules";
  }
  if (begins("\\g", "\\k", "(?P=") || (begins("\\") && digit_at(1))) {
    return "a pattern cannot refer back to a group, since it is matched without backtracking";
  }
  if (begins("\\K", "\\G", "(*", "(?C", "(?(", "(?*", "(?<*")) {
    return "a pattern is matched without backtracking, so it can hold no \\K, \\G, verb, callout "
           "or condition";
  }
  return nullptr;
}

bool repeats_without_bound(std::string_view rest) {
  const std::size_t digits_end = size_of_run(rest, "0123456789", 1, rest.size());
  return rest.starts_with('+') ||
         (rest.starts_with('{') && digits_end > 1 && rest.substr(digits_end).starts_with(",}"));
}

// The character that an item stands for, if it plainly stands for one.
std::optional<char32_t> character_of(std::string_view item) {
  if (!item.starts_with('\\')) {
    return first_code_point(item).value;
  }
  if (item.starts_with("\\x") && item.size() > 2) {
    std::uint32_t value = 0;
    const char *digits = item.data() + (item[2] == '{' ? 3 : 2);
    const bool read =
        std::from_chars(digits, item.data() + item.size(), value, 16).ec == std::errc();
    return read ? std::optional<char32_t>(value) : std::nullopt;
  }
  if (item.size() != 2) {
    return std::nullopt;
  }
  if (const std::size_t named = "tnrf"sv.find(item[1]); named != std::string_view::npos) {
    return "\t\n\r\f"sv[named];
  }
  const bool is_mark =
      R"( !"#$%&'()*+,-./:;<=>?@[\]^_`{|}~)"sv.find(item[1]) != std::string_view::npos;
  return is_mark ? std::optional<char32_t>(item[1]) : std::nullopt;
}

CodeSet merged(CodeSet ranges) {
  std::ranges::sort(ranges);
  CodeSet set;
  for (const CodeRange range : ranges) {
    if (!set.empty() && range.first <= set.back().last + 1) {
      set.back().last = std::max(set.back().last, range.last);
    } else {
      set.push_back(range);
    }
  }
  return set;
}

CodeSet complement_of(const CodeSet &set) {
  CodeSet others;
  char32_t next = 0;
  for (const CodeRange range : set) {
    if (range.first > next) {
      others.push_back({next, range.first - 1});
    }
    next = range.last + 1;
  }
  if (next <= kLastCodePoint) {
    others.push_back({next, kLastCodePoint});
  }
  return others;
}

std::optional<CodeSet> set_of_class(std::string_view item) {
  const bool negated = item.starts_with("[^");
  std::string_view rest = item.substr(negated ? 2 : 1);
  rest.remove_suffix(1);
  const auto take = [&]() -> std::optional<char32_t> {
    const std::string_view member =
        rest.substr(0, rest.starts_with('\\') ? escape_size(rest) : first_code_point(rest).size);
    const bool is_named_class = rest.starts_with("[:");
    rest.remove_prefix(member.size());
    return is_named_class ? std::nullopt : character_of(member);
  };
  CodeSet ranges;
  while (!rest.empty()) {
    const std::optional<char32_t> first = take();
    std::optional<char32_t> last = first;
    if (rest.size() > 1 && rest.front() == '-') {
      rest.remove_prefix(1);
      last = take();
    }
    if (!first || !last) {
      return std::nullopt;
    }
    ranges.push_back({*first, *last});
  }
  return negated ? complement_of(merged(std::move(ranges))) : merged(std::move(ranges));
}

}  // namespace

// The matcher counts the rounds of `x+` and keeps a state for each count, which makes `(x+)+`
// cubic. It does not count the rounds of a group, so such an `x` is put in one.
std::string prepare_for_dfa(std::string_view source) {
  std::string prepared;
  int depth = 0;
  bool begins_branch = true;
  for (std::string_view rest = source; !rest.empty();) {
    if (const char *fault = needs_backtracking(rest)) {
      throw BadPattern(source.size() - rest.size(), fault);
    }
    const std::string_view item = first_item(rest);
    rest.remove_prefix(item.size());
    depth += (item == "(" ? 1 : 0) - (item == ")" ? 1 : 0);
    const bool ends_branch = depth == 0 && (rest.empty() || rest.starts_with('|'));
    const bool is_anchor = (begins_branch && (item == "^" || item == "\\A")) ||
                           (ends_branch && (item == "$" || item == "\\z" || item == "\\Z"));
    const bool is_atom =
        item.find_first_of("()|*+?} \t\n") != 0 && !item.starts_with("\\Q") && item != "\\E";
    if (is_atom && repeats_without_bound(rest)) {
      prepared.append("(?:").append(item).append(")");
    } else if (!is_anchor) {
      prepared += item;
    }
    // Leading options, as in `(?i)^a`, leave the branch at its beginning.
    const bool sets_options = item == ")" && prepared.starts_with("(?") &&
                              prepared.find_first_not_of("imsxU-", 2) == prepared.size() - 1;
    begins_branch = depth == 0 && (item == "|" || sets_options);
  }
  return prepared;
}

std::optional<std::vector<CodeSet>> as_row_of_sets(std::string_view source) {
  std::vector<CodeSet> row;
  while (!source.empty()) {
    const std::string_view item = first_item(source);
    source.remove_prefix(item.size());
    std::optional<CodeSet> set;
    if (item.starts_with('[')) {
      set = set_of_class(item);
    } else if (const auto character = character_of(item);
               character && item.find_first_of("()|*+?{.^$") != 0) {
      set = CodeSet{{*character, *character}};
    }
    if (!set) {
      return std::nullopt;
    }
    row.push_back(std::move(*set));
  }
  return row;
}

}  // namespace intarsia
