// Output that grows up to a ceiling, and then becomes the caller's buffer without a copy.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <string_view>

#include "intarsia/intarsia.h"

namespace intarsia::render {

class Page {
 public:
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::string_view text() const { return {bytes_.get(), size_}; }

  // To write more than so many further bytes throws LimitReached.
  void allow(std::uint64_t bytes);

  // Raises that ceiling.
  void allow_also(std::size_t bytes) {
    allow(ceiling_ - size_ + std::min(bytes, SIZE_MAX - ceiling_));
  }

  // Says that about so many more bytes will come.
  void expect(std::size_t bytes);

  // Where the next `count` bytes go, until `advance` says how far they went.
  char *room(std::size_t count) {
    if (count > usable_ - size_) [[unlikely]] {
      grow(count);
    }
    return bytes_.get() + size_;
  }
  void advance(const char *end) { size_ = end - bytes_.get(); }

  void operator+=(char byte) {
    *room(1) = byte;
    ++size_;
  }
  void operator+=(std::string_view text) {
    if (!text.empty()) {
      std::memcpy(room(text.size()), text.data(), text.size());
      size_ += text.size();
    }
  }

  void cut_to(std::size_t size) { size_ = size; }

  // For intarsia_buffer_free.
  intarsia_buffer release();

 private:
  void grow(std::size_t count);
  void reserve(std::size_t capacity);

  std::unique_ptr<char[]> bytes_;  // NOLINT(*-avoid-c-arrays): a buffer is freed with delete[]
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
  std::size_t ceiling_ = SIZE_MAX;
  std::size_t usable_ = 0;  // the lesser of those two
};

}  // namespace intarsia::render
