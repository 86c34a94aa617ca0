// Messages on their way in and out of a shared object.
#pragma once

#include <functional>
#include <string>

#include <google/protobuf/arena.h>
#include <google/protobuf/message_lite.h>
#include <google/protobuf/stubs/common.h>

#include "intarsia/intarsia.h"
#include "proto/base/budget.h"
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

// Fills an empty message, and spends the work. Throws a Failure if the bytes are no such message.
// Many bytes are decoded a slice at a time, with a look at the clock between two. `after_slice` is
// called when each is in the message, and may take fields out.
void decode_message(intarsia_view bytes, google::protobuf::MessageLite &message, Budget &budget,
                    const std::function<void()> &after_slice = {});

// Throws a Failure if so many bytes are too many for such a message.
void check_encoded_size(const google::protobuf::MessageLite &message, std::size_t size);

// A message on an arena of its own. That is faster than the heap for one with many parts, and
// nothing leaks if memory runs out inside the protobuf runtime.
template <class T>
class Message {
 public:
  Message() : message_(create_message<T>(arena_)) {}

  // Throws a Failure if the bytes are not a T. Unknown fields are kept.
  explicit Message(intarsia_view bytes) : Message() {
    Budget unlimited;
    decode_message(bytes, *message_, unlimited);
  }

  // The same for bytes that may be many.
  Message(intarsia_view bytes, Budget &budget) : Message() {
    decode_message(bytes, *message_, budget);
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
  check_encoded_size(message, size);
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
