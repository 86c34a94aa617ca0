// Messages on their way in and out of a shared object.
#pragma once

#include <string>

#include <google/protobuf/arena.h>
#include <google/protobuf/stubs/common.h>

#include "intarsia/intarsia.h"
#include "proto/base/diagnostic.h"
#include "proto/base/input_limits.h"

namespace intarsia {

// Release 30 of protobuf drops CreateMessage. Before 26, Create leaves a message's parts on the
// heap.
template <class T>
T *create_message(google::protobuf::Arena &arena) {
#if GOOGLE_PROTOBUF_VERSION >= 5026000
  return google::protobuf::Arena::Create<T>(&arena);
#else
  return google::protobuf::Arena::CreateMessage<T>(&arena);
#endif
}

// A message on an arena of its own. That is faster than the heap for one with many parts, and
// nothing leaks if memory runs out inside the protobuf runtime.
template <class T>
class Message {
 public:
  Message() : message_(create_message<T>(arena_)) {}

  // Throws a Failure if the bytes are not a T. Unknown fields are kept.
  explicit Message(intarsia_view bytes) : Message() {
    if (bytes.length > kMaxMessageBytes) {
      throw Failure(INTARSIA_TOO_LARGE,
                    "the " + std::string(message_->GetTypeName()) + " is over the limit of " +
                        std::to_string(kMaxMessageBytes / kMebibyte) + " MiB for a message");
    }
    if (bytes.data == nullptr && bytes.length > 0) {
      throw Failure(INTARSIA_INVALID_ARGUMENT, "the " + std::string(message_->GetTypeName()) +
                                                   " has a length but its data is null");
    }
    if (bytes.length > 0 && !message_->ParseFromArray(bytes.data, static_cast<int>(bytes.length))) {
      throw Failure(INTARSIA_BAD_MESSAGE, "the bytes are not an " +
                                              std::string(message_->GetTypeName()) +
                                              " message: they are truncated or malformed");
    }
  }

  [[nodiscard]] std::uint64_t bytes_held() const { return arena_.SpaceAllocated(); }

  T &operator*() { return *message_; }
  T *operator->() { return message_; }
  const T &operator*() const { return *message_; }
  const T *operator->() const { return message_; }

 private:
  google::protobuf::Arena arena_;
  T *message_;
};

// The size of a message's bytes, which it then caches. Throws a Failure if they are too many.
template <class T>
std::size_t checked_size(const T &message) {
  const std::size_t size = message.ByteSizeLong();
  if (size > kMaxMessageBytes) {
    throw Failure(INTARSIA_TOO_LARGE, "the " + std::string(message.GetTypeName()) +
                                          " would be over the limit of " +
                                          std::to_string(kMaxMessageBytes / kMebibyte) +
                                          " MiB for a message; ask for less at a time");
  }
  return size;
}

// Needs room for as many bytes as `checked_size` has just given.
template <class T>
void encode_into(const T &message, char *bytes) {
  (void)message.SerializeWithCachedSizesToArray(reinterpret_cast<std::uint8_t *>(bytes));
}

template <class T>
std::string encode(const T &message) {
  std::string bytes(checked_size(message), '\0');
  encode_into(message, bytes.data());
  return bytes;
}

inline intarsia_view view_of(std::string_view bytes) { return {bytes.data(), bytes.size()}; }

// The place of a v1.Symbol, v1.Rule or v1.Axiom.
template <class T>
Place place_of(const T &written) {
  return {written.line(), written.column()};
}

}  // namespace intarsia
