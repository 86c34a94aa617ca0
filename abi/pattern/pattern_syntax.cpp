#include "abi/pattern/pattern_syntax.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "abi/pattern/pattern.h"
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

bool opens_lookaround(std::string_view item) {
  return item.starts_with("(?=") || item.starts_with("(?!") || item.starts_with("(?<=") ||
         item.starts_with("(?<!");
}

// All that opens a group, such as `(?i:`, or all of a comment or of options, such as `(?i)`.
std::size_t opener_size(std::string_view source) {
  if (!source.starts_with("(?")) {
    return 1;
  }
  if (opens_lookaround(source)) {
    return source[2] == '<' ? 4 : 3;
  }
  const std::size_t end = source.starts_with("(?#")
                              ? source.find(')')
                              : source.find_first_of(":)>|'", source.starts_with("(?'") ? 3 : 2);
  return std::min(end, source.size() - 1) + 1;
}

// An escape, a class, an opener, or any other one character.
std::string_view first_item(std::string_view source) {
  switch (source.front()) {
    case '(':
      return source.substr(0, opener_size(source));
    case '[':
      return source.substr(0, class_size(source));
    case '\\':
      return source.substr(0, escape_size(source));
    default:
      return source.substr(0, first_code_point(source).size);
  }
}

bool opens_group(std::string_view item) { return item.starts_with('(') && !item.ends_with(')'); }

struct Item {
  std::string_view text;
  bool in_lookaround = false;
  bool at_an_end = false;  // an anchor with nothing of the match beyond it
};

// Finds the anchors that the match begins with, or with the items in reverse, those that it ends
// with.
template <class Iterator>
void find_anchors(Iterator item, const Iterator &end, bool backwards) {
  std::vector<bool> groups_at_edge{true};
  for (bool at_edge = true; item != end; ++item) {
    const std::string_view text = item->text;
    const bool is_anchor =
        backwards ? text == "$" || text == "\\z" || text == "\\Z" : text == "^" || text == "\\A";
    if (backwards ? text == ")" : opens_group(text)) {
      groups_at_edge.push_back(at_edge);
    } else if ((backwards ? opens_group(text) : text == ")") && groups_at_edge.size() > 1) {
      at_edge = item->in_lookaround && groups_at_edge.back();
      groups_at_edge.pop_back();
    } else if (text == "|") {
      at_edge = groups_at_edge.back();
    } else if (is_anchor) {
      item->at_an_end = at_edge && !item->in_lookaround;
    } else {
      at_edge = at_edge && text.starts_with('(');  // Options and comments take no room.
    }
  }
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

// PCRE2's \w leaves out marks and joiners, without which there is hardly a word of Hindi or
// Persian.
std::string with_marks_in_words(std::string_view item) {
  const std::string more = R"(\p{M}\x{200C}\x{200D})";
  if (item == "\\w" || item == "\\W") {
    return (item == "\\w" ? "[" : "[^") + more + "\\w]";
  }
  std::string widened;
  const bool is_class = item.starts_with('[');
  while (is_class && !item.empty()) {
    const std::string_view member = item.substr(0, item.starts_with('\\') ? escape_size(item) : 1);
    widened.append(member == "\\w" ? more : "").append(member);
    item.remove_prefix(member.size());
  }
  return widened.append(item);
}

// The brackets of a lookaround count as in it.
std::vector<Item> items_of(std::string_view source) {
  std::vector<Item> items;
  std::vector<bool> groups_look_around{false};
  for (std::string_view rest = source; !rest.empty();
       rest.remove_prefix(items.back().text.size())) {
    if (const char *fault = needs_backtracking(rest)) {
      throw BadPattern(source.size() - rest.size(), fault);
    }
    const std::string_view text = first_item(rest);
    if (opens_group(text)) {
      groups_look_around.push_back(groups_look_around.back() || opens_lookaround(text));
    }
    items.push_back({text, groups_look_around.back()});
    if (text == ")" && groups_look_around.size() > 1) {
      groups_look_around.pop_back();
    }
  }
  find_anchors(items.begin(), items.end(), false);
  find_anchors(items.rbegin(), items.rend(), true);
  return items;
}

}  // namespace

// The matcher counts the rounds of `x+` and keeps a state for each count, which makes `(x+)+`
// cubic. It does not count the rounds of a group, so such an `x` is put in one.
DfaSource prepare_for_dfa(std::string_view source) {
  const bool may_be_possessive = std::ranges::any_of(
      std::array{")*+", ")++", ")?+", "}+"},
      [&](const char *mark) { return source.find(mark) != std::string_view::npos; });
  DfaSource prepared;
  for (const auto &[item, in_lookaround, at_an_end] : items_of(source)) {
    source.remove_prefix(item.size());
    prepared.looks_around =
        prepared.looks_around || in_lookaround || item == "\\b" || item == "\\B";
    if (opens_lookaround(item) || item == "(?>" || (may_be_possessive && opens_group(item))) {
      prepared.text += "(?C2)";
    }
    const bool is_atom =
        item.find_first_of("()|*+?} \t\n") != 0 && !item.starts_with("\\Q") && item != "\\E";
    if (is_atom && repeats_without_bound(source)) {
      prepared.text.append("(?:").append(with_marks_in_words(item)).append(")");
    } else if (!at_an_end) {
      prepared.text += with_marks_in_words(item);
    }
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
