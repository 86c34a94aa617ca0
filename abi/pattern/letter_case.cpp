#include "abi/pattern/letter_case.h"

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>

#include <utf8proc.h>

#include "abi/text/unicode.h"

namespace intarsia::regex {
namespace {

// The later planes hold ideographs, tags and private characters, which have no case.
constexpr char32_t kLastWithCase = 0x1FFFF;

std::vector<Folding> list_foldings() {
  std::map<std::string, std::vector<CodeRange>> sources;
  for (char32_t value = 0; value <= kLastWithCase; ++value) {
    if (utf8proc_get_property(static_cast<utf8proc_int32_t>(value))->casefold_seqindex !=
        UINT16_MAX) {
      std::string text;
      append_code_point(value, text);
      sources[fold_case(text, false)].push_back({value, value});
    }
  }
  std::vector<Folding> list;
  for (auto &[folded, ranges] : sources) {
    if (const CodePoint only = first_code_point(folded); only.size == folded.size()) {
      ranges.push_back({only.value, only.value});
    }
    list.push_back({folded, merged(std::move(ranges))});
  }
  return list;
}

bool overlap(const CodeSet &few, const CodeSet &many) {
  return std::ranges::any_of(few, [&](CodeRange range) {
    const auto other = std::ranges::lower_bound(many, range.first, {}, &CodeRange::last);
    return other != many.end() && other->first <= range.last;
  });
}

// Most patterns are ASCII, and need not wait for the list of all foldings.
void add_cases_of_ascii(const CodeSet &set, std::vector<CodeRange> &ranges) {
  constexpr char32_t kLongS = 0x17F;
  constexpr char32_t kKelvinSign = 0x212A;
  for (char32_t small = 'a', capital = 'A'; small <= 'z'; ++small, ++capital) {
    if (holds(set, small) || holds(set, capital)) {
      const char32_t third = small == 's' ? kLongS : small == 'k' ? kKelvinSign : small;
      ranges.insert(ranges.end(), {{small, small}, {capital, capital}, {third, third}});
    }
  }
}

}  // namespace

std::span<const Folding> foldings() {
  static const std::vector<Folding> list = list_foldings();
  return list;
}

CodeSet in_any_case(const CodeSet &set) {
  std::vector<CodeRange> ranges = set;
  if (set.empty() || set.back().last < 0x80) {
    add_cases_of_ascii(set, ranges);
    return merged(std::move(ranges));
  }
  for (const Folding &folding : foldings()) {
    if (overlap(folding.characters, set)) {
      ranges.insert(ranges.end(), folding.characters.begin(), folding.characters.end());
    }
  }
  return merged(std::move(ranges));
}

}  // namespace intarsia::regex
