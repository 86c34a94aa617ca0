// Writes JSON a token at a time, to anything that takes characters and text through `+=`.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

#include "abi/text/unicode.h"

namespace intarsia {

// Escapes more than JSON requires, so that the line is also safe for a terminal.
template <class Out>
void write_json_string(std::string_view text, Out &out) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  out += '"';
  while (!text.empty()) {
    const std::size_t plain = std::ranges::find_if_not(text, is_plain) - text.begin();
    out += text.substr(0, plain);
    text.remove_prefix(plain);
    const CodePoint next = first_code_point(text);
    if (next.size == 0) {
      break;
    }
    if (const std::size_t named = std::string_view("\"\\\n\r\t").find(text.front());
        named != std::string_view::npos) {
      out += '\\';
      out += "\"\\nrt"[named];
    } else if (is_unprintable(next.value)) {
      out += "\\u";
      for (int shift = 12; shift >= 0; shift -= 4) {
        out += "0123456789abcdef"[next.value >> shift & 0xF];
      }
    } else {
      out += text.substr(0, next.size);
    }
    text.remove_prefix(next.size);
  }
  out += '"';
}

// The indented layout is that of protobuf's own printer: a value a line, and a space a level.
enum class JsonLayout : std::uint8_t { kOneLine, kIndented };

// It supplies the commas and the white space. The caller matches the brackets.
template <class Out, JsonLayout Layout = JsonLayout::kOneLine>
class JsonWriter {
 public:
  explicit JsonWriter(Out &out) : out_(out) {}

  // Comes before each value of a list.
  JsonWriter &item() {
    if (!std::exchange(is_empty_, false)) {
      out_ += ',';
    }
    break_line();
    return *this;
  }

  // Comes before each value of an object. The name needs no escapes.
  JsonWriter &key(std::string_view name) {
    item();
    out_ += '"';
    out_ += name;
    out_ += Layout == JsonLayout::kIndented ? "\": " : "\":";
    return *this;
  }

  void open(char bracket) {
    out_ += bracket;
    ++depth_;
    is_empty_ = true;
  }

  void close(char bracket) {
    --depth_;
    if (!std::exchange(is_empty_, false)) {
      break_line();
    }
    out_ += bracket;
  }

  void string(std::string_view text) { write_json_string(text, out_); }
  void boolean(bool truth) { out_ += truth ? "true" : "false"; }

  // The number is finite.
  template <class Number>
  void number(Number value) {
    std::array<char, 32> digits{};
    out_ += std::string_view(digits.data(), std::to_chars(digits.begin(), digits.end(), value).ptr);
  }

 private:
  void break_line() {
    if constexpr (Layout == JsonLayout::kIndented) {
      out_.append("\n").append(depth_, ' ');
    }
  }

  Out &out_;
  std::size_t depth_ = 0;
  bool is_empty_ = true;  // whether the innermost list or object has no value yet
};

}  // namespace intarsia
