// Writes JSON a token at a time, to a string or to a renderer's page.
#pragma once

#include <algorithm>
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
    const CodePoint next = text.empty() ? CodePoint() : first_code_point(text);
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
    constexpr std::string_view kAfter = Layout == JsonLayout::kIndented ? "\": " : "\":";
    put(1 + name.size() + kAfter.size(), [&](char *at) {
      *at = '"';
      return std::copy_n(kAfter.data(), kAfter.size(),
                         std::copy_n(name.data(), name.size(), at + 1));
    });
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
    constexpr std::size_t kMost = sizeof value > sizeof(std::uint32_t) ? 32 : 11;
    put(kMost, [&](char *at) { return std::to_chars(at, at + kMost, value).ptr; });
  }

 private:
  // Lets `fill` write up to `most` bytes in place, and give their end. A tree has millions of keys
  // and numbers, so it pays to spare each a copy.
  template <class Fill>
  void put(std::size_t most, Fill fill) {
    if constexpr (requires { out_.room(most); }) {
      out_.advance(fill(out_.room(most)));
    } else {
      out_.resize(out_.size() + most);
      out_.resize(fill(out_.data() + out_.size() - most) - out_.data());
    }
  }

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
