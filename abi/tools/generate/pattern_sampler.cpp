#include "abi/tools/generate/pattern_sampler.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "abi/notation/builder/operators.h"
#include "abi/notation/text/syntax.h"
#include "abi/pattern/pattern.h"
#include "abi/pattern/pattern_syntax.h"
#include "abi/text/unicode.h"
#include "proto/base/input_limits.h"

namespace intarsia::generate {
namespace {

constexpr std::size_t kMostExtraRounds = 3;
constexpr std::size_t kEnoughMembers = 32;

std::size_t size_through(std::string_view text, char closer, std::size_t from) {
  return std::min(text.find(closer, from), text.size() - 1) + 1;
}

std::size_t escape_size(std::string_view text) {
  if (text.size() > 2 && text[2] == '{' &&
      std::string_view("pPxo").find(text[1]) != std::string_view::npos) {
    return size_through(text, '}', 2);
  }
  if (text.starts_with("\\x")) {
    return std::min(
        {text.find_first_not_of("0123456789abcdefABCDEF", 2), text.size(), std::size_t{4}});
  }
  if (is_ascii_digit(text[1])) {
    return 1 + digits_size(text.substr(1, 3));
  }
  const bool takes_letter = std::string_view("pPc").find(text[1]) != std::string_view::npos;
  return takes_letter ? 3 : 1 + first_code_point(text.substr(1)).size;
}

std::size_t class_size(std::string_view text) {
  std::size_t at = text.starts_with("[^") ? 2 : 1;
  for (const std::size_t first = at; at < text.size() && (text[at] != ']' || at == first);) {
    const std::string_view rest = text.substr(at);
    at += rest.starts_with("[:") && rest.find(":]") != std::string_view::npos
              ? size_through(rest, ']', 2)
          : rest.front() == '\\' ? 2
                                 : 1;
  }
  return std::min(at + 1, text.size());
}

// The size of what stands for one character, or for a test of the place.
std::size_t atom_size(std::string_view text) {
  return text.front() == '\\' && text.size() > 1 ? escape_size(text)
         : text.front() == '['                   ? class_size(text)
                                                 : first_code_point(text).size;
}

bool is_assertion(std::string_view atom) {
  return atom == "^" || atom == "$" ||
         (atom.size() == 2 && atom[0] == '\\' &&
          std::string_view("bBAzZGEK").find(atom[1]) != std::string_view::npos);
}

// Takes a quantifier off the text, if it begins with one.
std::optional<Bounds> take_quantifier(std::string_view &text) {
  const std::size_t size = text.find_first_of("?*+") == 0 ? 1 : count_size(text);
  if (size == 0) {
    return std::nullopt;
  }
  const Bounds bounds = bounds_of_operator(text.substr(0, size));
  text.remove_prefix(size);
  text.remove_prefix(text.starts_with('?') || text.starts_with('+') ? 1 : 0);
  return bounds;
}

// An open group.
struct Bracket {
  bool is_silent = false;  // as a lookaround is
  std::vector<Term> alternatives;
  std::vector<Term> parts;
};

// Takes the opening of a group off the text, all but the `)` of a comment or of mere flags.
Bracket take_opening(std::string_view &text) {
  const bool looks = text.starts_with("(?=") || text.starts_with("(?!") ||
                     text.starts_with("(?<=") || text.starts_with("(?<!");
  std::size_t size = 1;
  if (looks) {
    size = text[2] == '<' ? 4 : 3;
  } else if (text.starts_with("(?")) {
    size = std::min(text.find_first_of(text.starts_with("(?#") ? ")" : ":>|')",
                                       text.starts_with("(?'") ? 3 : 2),
                    text.size() - 1);
    size += text[size] == ')' ? 0 : 1;
  }
  text.remove_prefix(size);
  return {looks};
}

}  // namespace

Term PatternSampler::outline(std::string_view source) {
  std::vector<Bracket> open(1);
  const auto end_alternative = [&] {
    open.back().alternatives.push_back(expressions_.sequence(std::exchange(open.back().parts, {})));
  };
  for (bool is_quoted = false; !source.empty(); budget_.spend(16)) {
    std::vector<Term> &parts = open.back().parts;
    if (source.starts_with(is_quoted ? "\\E" : "\\Q")) {
      is_quoted = !is_quoted;
      source.remove_prefix(2);
    } else if (is_quoted) {
      parts.push_back(class_of(escape_in_pattern(first_code_point(source).value)));
      source.remove_prefix(first_code_point(source).size);
    } else if (const auto bounds = parts.empty() ? std::nullopt : take_quantifier(source)) {
      parts.back() = expressions_.repeat(parts.back(), *bounds);
    } else if (source.front() == '(') {
      open.push_back(take_opening(source));
    } else if (source.front() == '|') {
      end_alternative();
      source.remove_prefix(1);
    } else if (source.front() == ')' && open.size() > 1) {
      end_alternative();
      const Term group = open.back().is_silent ? Expressions::kEmpty
                                               : expressions_.choice(open.back().alternatives);
      open.pop_back();
      open.back().parts.push_back(group);
      source.remove_prefix(1);
    } else {
      const std::string_view atom = source.substr(0, atom_size(source));
      parts.push_back(is_assertion(atom) ? Expressions::kEmpty : class_of(atom));
      source.remove_prefix(atom.size());
    }
  }
  end_alternative();
  return expressions_.choice(open.back().alternatives);
}

Term PatternSampler::class_of(std::string_view source) {
  const auto [entry, is_new] = classes_.try_emplace(std::string(source), members_.size());
  if (is_new) {
    members_.push_back(members_of(source));
  }
  return entry->second;
}

// Printable ASCII is tried first. The rest of Unicode is searched only for a class that has none.
std::u32string PatternSampler::members_of(std::string_view source) const {
  if (const CodePoint only = first_code_point(source);
      only.size == source.size() && source != ".") {
    return {only.value};
  }
  constexpr std::array<CodeRange, 10> kPlainFirst{{{'a', 'z'},
                                                   {'0', '9'},
                                                   {'A', 'Z'},
                                                   {'!', '/'},
                                                   {':', '@'},
                                                   {'[', '`'},
                                                   {'{', '~'},
                                                   {' ', ' '},
                                                   {0xC0, 0xD7FF},
                                                   {0, kLastCodePoint}}};
  std::u32string members;
  try {
    const Pattern pattern(source, false, budget_);
    const auto sets = as_row_of_sets(source);
    const CodeSet known = sets && sets->size() == 1 ? sets->front() : CodeSet{{0, kLastCodePoint}};
    PatternMatcher matcher(budget_);
    for (const auto [first, last] : kPlainFirst) {
      if (!members.empty() && (first <= ' ' || first > '~')) {
        break;
      }
      for (const CodeRange &range : known) {
        const std::size_t enough = members.size() + kEnoughMembers;
        for (char32_t value = std::max(first, range.first);
             value <= std::min(last, range.last) && members.size() < enough; ++value) {
          std::string text;
          append_code_point(value >= 0xD800 && value <= 0xDFFF ? 0xD7FF : value, text);
          budget_.spend(16);
          members.append(matcher.ends(pattern, text, 0).empty() ? 0 : 1,
                         first_code_point(text).value);
        }
      }
    }
  } catch (const BadPattern &) {  // NOLINT(bugprone-empty-catch): it is no class, so it has none
  }
  return members;
}

std::string PatternSampler::sample(Term outline, RandomSource *random) {
  const auto between = [&](std::size_t least, std::size_t most) {
    return random != nullptr ? random->between(least, most) : least;
  };
  std::string text;
  Vec<Term> open({outline}, &budget_);
  for (std::size_t steps = 0; !open.empty() && steps < 4 * kMaxSymbolBytes; ++steps) {
    const Term term = open.back();
    open.pop_back();
    budget_.spend(8);
    if (Expressions::is_symbol(term)) {
      if (const std::u32string &members = members_[term]; !members.empty()) {
        append_code_point(members[between(0, members.size() - 1)], text);
      }
      continue;
    }
    const auto [kind, parts, bounds, left, right, weight] = expressions_[term];
    if (kind == Expression::Kind::kChoice) {
      open.push_back(parts[between(0, parts.size() - 1)]);
    } else if (kind == Expression::Kind::kRepeat) {
      const std::size_t most = std::min<std::size_t>(bounds.max, bounds.min + kMostExtraRounds);
      open.insert(open.end(), between(bounds.min, std::max<std::size_t>(most, bounds.min)),
                  parts.front());
    } else {
      open.insert(open.end(), parts.rbegin(), parts.rend());
    }
  }
  return text;
}

}  // namespace intarsia::generate
