#include "abi/pattern/source_reader.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "abi/pattern/letter_case.h"
#include "abi/text/unicode.h"

namespace intarsia::regex {
namespace {

// Unicode's Pattern_White_Space.
bool is_blank(char32_t value) {
  return value == ' ' || (value >= '\t' && value <= '\r') || value == 0x85 || value == 0x200E ||
         value == 0x200F || value == 0x2028 || value == 0x2029;
}

// The size of `:alpha:]` or the like at the start of the text, or 0.
std::size_t posix_name_size(std::string_view text) {
  const std::size_t end = text.find_first_not_of("^abcdefghijklmnopqrstuvwxyz", 1);
  const bool is_name =
      text.starts_with(':') && end > 1 && end < text.size() && text.substr(end).starts_with(":]");
  return is_name ? end + 2 : 0;
}

ClassPart adapted(ClassPart part, bool negate, const Flags &flags) {
  part = flags.ascii ? only_ascii(part) : std::move(part);
  part.negated = part.negated != negate;
  return part;
}

void add_normal_form(char32_t value, std::vector<CodeRange> &ranges) {
  std::string text;
  append_code_point(value, text);
  text = to_nfc(text);
  std::string_view rest = text;
  for (CodePoint next; (next = first_code_point(rest)).size > 0; rest.remove_prefix(next.size)) {
    ranges.push_back({next.value, next.value});
  }
}

}  // namespace

CharacterClass class_of(const CodeSet &listed, const Flags &flags) {
  if (!flags.ignore_case) {
    return {{{listed}}};
  }
  if (flags.ascii) {
    return {{{listed}, only_ascii({in_any_case(only_ascii({listed}).listed)})}};
  }
  return {{{in_any_case(listed)}}};
}

bool SourceReader::take(std::string_view text) {
  const bool comes_next = !is_quoted_ && rest().starts_with(text);
  at_ += comes_next ? text.size() : 0;
  return comes_next;
}

std::string_view SourceReader::take_through(char closer) {
  const std::string_view text = rest().substr(0, rest().find(closer));
  at_ += text.size();
  if (!take({&closer, 1})) {
    fail(std::string("`") + closer + "` is missing");
  }
  return text;
}

std::optional<std::uint32_t> SourceReader::take_number(std::uint32_t base,
                                                       std::size_t most_digits) {
  const std::string_view text = rest().substr(0, most_digits);
  std::uint32_t value = kNoBound;  // which a number out of range leaves as it is
  const char *end =
      std::from_chars(text.data(), text.data() + text.size(), value, static_cast<int>(base)).ptr;
  at_ += end - text.data();
  return end == text.data() ? std::nullopt : std::optional(std::min(value, kNoBound - 1));
}

void SourceReader::skip_quote_marks() {
  while (rest().starts_with("\\E") || (!is_quoted_ && rest().starts_with("\\Q"))) {
    is_quoted_ = rest()[1] == 'Q';
    at_ += 2;
  }
}

void SourceReader::skip_blanks(const Flags &flags) {
  for (skip_quote_marks(); !is_quoted_; skip_quote_marks()) {
    if (take("(?#")) {
      take_through(')');
    } else if (flags.verbose && take("#")) {
      at_ = std::min(source_.find('\n', at_), source_.size());
    } else if (flags.verbose && is_blank(first_code_point(rest()).value)) {
      at_ += first_code_point(rest()).size;
    } else {
      return;
    }
  }
}

void SourceReader::skip_class_blanks(const Flags &flags) {
  do {
    skip_quote_marks();
  } while (flags.verbose_classes && (take(" ") || take("\t")));
}

std::string SourceReader::take_letters(const Flags &flags) {
  const std::size_t begin = at_;
  CodePoint next = first_code_point(rest());
  do {
    at_ += next.size;
    next = first_code_point(rest());
  } while (next.value >= 0x80 && !(flags.verbose && is_blank(next.value)));
  return for_nfc_ ? to_nfc(since(begin)) : std::string(since(begin));
}

CharacterClass SourceReader::take_class(const Flags &flags) {
  if (posix_name_size(rest()) > 0) {
    throw BadPattern(at_ - 1, "a named class stands inside a class, as in [[:alpha:]]");
  }
  skip_class_blanks(flags);
  const bool negated = take("^");
  std::vector<CodeRange> ranges;
  std::vector<ClassPart> parts;
  const auto add = [&](Member member) {
    if (!member.character) {
      parts.push_back(std::move(member.part));
      return;
    }
    ranges.push_back({*member.character, *member.character});
    if (member.is_plain && for_nfc_) {
      add_normal_form(*member.character, ranges);
    }
  };
  do {  // A `]` that comes first is a member.
    Member first = take_member(flags);
    if (!first.character || rest().starts_with("-]") || !take("-")) {
      add(std::move(first));
      continue;
    }
    skip_class_blanks(flags);
    Member last = !is_quoted_ && rest().starts_with(']') ? Member{} : take_member(flags);
    if (!last.character) {
      add(std::move(first));
      add({U'-'});
      add(std::move(last));
    } else if (*last.character < *first.character) {
      throw BadPattern(at_ - 1, "this range ends before it begins");
    } else {
      ranges.push_back({*first.character, *last.character});
    }
  } while (!take("]"));
  CharacterClass all = class_of(merged(std::move(ranges)), flags);
  all.parts.insert(all.parts.end(), parts.begin(), parts.end());
  all.negated = negated;
  return all;
}

SourceReader::Member SourceReader::take_member(const Flags &flags) {
  skip_class_blanks(flags);
  if (rest().empty()) {
    fail("a class is never closed; end it with `]`");
  }
  Member member;
  if (std::optional<ClassPart> named = take_posix_class(flags)) {
    member.part = std::move(*named);
  } else if (!take("\\")) {
    member = {.character = take_plain_member(), .is_plain = true};
  } else if (std::optional<ClassPart> escaped = take_class_escape(flags)) {
    member.part = std::move(*escaped);
  } else {
    member.character = take("b") ? U'\b' : take_character_escape();
  }
  skip_class_blanks(flags);
  return member;
}

// A letter and its accents are one member if NFC has one character for them, unless the last accent
// begins a range of accents.
char32_t SourceReader::take_plain_member() {
  const CodePoint first = first_code_point(rest());
  const std::string_view cluster = rest().substr(0, first_grapheme_size(rest()));
  if (for_nfc_ && cluster.size() > first.size) {
    const std::string_view after = rest().substr(cluster.size());
    const bool begins_range = after.starts_with('-') && first_grapheme_size(after) > 1;
    const std::string composed = to_nfc(cluster);
    if (const CodePoint only = first_code_point(composed);
        only.size == composed.size() && !begins_range) {
      at_ += cluster.size();
      return only.value;
    }
  }
  at_ += first.size;
  return first.value;
}

std::optional<ClassPart> SourceReader::take_posix_class(const Flags &flags) {
  const std::size_t begin = at_;
  if (!rest().starts_with('[') || posix_name_size(rest().substr(1)) == 0 || !take("[:")) {
    return std::nullopt;
  }
  const bool negate = take("^");
  std::optional<ClassPart> part = posix_class(take_through(':'), flags.ignore_case);
  take("]");
  if (!part) {
    throw BadPattern(begin, "there is no class " + std::string(since(begin)));
  }
  return adapted(std::move(*part), negate, flags);
}

std::optional<ClassPart> SourceReader::take_class_escape(const Flags &flags) {
  const std::size_t begin = at_ - 1;
  const char letter = rest().empty() ? '\0' : rest().front();
  if (std::optional<ClassPart> part = escape_class(letter)) {
    ++at_;
    const bool negate = std::exchange(part->negated, false);
    return adapted(std::move(*part), negate, flags);
  }
  if (!take("p") && !take("P")) {
    return std::nullopt;
  }
  bool negate = letter == 'P';
  std::string_view name = rest().substr(0, first_code_point(rest()).size);
  if (take("{")) {
    negate = negate != take("^");
    name = take_through('}');
  } else {
    at_ += name.size();
  }
  std::optional<ClassPart> part = property_class(name, flags.ignore_case);
  if (!part) {
    throw BadPattern(begin, "there is no Unicode property " + printable(since(begin)));
  }
  return adapted(std::move(*part), negate, flags);
}

char32_t SourceReader::take_character_escape() {
  const CodePoint next = first_code_point(rest());
  if (next.size == 0) {
    fail("it ends with a backslash; write two for one");
  }
  if (next.value >= '0' && next.value <= '7') {
    return take_code(8, 1, 3);
  }
  if (take("x{") || take("u{") || take("N{U+")) {
    return take_code_in_braces(16);
  }
  if (rest().starts_with("N{")) {
    fail("a character cannot be given by its name; write its code, as in \\u00E9");
  }
  if (take("o{")) {
    return take_code_in_braces(8);
  }
  if (take("x")) {
    return take_code(16, 0, 2);
  }
  if (take("u") || take("U")) {
    return next.value == 'u' ? take_code(16, 4, 4) : take_code(16, 8, 8);
  }
  if (rest().size() > 1 && rest()[1] >= ' ' && rest()[1] <= '~' && take("c")) {
    const char32_t key = source_[at_++];
    return (key >= 'a' && key <= 'z' ? key - 'a' + 'A' : key) ^ 0x40;
  }
  const char letter = rest().front();
  at_ += next.size;
  if (const std::size_t named = std::string_view("aefnrt").find(letter);
      named != std::string_view::npos) {
    return U"\a\x1B\f\n\r\t"[named];
  }
  if ((letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z')) {
    throw BadPattern(at_ - 1, std::string("the escape \\") + letter + " means nothing here");
  }
  return next.value;
}

char32_t SourceReader::take_code(std::uint32_t base, std::size_t least_digits,
                                 std::size_t most_digits) {
  const std::size_t begin = at_;
  const char32_t value = take_number(base, most_digits).value_or(0);
  if (at_ - begin < least_digits) {
    fail("a digit of the character's code is missing");
  }
  if (value > kLastCodePoint || (value >= 0xD800 && value <= 0xDFFF)) {
    throw BadPattern(begin, "no character has this code, which is a surrogate's or above 10FFFF");
  }
  return value;
}

char32_t SourceReader::take_code_in_braces(std::uint32_t base) {
  const char32_t value = take_code(base, 1, SIZE_MAX);
  if (!take("}")) {
    fail("`}` is missing");
  }
  return value;
}

}  // namespace intarsia::regex
