#include "abi/pattern/unicode_property.h"

#include <new>
#include <string>
#include <utility>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"

namespace intarsia::regex {

std::shared_ptr<const UnicodeProperty> UnicodeProperty::named(std::string_view name) {
  const std::string source = "\\p{" + std::string(name) + "}++";
  int error = 0;
  PCRE2_SIZE offset = 0;
  Code code(pcre2_compile(reinterpret_cast<PCRE2_SPTR>(source.data()), source.size(), PCRE2_UTF,
                          &error, &offset, nullptr),
            pcre2_code_free);
  if (!code && error == PCRE2_ERROR_HEAP_FAILED) {
    throw std::bad_alloc();
  }
  return code ? std::make_shared<const UnicodeProperty>(std::move(code)) : nullptr;
}

bool UnicodeProperty::holds_for(char32_t value) const {
  std::string text;
  append_code_point(value, text);
  return !first_run(text).empty();
}

CodeSet UnicodeProperty::code_points(Budget &budget) const {
  constexpr char32_t kBlock = 0x800;  // The surrogates, which no text holds, are one such block.
  constexpr char32_t kSurrogates = 0xD800;
  std::vector<CodeRange> ranges;
  for (char32_t block = 0; block < kLastCodePoint; block += kBlock) {
    budget.spend(std::size_t{8} * kBlock);
    std::string text;
    for (char32_t value = block; block != kSurrogates && value < block + kBlock; ++value) {
      append_code_point(value, text);
    }
    for (std::string_view rest = text, run; !(run = first_run(rest)).empty();) {
      std::size_t last = run.size() - 1;
      while (!begins_character(run[last])) {
        --last;
      }
      ranges.push_back({first_code_point(run).value, first_code_point(run.substr(last)).value});
      rest.remove_prefix(run.data() + run.size() - rest.data());
    }
  }
  return merged(std::move(ranges));
}

std::string_view UnicodeProperty::first_run(std::string_view text) const {
  const std::unique_ptr<pcre2_match_data, void (*)(pcre2_match_data *)> data(
      pcre2_match_data_create(1, nullptr), pcre2_match_data_free);
  const int status = !data ? PCRE2_ERROR_NOMEMORY
                           : pcre2_match(run_.get(), reinterpret_cast<PCRE2_SPTR>(text.data()),
                                         text.size(), 0, PCRE2_NO_UTF_CHECK, data.get(), nullptr);
  if (status == PCRE2_ERROR_NOMATCH) {
    return {};
  }
  if (status < 0) {  // One possessive repeat meets no limit but that of memory.
    throw std::bad_alloc();
  }
  const PCRE2_SIZE *ends = pcre2_get_ovector_pointer(data.get());
  return text.substr(ends[0], ends[1] - ends[0]);
}

}  // namespace intarsia::regex
