// Scripts and other properties of characters that utf8proc does not know. PCRE2 has their tables.
#pragma once

#include <memory>
#include <string_view>

#include "abi/pattern/code_set.h"
#include "proto/base/budget.h"

struct pcre2_real_code_8;

namespace intarsia::regex {

// Immutable, and shared between threads.
class UnicodeProperty {
 public:
  using Code = std::unique_ptr<pcre2_real_code_8, void (*)(pcre2_real_code_8 *)>;

  // Null if there is none of that name, which holds no `}`.
  static std::shared_ptr<const UnicodeProperty> named(std::string_view name);

  explicit UnicodeProperty(Code run) : run_(std::move(run)) {}

  [[nodiscard]] bool holds_for(char32_t value) const;
  [[nodiscard]] CodeSet code_points(Budget &budget) const;

 private:
  // The first run of characters that have the property, or nothing.
  [[nodiscard]] std::string_view first_run(std::string_view text) const;

  Code run_;
};

}  // namespace intarsia::regex
