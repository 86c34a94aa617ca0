#include "proto/base/wire.h"

#include <cstdint>
#include <string_view>

#include <google/protobuf/io/coded_stream.h>

#include "proto/base/skim.h"

namespace intarsia {
namespace {

using google::protobuf::MessageLite;

constexpr std::size_t kSliceBytes = kMebibyte;

std::string the_message(const MessageLite &message) {
  return "the " + std::string(message.GetTypeName());
}

std::string message_limit() {
  return "the limit of " + std::to_string(kMaxMessageBytes / kMebibyte) + " MiB for a message";
}

// Whole fields up to kSliceBytes or just past that. If they are malformed before it, all the bytes.
std::string_view first_slice(std::string_view bytes) {
  std::size_t size = 0;
  if (bytes.size() > kSliceBytes) {
    skim_fields(bytes, [&](int /*number*/, std::string_view field) {
      size += field.size();
      return size < kSliceBytes;
    });
  }
  return size < kSliceBytes ? bytes : bytes.substr(0, size);
}

void merge_slice(std::string_view bytes, MessageLite &message) {
  google::protobuf::io::CodedInputStream input(reinterpret_cast<const std::uint8_t *>(bytes.data()),
                                               static_cast<int>(bytes.size()));
  if (!message.MergeFromCodedStream(&input) || !input.ConsumedEntireMessage()) {
    throw Failure(INTARSIA_BAD_MESSAGE, "the bytes are not an " +
                                            std::string(message.GetTypeName()) +
                                            " message: they are truncated or malformed");
  }
}

}  // namespace

// Messages end to end read as one, so a slice is any run of whole fields.
void decode_message(intarsia_view bytes, MessageLite &message, Budget &budget,
                    const std::function<void()> &after_slice) {
  if (bytes.length > kMaxMessageBytes) {
    throw Failure(INTARSIA_TOO_LARGE, the_message(message) + " is over " + message_limit());
  }
  if (bytes.data == nullptr && bytes.length > 0) {
    throw Failure(INTARSIA_INVALID_ARGUMENT,
                  the_message(message) + " has a length but its data is null");
  }
  for (std::string_view rest = skimmable(bytes); !rest.empty();) {
    const std::string_view slice = first_slice(rest);
    rest.remove_prefix(slice.size());
    merge_slice(slice, message);
    if (after_slice) {
      after_slice();
    }
    if (!rest.empty()) {
      budget.check();
    }
  }
}

void check_encoded_size(const MessageLite &message, std::size_t size) {
  if (size > kMaxMessageBytes) {
    throw Failure(INTARSIA_TOO_LARGE, the_message(message) + " would be over " + message_limit() +
                                          "; ask for less at a time");
  }
}

}  // namespace intarsia
