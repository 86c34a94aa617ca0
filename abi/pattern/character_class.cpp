#include "abi/pattern/character_class.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include <utf8proc.h>

#include "abi/pattern/unicode_property.h"

namespace intarsia::regex {
namespace {

// In the order of utf8proc's numbers.
constexpr std::string_view kCategoryNames =
    "cn lu ll lt lm lo mn mc me nd nl no pc pd ps pe pi pf po sm sc sk so zs zl zp cc cf cs co ";

// The categories whose names begin with any of the words.
template <class... Words>
constexpr std::uint32_t categories_of(Words... words) {
  std::uint32_t bits = 0;
  for (std::size_t index = 0; 3 * index < kCategoryNames.size(); ++index) {
    bits |= (kCategoryNames.substr(3 * index, 2).starts_with(words) || ...) ? 1U << index : 0;
  }
  return bits;
}

constexpr std::uint32_t kCasedLetters = categories_of("lu", "ll", "lt");

std::uint32_t category_bit(char32_t value) {
  return 1U << utf8proc_category(static_cast<utf8proc_int32_t>(value));
}

struct CategoryRun {
  CodeRange range;
  std::uint32_t bit;
};

std::vector<CategoryRun> list_category_runs() {
  std::vector<CategoryRun> runs{{{0, 0}, category_bit(0)}};
  for (char32_t value = 1; value <= kLastCodePoint; ++value) {
    if (const std::uint32_t bit = category_bit(value); bit != runs.back().bit) {
      runs.push_back({{value, value}, bit});
    }
    runs.back().range.last = value;
  }
  return runs;
}

// Whether the part would hold the character if it were not negated.
bool names(const ClassPart &part, char32_t value) {
  return holds(part.listed, value) ||
         (part.categories != 0 && (part.categories & category_bit(value)) != 0) ||
         (part.property && part.property->holds_for(value));
}

CodeSet code_points_of(const ClassPart &part, Budget &budget) {
  std::vector<CodeRange> ranges = part.property ? part.property->code_points(budget) : CodeSet{};
  ranges.insert(ranges.end(), part.listed.begin(), part.listed.end());
  if (part.categories != 0) {
    static const std::vector<CategoryRun> runs = list_category_runs();
    for (const auto &[range, bit] : runs) {
      if ((part.categories & bit) != 0) {
        ranges.push_back(range);
      }
    }
  }
  budget.spend(16 * ranges.size());
  const CodeSet set = merged(std::move(ranges));
  return part.negated ? complement_of(set) : set;
}

// Where case is ignored, each category of letters with a case stands for all three.
ClassPart of_categories(std::uint32_t bits, bool ignore_case) {
  return {.categories = ignore_case && (bits & kCasedLetters) != 0 ? bits | kCasedLetters : bits};
}

// Without marks and joiners there is hardly a word of Hindi or Persian.
ClassPart word_characters() { return {{{0x200C, 0x200D}}, categories_of("l", "m", "n", "pc")}; }

ClassPart white_space() { return {{{'\t', '\r'}, {0x85, 0x85}}, categories_of("z")}; }

ClassPart blanks() { return {{{'\t', '\t'}, {0x180E, 0x180E}}, categories_of("zs")}; }

// Case, spaces, hyphens and underscores do not count in the name of a property.
std::string loosely(std::string_view name) {
  std::string key;
  for (const char letter : name) {
    if (letter != ' ' && letter != '-' && letter != '_') {
      key += letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
  }
  return key;
}

std::uint32_t categories_named(std::string_view key) {
  constexpr std::array<std::pair<std::string_view, std::uint32_t>, 13> kLongNames{{
      {"l&", kCasedLetters},
      {"lc", kCasedLetters},
      {"xan", categories_of("l", "n")},
      {"letter", categories_of("l")},
      {"uppercaseletter", categories_of("lu")},
      {"lowercaseletter", categories_of("ll")},
      {"mark", categories_of("m")},
      {"number", categories_of("n")},
      {"decimalnumber", categories_of("nd")},
      {"punctuation", categories_of("p")},
      {"symbol", categories_of("s")},
      {"currencysymbol", categories_of("sc")},
      {"separator", categories_of("z")},
  }};
  key.remove_prefix(key.starts_with("gc=") ? 3 : 0);
  for (const auto &[name, bits] : kLongNames) {
    if (name == key) {
      return bits;
    }
  }
  return key.empty() ? 0 : categories_of(key);
}

}  // namespace

bool CharacterClass::contains(char32_t value) const {
  return negated != std::ranges::any_of(parts, [&](const ClassPart &part) {
           return names(part, value) != part.negated;
         });
}

CodeSet CharacterClass::code_points(Budget &budget) const {
  CodeSet set;
  for (const ClassPart &part : parts) {
    const CodeSet more = code_points_of(part, budget);
    set.insert(set.end(), more.begin(), more.end());
    set = merged(std::move(set));
  }
  return negated ? complement_of(set) : set;
}

std::optional<ClassPart> posix_class(std::string_view name, bool ignore_case) {
  constexpr std::uint32_t kUnprintable = categories_of("cn", "cc", "cs", "co", "zl", "zp");
  const std::array<std::pair<std::string_view, ClassPart>, 14> classes{{
      {"alnum", {.categories = categories_of("l", "n")}},
      {"alpha", {.categories = categories_of("l")}},
      {"ascii", {{{0, 0x7F}}}},
      {"blank", blanks()},
      {"cntrl", {.categories = categories_of("cc")}},
      {"digit", {.categories = categories_of("nd")}},
      {"graph",
       {.listed = {{0x61C, 0x61C}, {0x180E, 0x180E}, {0x2066, 0x2069}},
        .categories = kUnprintable | categories_of("zs"),
        .negated = true}},
      {"lower", of_categories(categories_of("ll"), ignore_case)},
      {"print",
       {.listed = {{0x61C, 0x61C}, {0x2066, 0x2069}}, .categories = kUnprintable, .negated = true}},
      {"punct", {{{'!', '/'}, {':', '@'}, {'[', '`'}, {'{', '~'}}, categories_of("p")}},
      {"space", white_space()},
      {"upper", of_categories(categories_of("lu"), ignore_case)},
      {"word", word_characters()},
      {"xdigit", {{{'0', '9'}, {'A', 'F'}, {'a', 'f'}}}},
  }};
  const auto found =
      std::ranges::find(classes, name, [](const auto &entry) { return entry.first; });
  return found == classes.end() ? std::nullopt : std::optional(found->second);
}

std::optional<ClassPart> property_class(std::string_view name, bool ignore_case) {
  const std::string key = loosely(name);
  if (const std::uint32_t bits = categories_named(key); bits != 0) {
    return of_categories(bits, ignore_case);
  }
  auto property = UnicodeProperty::named(name);
  if (!property && key.starts_with("is")) {
    property = UnicodeProperty::named(name.substr(2));
  }
  return property ? ClassPart{.property = std::move(property)} : posix_class(key, ignore_case);
}

std::optional<ClassPart> escape_class(char letter) {
  const bool is_capital = letter >= 'A' && letter <= 'Z';
  ClassPart part;
  switch (is_capital ? letter - 'A' + 'a' : letter) {
    case 'd':
      part.categories = categories_of("nd");
      break;
    case 'h':
      part = blanks();
      break;
    case 's':
      part = white_space();
      break;
    case 'v':
      part.listed = {{'\n', '\r'}, {0x85, 0x85}, {0x2028, 0x2029}};
      break;
    case 'w':
      part = word_characters();
      break;
    default:
      return std::nullopt;
  }
  part.negated = is_capital;
  return part;
}

ClassPart only_ascii(const ClassPart &part) {
  std::vector<CodeRange> ranges;
  for (char32_t value = 0; value < 0x80; ++value) {
    if (names(part, value) != part.negated) {
      ranges.push_back({value, value});
    }
  }
  return {merged(std::move(ranges))};
}

}  // namespace intarsia::regex
