// Values. Their parts lie in one flat array beside their JSON, so nothing here recurses, and a
// number keeps its digits until the caller names a type for it.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <ostream>
#include <span>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "error.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {
namespace detail {

// Says where each part of the library's own JSON lies. That JSON has no white space between parts.
struct WholeValue {
  struct Part {
    std::size_t begin = 0;  // in `json`
    std::size_t end = 0;
    std::size_t first = 0;  // in `parts`, of a list's items, or a record's keys and values in turn
    std::size_t count = 0;
  };

  explicit WholeValue(std::string_view text) : json(text) {
    std::vector<Part> pending;      // each open list or record, and then its parts so far
    std::vector<std::size_t> open;  // in `pending`
    for (std::size_t at = 0; at < json.size();) {
      const char sign = json[at];
      if (sign == ',' || sign == ':') {
        ++at;
      } else if (sign == '[' || sign == '{') {
        open.push_back(pending.size());
        pending.push_back({.begin = at++});
      } else if (sign == ']' || sign == '}') {
        const std::span own = std::span(pending).subspan(open.back() + 1);
        pending[open.back()] = {pending[open.back()].begin, ++at, parts.size(), own.size()};
        parts.insert(parts.end(), own.begin(), own.end());
        pending.resize(open.back() + 1);
        open.pop_back();
      } else {
        pending.push_back({at, end_of_scalar(at)});
        at = pending.back().end;
      }
    }
    parts.push_back(pending.at(0));
  }

  [[nodiscard]] std::size_t end_of_scalar(std::size_t at) const {
    if (json[at] != '"') {
      return std::min(json.find_first_of(",]}", at), json.size());
    }
    for (++at; json.at(at) != '"'; ++at) {
      at += json[at] == '\\' ? 1 : 0;
    }
    return at + 1;
  }

  std::string json;
  std::vector<Part> parts;  // The last is the whole.
};

// The library escapes no code point above U+FFFF, so `\u` never gives half of a pair.
inline std::string unquoted(std::string_view json) {
  std::string text;
  for (std::size_t at = 1; at + 1 < json.size(); ++at) {
    if (json[at] != '\\') {
      text += json[at];
    } else if (json[++at] != 'u') {
      const std::size_t named = std::string_view("bfnrt").find(json[at]);
      text += named == std::string_view::npos ? json[at] : "\b\f\n\r\t"[named];
    } else {
      unsigned code = 0;
      std::from_chars(&json[at + 1], &json[at + 5], code, 16);
      at += 4;
      const int more = (code >= 0x80 ? 1 : 0) + (code >= 0x800 ? 1 : 0);
      text += static_cast<char>(more == 0 ? code : 0xFF80U >> more | code >> 6 * more);
      for (int left = more - 1; left >= 0; --left) {
        text += static_cast<char>(0x80 | (code >> 6 * left & 0x3F));
      }
    }
  }
  return text;
}

}  // namespace detail

// What a node means. It is immutable, cheap to copy, and needs no parser or tree to live on. An
// accessor throws INTARSIA_INVALID_ARGUMENT for a value of another kind.
class Value {
 public:
  enum class Kind : std::uint8_t { kNull, kBool, kNumber, kString, kList, kRecord };

  // Null.
  Value() = default;

  [[nodiscard]] Kind kind() const {
    switch (json().front()) {
      case 'n':
        return Kind::kNull;
      case 't':
      case 'f':
        return Kind::kBool;
      case '"':
        return Kind::kString;
      case '[':
        return Kind::kList;
      case '{':
        return Kind::kRecord;
      default:
        return Kind::kNumber;
    }
  }

  [[nodiscard]] bool is_null() const { return kind() == Kind::kNull; }

  // Whether it is a whole number. `json` has all its digits, however many.
  [[nodiscard]] bool is_integer() const {
    return json().find_first_not_of("-0123456789") == std::string_view::npos;
  }

  [[nodiscard]] bool as_bool() const {
    require(kind() == Kind::kBool, "a truth value");
    return json() == "true";
  }

  // Also throws for a fraction, and for a number that the type cannot hold.
  template <std::integral Integer = std::int64_t>
  [[nodiscard]] Integer as_integer() const {
    require(is_integer(), "a whole number");
    Integer number = 0;
    require(read(number), "within the range of that integer type");
    return number;
  }

  // A fraction gives the nearest double. A whole number that would be rounded throws.
  [[nodiscard]] double as_double() const {
    require(kind() == Kind::kNumber, "a number");
    double number = 0;
    require(read(number) && (!is_integer() || is_exactly(number)), "exact as a double");
    return number;
  }

  [[nodiscard]] std::string as_string() const {
    require(kind() == Kind::kString, "a string");
    return detail::unquoted(json());
  }

  // The number of a list's items or of a record's fields.
  [[nodiscard]] std::size_t size() const {
    require(kind() == Kind::kList || kind() == Kind::kRecord, "a list or a record");
    return part().count / (kind() == Kind::kList ? 1 : 2);
  }

  // A list's item, or null past its end.
  Value operator[](std::size_t index) const {
    require(kind() == Kind::kList, "a list");
    return index < part().count ? at(index) : Value();
  }

  // A record's field, or null if it has none of that name.
  Value operator[](std::string_view key) const {
    require(kind() == Kind::kRecord, "a record");
    for (std::size_t i = 0; i < part().count; i += 2) {
      if (at(i).as_string() == key) {
        return at(i + 1);
      }
    }
    return {};
  }

  [[nodiscard]] std::vector<Value> items() const {
    require(kind() == Kind::kList, "a list");
    std::vector<Value> all;
    all.reserve(size());
    for (std::size_t i = 0; i < part().count; ++i) {
      all.push_back(at(i));
    }
    return all;
  }

  [[nodiscard]] std::vector<std::pair<std::string, Value>> fields() const {
    require(kind() == Kind::kRecord, "a record");
    std::vector<std::pair<std::string, Value>> all;
    all.reserve(size());
    for (std::size_t i = 0; i < part().count; i += 2) {
      all.emplace_back(at(i).as_string(), at(i + 1));
    }
    return all;
  }

  // On one line. The view lasts as long as any part of the value.
  [[nodiscard]] std::string_view json() const {
    return whole_ ? std::string_view(whole_->json).substr(part().begin, part().end - part().begin)
                  : "null";
  }

  friend std::ostream &operator<<(std::ostream &out, const Value &value) {
    return out << value.json();
  }

 private:
  friend class Parser;
  friend class Tree;

  explicit Value(std::string_view text)
      : whole_(std::make_shared<const detail::WholeValue>(text)),
        index_(whole_->parts.size() - 1) {}

  [[nodiscard]] const detail::WholeValue::Part &part() const { return whole_->parts[index_]; }

  [[nodiscard]] Value at(std::size_t offset) const {
    Value below = *this;
    below.index_ = part().first + offset;
    return below;
  }

  [[nodiscard]] bool read(auto &number) const {
    const std::string_view digits = json();
    return std::from_chars(digits.data(), digits.data() + digits.size(), number).ec == std::errc();
  }

  [[nodiscard]] bool is_exactly(double whole) const {
    std::array<char, std::numeric_limits<double>::max_exponent10 + 2> digits{};
    char *const begin = digits.data();
    return json() ==
           std::string_view(
               begin,
               std::to_chars(begin, begin + digits.size(), whole, std::chars_format::fixed, 0).ptr);
  }

  void require(bool holds, const char *wanted) const {
    if (!holds) {
      constexpr std::size_t kMostShown = 60;
      const std::string shown = json().size() <= kMostShown ? std::string(json()) + ' ' : "";
      throw Error(INTARSIA_INVALID_ARGUMENT, "error: the value " + shown + "is not " + wanted);
    }
  }

  std::shared_ptr<const detail::WholeValue> whole_;
  std::size_t index_ = 0;
};

}  // namespace intarsia
