// A pass over the fields of an encoded message, without decoding them.
#pragma once

#include <cstdint>
#include <string_view>

#include <google/protobuf/io/coded_stream.h>
#include <google/protobuf/wire_format_lite.h>

#include "intarsia/intarsia.h"
#include "proto/base/input_limits.h"

namespace intarsia {

// Empty for bytes that Message refuses unread.
inline std::string_view skimmable(intarsia_view bytes) {
  return bytes.data == nullptr || bytes.length > kMaxMessageBytes
             ? ""
             : std::string_view(bytes.data, bytes.length);
}

// Calls `visit(number, field)` for each field, with its tag, while that gives true and the message
// is well formed.
template <class Visit>
void skim_fields(std::string_view bytes, Visit visit) {
  using Wire = google::protobuf::internal::WireFormatLite;
  google::protobuf::io::CodedInputStream input(reinterpret_cast<const std::uint8_t *>(bytes.data()),
                                               static_cast<int>(bytes.size()));
  std::size_t begin = 0;
  for (std::uint32_t tag = 0; (tag = input.ReadTag()) != 0 && Wire::SkipField(&input, tag);) {
    const auto end = static_cast<std::size_t>(input.CurrentPosition());
    if (!visit(Wire::GetTagFieldNumber(tag), std::string_view(bytes.data() + begin, end - begin))) {
      return;
    }
    begin = end;
  }
}

}  // namespace intarsia
