// Between protobuf JSON and the bytes of a message, by a table of its fields.
#pragma once

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "proto/base/budget.h"

namespace intarsia {

struct JsonField {
  enum class Type : std::uint8_t { kBool, kUint32, kDouble, kString, kEnum, kMessage };

  std::string_view name;  // as in the .proto file; its lowerCamelCase form is taken too
  int number;
  Type type;
  bool is_repeated = false;
  const JsonField *fields = nullptr;  // of a message, which holds no further message
  std::size_t field_count = 0;
  std::span<const std::string_view> names;  // of an enum's values, from 0
};

constexpr JsonField repeated(JsonField field) {
  field.is_repeated = true;
  return field;
}

constexpr JsonField message_field(std::string_view name, int number,
                                  std::span<const JsonField> fields) {
  return {name, number, JsonField::Type::kMessage, false, fields.data(), fields.size()};
}

struct JsonMessage {
  struct Unknown {
    std::size_t offset;
    std::string name;  // as a message quotes it
  };

  std::pmr::string bytes;
  std::bitset<16> has_field;       // by number: whether it is named, be it as null
  std::optional<Unknown> unknown;  // the first field that is not in the table; all are left out
};

// Throws BadJson.
JsonMessage message_from_json(std::string_view text, std::span<const JsonField> fields,
                              Budget &budget);

// The bytes are as protobuf writes them, and hold only finite numbers and named values of enums.
// The table is in order of number, and a field that it lacks must come after those that it has.
std::pmr::string message_to_json(std::string_view bytes, std::span<const JsonField> fields,
                                 Budget &budget);

}  // namespace intarsia
