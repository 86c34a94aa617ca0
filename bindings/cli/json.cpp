#include "bindings/cli/json.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <stdexcept>
#include <string_view>
#include <utility>

#include <google/protobuf/descriptor.h>
#include <google/protobuf/message.h>

#include "bindings/cli/terminal.h"

namespace intarsia::cli {
namespace {

using google::protobuf::FieldDescriptor;

// A singular field of a message, or one element of a repeated one.
struct FieldValue {
  const google::protobuf::Message &message;
  const google::protobuf::Reflection &reflection;
  const FieldDescriptor &field;
  int index = 0;

  template <class Singular, class Repeated>
  [[nodiscard]] decltype(auto) get(Singular singular, Repeated repeated) const {
    return field.is_repeated() ? (reflection.*repeated)(message, &field, index)
                               : (reflection.*singular)(message, &field);
  }
};

// Zeros are written, so that a script finds every field. But a strict reader that was built for the
// first release refuses a field that it does not know, so later ones appear only when they are set.
bool is_of_first_release(const FieldDescriptor &field) {
  constexpr std::array<std::pair<std::string_view, int>, 4> kLastFields = {
      {{"Result", 12}, {"Derivation", 3}, {"Rejection", 5}, {"Sentence", 1}}};
  const std::string_view type = field.containing_type()->name();
  return std::ranges::none_of(kLastFields, [&](const auto &last) {
    return field.number() > last.second && type == last.first;
  });
}

// It recurses on the nesting of message types, which is fixed and shallow.
// NOLINTBEGIN(misc-no-recursion)
class JsonWriter {
 public:
  explicit JsonWriter(std::string &text) : text_(text) {}

  void write_message(const google::protobuf::Message &message) {
    const google::protobuf::Descriptor &type = *message.GetDescriptor();
    const google::protobuf::Reflection &reflection = *message.GetReflection();
    text_ += '{';
    for (int i = 0; i < type.field_count(); ++i) {
      const FieldDescriptor &field = *type.field(i);
      const bool is_set = field.is_repeated() ? reflection.FieldSize(message, &field) > 0
                                              : reflection.HasField(message, &field);
      if (is_set || (!field.has_presence() && is_of_first_release(field))) {
        text_.append(text_.back() == '{' ? "\"" : ",\"").append(field.name()).append("\":");
        write_field({message, reflection, field});
      }
    }
    text_ += '}';
  }

  // Escapes more than JSON requires, so that the line is also safe for a terminal.
  void write_string(std::string_view string) {
    const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
    const std::size_t plain = std::ranges::find_if_not(string, is_plain) - string.begin();
    text_ += '"';
    text_ += string.substr(0, plain);
    string.remove_prefix(plain);
    while (!string.empty()) {
      const std::size_t size =
          std::find_if(string.begin() + 1, string.end(), begins_character) - string.begin();
      write_character(string.substr(0, size));
      string.remove_prefix(size);
    }
    text_ += '"';
  }

 private:
  void write_field(FieldValue value) {
    if (!value.field.is_repeated()) {
      write_value(value);
      return;
    }
    text_ += '[';
    for (const int size = value.reflection.FieldSize(value.message, &value.field);
         value.index < size; ++value.index) {
      if (value.index > 0) {
        text_ += ',';
      }
      write_value(value);
    }
    text_ += ']';
  }

  void write_value(const FieldValue &value) {
    using R = google::protobuf::Reflection;
    switch (value.field.type()) {
      case FieldDescriptor::TYPE_UINT32:
        write_number(value.get(&R::GetUInt32, &R::GetRepeatedUInt32));
        break;
      case FieldDescriptor::TYPE_SINT32:
        write_number(value.get(&R::GetInt32, &R::GetRepeatedInt32));
        break;
      case FieldDescriptor::TYPE_UINT64:  // Quoted, since a double may not hold it.
        write_string(std::to_string(value.get(&R::GetUInt64, &R::GetRepeatedUInt64)));
        break;
      case FieldDescriptor::TYPE_DOUBLE:
        write_double(value.get(&R::GetDouble, &R::GetRepeatedDouble));
        break;
      case FieldDescriptor::TYPE_BOOL:
        text_ += value.get(&R::GetBool, &R::GetRepeatedBool) ? "true" : "false";
        break;
      case FieldDescriptor::TYPE_ENUM:
        write_enum(*value.field.enum_type(), value.get(&R::GetEnumValue, &R::GetRepeatedEnumValue));
        break;
      case FieldDescriptor::TYPE_STRING:
        write_string(
            value.field.is_repeated()
                ? value.reflection.GetRepeatedStringReference(value.message, &value.field,
                                                              value.index, &scratch_)
                : value.reflection.GetStringReference(value.message, &value.field, &scratch_));
        break;
      case FieldDescriptor::TYPE_MESSAGE:
        write_message(
            value.field.is_repeated()
                ? value.reflection.GetRepeatedMessage(value.message, &value.field, value.index)
                : value.reflection.GetMessage(value.message, &value.field));
        break;
      default:
        throw std::logic_error("no JSON form for " + std::string(value.field.full_name()));
    }
  }

  template <class Number>
  void write_number(Number number) {
    std::array<char, 32> digits{};
    text_.append(digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr);
  }

  void write_double(double number) {
    if (std::isnan(number)) {
      write_string("NaN");
    } else if (std::isinf(number)) {
      write_string(number > 0 ? "Infinity" : "-Infinity");
    } else {
      write_number(number);
    }
  }

  void write_enum(const google::protobuf::EnumDescriptor &type, int number) {
    if (const auto *known = type.FindValueByNumber(number)) {
      write_string(known->name());
    } else {
      write_number(number);
    }
  }

  // The library decides what is unsafe, and writes it as \xNN or \uNNNN. All of that begins with
  // one of three bytes, or is an ASCII control, so other characters are not worth asking about.
  void write_character(std::string_view character) {
    const auto first = static_cast<unsigned char>(character.front());
    const bool may_be_unsafe =
        first < ' ' || first == 0x7F || first == 0xC2 || first == 0xE2 || first == 0xEF;
    if (std::string safe = may_be_unsafe ? printable(character) : "";
        may_be_unsafe && safe != character) {
      std::ranges::transform(safe, safe.begin(), [](char c) {
        return c >= 'A' && c <= 'F' ? static_cast<char>(c - 'A' + 'a') : c;
      });
      text_.append(safe[1] == 'x' ? "\\u00" : "\\u").append(safe, 2);
    } else {
      text_.append(first == '"' || first == '\\' ? "\\" : "").append(character);
    }
  }

  std::string &text_;
  std::string scratch_;  // for protobuf, should it keep a string in pieces
};
// NOLINTEND(misc-no-recursion)

}  // namespace

void append_json(const google::protobuf::Message &message, std::string &text) {
  JsonWriter(text).write_message(message);
}

void append_json_line(const google::protobuf::Message &message, std::string &text) {
  append_json(message, text);
  text += '\n';
}

void append_json_string(std::string_view string, std::string &text) {
  JsonWriter(text).write_string(string);
}

}  // namespace intarsia::cli
