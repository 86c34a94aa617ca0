#include "abi/json/json_message.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <utility>

#include <google/protobuf/io/coded_stream.h>
#include <google/protobuf/wire_format_lite.h>

#include "abi/json/json_cursor.h"
#include "abi/json/json_writer.h"
#include "abi/text/diagnostic_text.h"

namespace intarsia {
namespace {

using Wire = google::protobuf::internal::WireFormatLite;
using FieldType = JsonField::Type;

// A key is the field's name, as it is or in camel case.
bool is_key_of(std::string_view key, std::string_view name) {
  if (key == name) {
    return true;
  }
  for (std::size_t joint = name.find('_'); joint != std::string_view::npos;
       joint = name.find('_')) {
    if (key.size() <= joint || !key.starts_with(name.substr(0, joint)) ||
        key[joint] != name[joint + 1] - 'a' + 'A') {
      return false;
    }
    key.remove_prefix(joint + 1);
    name.remove_prefix(joint + 2);
  }
  return key == name;
}

template <class Number>
std::optional<Number> json_number(std::string_view text) {
  Number value = 0;
  const auto [stop, error] = std::from_chars(text.begin(), text.end(), value);
  return error == std::errc() && stop == text.end() ? std::optional(value) : std::nullopt;
}

// A whole number may also be written as 1.0 or 1e3.
std::optional<std::uint32_t> json_uint32(std::string_view text) {
  if (const auto plain = json_number<std::uint32_t>(text)) {
    return plain;
  }
  const double value = json_number<double>(text).value_or(-1);
  return value >= 0 && value <= UINT32_MAX && value == std::floor(value)
             ? std::optional(static_cast<std::uint32_t>(value))
             : std::nullopt;
}

// The value of a bool, a number or an enum. Any of them may stand in quotes.
std::optional<std::uint32_t> json_varint(const JsonField &field, std::string_view text) {
  constexpr std::array<std::string_view, 2> kTruths = {"false", "true"};
  const std::span<const std::string_view> names =
      field.type == FieldType::kBool ? kTruths : field.names;
  if (const auto named = std::ranges::find(names, text); named != names.end()) {
    return static_cast<std::uint32_t>(named - names.begin());
  }
  return field.type == FieldType::kBool ? std::nullopt : json_uint32(text);
}

std::string describe_values(const JsonField &field) {
  switch (field.type) {
    case FieldType::kBool:
      return "true or false";
    case FieldType::kUint32:
      return "a whole number from 0 to " + std::to_string(UINT32_MAX);
    case FieldType::kDouble:
      return "a number";
    case FieldType::kString:
      return "a string";
    case FieldType::kMessage:
      return "an object";
    default:
      std::string list = "one of";
      for (const std::string_view name : field.names) {
        list.append(name == field.names.front() ? " " : ", ").append(name);
      }
      return list;
  }
}

// Appends a tag, and the number or the length that follows it.
void append_head(int number, Wire::WireType type, std::uint64_t value, std::pmr::string &out) {
  using Coded = google::protobuf::io::CodedOutputStream;
  std::array<std::uint8_t, 16> head{};
  std::uint8_t *end = Wire::WriteTagToArray(number, type, head.data());
  end = type == Wire::WIRETYPE_FIXED64 ? Coded::WriteLittleEndian64ToArray(value, end)
                                       : Coded::WriteVarint64ToArray(value, end);
  out.append(reinterpret_cast<const char *>(head.data()), end - head.data());
}

void append_delimited(int number, std::string_view bytes, std::pmr::string &out) {
  append_head(number, Wire::WIRETYPE_LENGTH_DELIMITED, bytes.size(), out);
  out += bytes;
}

// Gives false if the field cannot have that value.
bool append_scalar(const JsonField &field, JsonScalar scalar, std::pmr::string &out) {
  if (field.type == FieldType::kString && scalar.is_string) {
    append_delimited(field.number, scalar.text, out);
    return true;
  }
  if (field.type == FieldType::kString || field.type == FieldType::kMessage) {
    return false;
  }
  if (field.type == FieldType::kDouble) {
    const std::optional<double> value = json_number<double>(scalar.text);
    append_head(field.number, Wire::WIRETYPE_FIXED64,
                std::bit_cast<std::uint64_t>(value.value_or(0)), out);
    return value.has_value();
  }
  const std::optional<std::uint32_t> value = json_varint(field, scalar.text);
  append_head(field.number, Wire::WIRETYPE_VARINT, value.value_or(0), out);
  return value.has_value();
}

class JsonTranscoder {
 public:
  JsonTranscoder(std::string_view text, Budget &budget)
      : cursor_(text, budget), message_{std::pmr::string(&budget)}, part_(&budget) {}

  JsonMessage run(std::span<const JsonField> fields) && {
    if (!cursor_.take("{")) {
      throw BadJson(cursor_.offset(), "expected an object");
    }
    read_object(fields, [&](const JsonField &field) {
      message_.has_field.set(field.number);
      read_values(field, [&] { read_part_or_scalar(field); });
    });
    cursor_.expect_end();
    return std::move(message_);
  }

 private:
  // Calls `read(field)` at the value of each known field.
  template <class Read>
  void read_object(std::span<const JsonField> fields, Read read) {
    for (bool is_first = true; cursor_.has_item('}', is_first); is_first = false) {
      const std::size_t offset = cursor_.offset();
      const std::string_view key = cursor_.key();
      const auto field = std::ranges::find_if(
          fields, [&](const JsonField &known) { return is_key_of(key, known.name); });
      if (field == fields.end()) {
        if (!message_.unknown) {
          message_.unknown = {offset, excerpt(key)};
        }
        cursor_.skip_value();
      } else {
        read(*field);
      }
    }
  }

  // Calls `read()` at each value. A null stands for none, and one alone for a list of one.
  template <class Read>
  void read_values(const JsonField &field, Read read) {
    if (cursor_.take("null")) {
      return;
    }
    if (!field.is_repeated || !cursor_.take("[")) {
      read();
      return;
    }
    for (bool is_first = true; cursor_.has_item(']', is_first); is_first = false) {
      read();
    }
  }

  void read_part_or_scalar(const JsonField &field) {
    if (field.type != FieldType::kMessage || !cursor_.take("{")) {
      read_scalar(field, message_.bytes);
      return;
    }
    part_.clear();
    read_object({field.fields, field.field_count}, [&](const JsonField &inner) {
      read_values(inner, [&] { read_scalar(inner, part_); });
    });
    append_delimited(field.number, part_, message_.bytes);
  }

  void read_scalar(const JsonField &field, std::pmr::string &out) {
    const std::size_t offset = cursor_.offset();
    if (cursor_.is_at_container() || !append_scalar(field, cursor_.scalar(), out)) {
      throw BadJson(offset, (field.is_repeated ? "each item of `" : "`") + std::string(field.name) +
                                "` must be " + describe_values(field));
    }
  }

  JsonCursor cursor_;
  JsonMessage message_;
  std::pmr::string part_;  // the inner message being read, whose size must go before it
};

// It recurses on the nesting of message types, which is fixed and shallow.
// NOLINTBEGIN(misc-no-recursion)
class JsonPrinter {
 public:
  JsonPrinter(std::string_view bytes, std::pmr::string &text, Budget &budget)
      : bytes_(bytes),
        input_(reinterpret_cast<const std::uint8_t *>(bytes.data()),
               static_cast<int>(bytes.size())),
        json_(text),
        budget_(budget) {}

  void print_message(std::span<const JsonField> fields) {
    json_.open('{');
    std::uint32_t tag = input_.ReadTag();
    for (const JsonField &field : fields) {
      if (tag != tag_of(field)) {
        continue;
      }
      json_.key(field.name);
      if (!field.is_repeated) {
        print_value(field);
        tag = input_.ReadTag();
        continue;
      }
      json_.open('[');
      for (; tag == tag_of(field); tag = input_.ReadTag()) {
        print_items(field);
      }
      json_.close(']');
    }
    json_.close('}');
  }

 private:
  static constexpr std::size_t kWorkPerValue = 16;

  static bool is_delimited(const JsonField &field) {
    return field.type == FieldType::kString || field.type == FieldType::kMessage;
  }

  static std::uint32_t tag_of(const JsonField &field) {
    return Wire::MakeTag(field.number, field.is_repeated || is_delimited(field)
                                           ? Wire::WIRETYPE_LENGTH_DELIMITED
                                       : field.type == FieldType::kDouble ? Wire::WIRETYPE_FIXED64
                                                                          : Wire::WIRETYPE_VARINT);
  }

  // Calls `print` with the input held to the length that comes next, and passes over what it
  // leaves.
  template <class Print>
  void within_length(Print print) {
    const auto outer = input_.ReadLengthAndPushLimit();
    print();
    (void)input_.Skip(input_.BytesUntilLimit());
    input_.PopLimit(outer);
  }

  // Numbers are packed under one tag, and every other item has a tag of its own.
  void print_items(const JsonField &field) {
    if (is_delimited(field)) {
      json_.item();
      print_value(field);
      return;
    }
    within_length([&] {
      while (input_.BytesUntilLimit() > 0) {
        json_.item();
        print_value(field);
      }
    });
  }

  void print_value(const JsonField &field) {
    budget_.spend(kWorkPerValue);
    std::uint64_t value = 0;
    if (field.type == FieldType::kMessage) {
      within_length([&] { print_message({field.fields, field.field_count}); });
    } else if (field.type == FieldType::kString) {
      within_length(
          [&] { json_.string(bytes_.substr(input_.CurrentPosition(), input_.BytesUntilLimit())); });
    } else if (field.type == FieldType::kDouble) {
      (void)input_.ReadLittleEndian64(&value);
      json_.number(std::bit_cast<double>(value));
    } else if ((void)input_.ReadVarint64(&value); field.type == FieldType::kEnum) {
      json_.string(field.names[value]);
    } else if (field.type == FieldType::kBool) {
      json_.boolean(value != 0);
    } else {
      json_.number(value);
    }
  }

  std::string_view bytes_;
  google::protobuf::io::CodedInputStream input_;
  JsonWriter<std::pmr::string, JsonLayout::kIndented> json_;
  Budget &budget_;
};
// NOLINTEND(misc-no-recursion)

}  // namespace

JsonMessage message_from_json(std::string_view text, std::span<const JsonField> fields,
                              Budget &budget) {
  return JsonTranscoder(text, budget).run(fields);
}

std::pmr::string message_to_json(std::string_view bytes, std::span<const JsonField> fields,
                                 Budget &budget) {
  std::pmr::string text(&budget);
  JsonPrinter(bytes, text, budget).print_message(fields);
  text += '\n';
  return text;
}

}  // namespace intarsia
