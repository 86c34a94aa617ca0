#include "abi/text/typos.h"

#include <algorithm>
#include <cstddef>

#include "abi/text/line_reader.h"

namespace intarsia {
namespace {

char folded_byte(char byte) {
  return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
}

std::string_view without_first(std::string_view text) {
  std::size_t size = text.empty() ? 0 : 1;
  while (size < text.size() && !begins_character(text[size])) {
    ++size;
  }
  return text.substr(size);
}

bool begin_alike(std::string_view a, std::string_view b) {
  a.remove_suffix(without_first(a).size());
  b.remove_suffix(without_first(b).size());
  return !a.empty() && same_but_for_case(a, b);
}

template <int Slips>
bool within(std::string_view a, std::string_view b) {
  while (begin_alike(a, b)) {
    a = without_first(a);
    b = without_first(b);
  }
  if (a.empty() && b.empty()) {
    return true;
  }
  if constexpr (Slips == 0) {
    return false;
  } else {
    const std::string_view a_rest = without_first(a);
    const std::string_view b_rest = without_first(b);
    const bool swapped = begin_alike(a, b_rest) && begin_alike(a_rest, b);
    return within<Slips - 1>(a_rest, b_rest) || within<Slips - 1>(a_rest, b) ||
           within<Slips - 1>(a, b_rest) ||
           (swapped && within<Slips - 1>(without_first(a_rest), without_first(b_rest)));
  }
}

}  // namespace

bool same_but_for_case(std::string_view a, std::string_view b) {
  return std::ranges::equal(a, b, {}, folded_byte, folded_byte);
}

std::optional<int> slips_between(std::string_view typed, std::string_view meant) {
  const std::string_view longer = typed.size() > meant.size() ? typed : meant;
  const auto characters = count_characters(longer);
  if (same_but_for_case(typed, meant)) {
    return 0;
  }
  if (characters > 2 && within<1>(typed, meant)) {
    return 1;
  }
  if (characters > 5 && within<2>(typed, meant)) {
    return 2;
  }
  return std::nullopt;
}

}  // namespace intarsia
