// The tokens of JSON, pulled one at a time, so that reading builds no tree and can be stopped.
// Protobuf's lite runtime reads no JSON, and its full one cannot be stopped.
//
// It takes what protobuf's own reader lets people write by hand: a comma before a closing bracket,
// single quotes, keys without quotes, and control characters inside a string.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

#include "proto/base/budget.h"

namespace intarsia {

// The text before `offset` is valid UTF-8.
struct BadJson : std::runtime_error {
  BadJson(std::size_t at, const std::string &fault) : std::runtime_error(fault), offset(at) {}

  std::size_t offset;
};

// A string without its quotes and escapes, or a bare word such as a number. The text lasts until
// the cursor gives another.
struct JsonScalar {
  std::string_view text;
  bool is_string = false;
};

// Each function passes over blanks first, and throws BadJson.
class JsonCursor {
 public:
  JsonCursor(std::string_view text, Budget &budget)
      : text_(text), budget_(budget), unescaped_(&budget) {}

  // Where the next token begins.
  std::size_t offset();

  // Takes the token if it is next.
  bool take(std::string_view token);

  // Whether the list or object that `closer` ends has another item. If not, takes the closer.
  bool has_item(char closer, bool is_first);

  // Takes an object's key, and the colon after it.
  std::string_view key();

  // Whether a list or an object is next.
  bool is_at_container();

  JsonScalar scalar();
  void skip_value();
  void expect_end();

 private:
  [[noreturn]] void fail_expecting(std::string_view wanted);
  char peek();
  std::string_view word();
  std::string_view string();
  void append_escape();
  char32_t code_unit();

  std::string_view text_;
  std::size_t at_ = 0;
  Budget &budget_;
  std::pmr::string unescaped_;
};

}  // namespace intarsia
