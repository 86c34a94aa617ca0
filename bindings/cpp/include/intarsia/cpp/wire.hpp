// As much of the Protocol Buffers wire format as these headers need. The only messages that they
// read are the library's own.
#pragma once

#include <bit>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace intarsia::detail {

enum WireType : std::uint8_t { kVarint = 0, kFixed64 = 1, kBytes = 2, kFixed32 = 5 };

class WireWriter {
 public:
  // Here and in `real`, an absent value is left out.
  WireWriter &integer(std::uint64_t field, std::optional<std::uint64_t> value) {
    if (value) {
      varint(field << 3 | kVarint);
      varint(*value);
    }
    return *this;
  }

  WireWriter &real(std::uint64_t field, std::optional<double> value) {
    if (value) {
      varint(field << 3 | kFixed64);
      for (int shift = 0; shift < 64; shift += 8) {
        message_ += static_cast<char>(std::bit_cast<std::uint64_t>(*value) >> shift);
      }
    }
    return *this;
  }

  WireWriter &bytes(std::uint64_t field, std::string_view value) {
    varint(field << 3 | kBytes);
    varint(value.size());
    message_ += value;
    return *this;
  }

  [[nodiscard]] const std::string &message() const { return message_; }

 private:
  void varint(std::uint64_t value) {
    for (; value >= 0x80; value >>= 7) {
      message_ += static_cast<char>(value | 0x80);
    }
    message_ += static_cast<char>(value);
  }

  std::string message_;
};

inline std::string_view take_bytes(std::string_view &rest, std::uint64_t size) {
  if (size > rest.size()) {
    throw std::logic_error("the Intarsia library gave a message that is cut short");
  }
  const std::string_view taken = rest.substr(0, size);
  rest.remove_prefix(size);
  return taken;
}

inline std::uint64_t take_varint(std::string_view &rest) {
  std::uint64_t value = 0;
  for (int shift = 0; shift < 64; shift += 7) {
    const std::uint64_t byte = static_cast<unsigned char>(take_bytes(rest, 1)[0]);
    value |= (byte & 0x7F) << shift;
    if (byte < 0x80) {
      break;
    }
  }
  return value;
}

struct WireField {
  [[nodiscard]] std::uint32_t uint32() const { return static_cast<std::uint32_t>(integer); }
  [[nodiscard]] std::string text() const { return std::string(bytes); }

  [[nodiscard]] double real() const {
    std::uint64_t bits = 0;
    for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte) {
      bits = bits << 8 | static_cast<unsigned char>(*byte);
    }
    return std::bit_cast<double>(bits);
  }

  std::uint64_t number = 0;
  std::uint64_t integer = 0;  // of a varint
  std::string_view bytes;     // of any other type
};

inline WireField take_field(std::string_view &rest) {
  const std::uint64_t tag = take_varint(rest);
  const std::uint64_t type = tag & 7;
  if (type == kVarint) {
    return {tag >> 3, take_varint(rest), {}};
  }
  const std::uint64_t fixed_size = type == kFixed64 ? 8 : 4;
  return {tag >> 3, 0, take_bytes(rest, type == kBytes ? take_varint(rest) : fixed_size)};
}

// A message's fields by number. An absent one reads as 0 or empty.
class WireMessage {
 public:
  explicit WireMessage(std::string_view message) {
    while (!message.empty()) {
      fields_.push_back(take_field(message));
    }
  }

  [[nodiscard]] bool has(std::uint64_t number) const { return (*this)[number].number != 0; }

  // The value, unless the field is absent.
  template <class Value>
  [[nodiscard]] std::optional<Value> if_has(std::uint64_t number, Value value) const {
    return has(number) ? std::optional(std::move(value)) : std::nullopt;
  }

  WireField operator[](std::uint64_t number) const {
    for (const WireField &field : fields_) {
      if (field.number == number) {
        return field;
      }
    }
    return {};
  }

  // The values of a repeated string or message.
  template <class Text = std::string_view>
  [[nodiscard]] std::vector<Text> all(std::uint64_t number) const {
    std::vector<Text> values;
    for (const WireField &field : fields_) {
      if (field.number == number) {
        values.emplace_back(field.bytes);
      }
    }
    return values;
  }

  // What `read` makes of each value of a repeated message.
  template <class Read>
  [[nodiscard]] auto each(std::uint64_t number, Read read) const {
    std::vector<decltype(read(*this))> values;
    for (const std::string_view bytes : all(number)) {
      values.push_back(read(WireMessage(bytes)));
    }
    return values;
  }

 private:
  std::vector<WireField> fields_;
};

}  // namespace intarsia::detail
