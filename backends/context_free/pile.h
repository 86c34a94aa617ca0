// A growing array for the recognizer's inner loops. Unlike a vector it can push on a condition
// without a branch, and its indices always fit 32 bits.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>

#include "proto/model/budget.h"

namespace intarsia::context_free {

template <class T>
class Pile {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  explicit Pile(Budget &budget) : budget_(budget) {}
  Pile(const Pile &) = delete;
  Pile &operator=(const Pile &) = delete;
  Pile(Pile &&) = delete;
  Pile &operator=(Pile &&) = delete;
  ~Pile() { release(); }

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(end_ - begin_); }
  [[nodiscard]] bool empty() const { return end_ == begin_; }
  [[nodiscard]] T *begin() const { return begin_; }
  [[nodiscard]] T *end() const { return end_; }
  T &operator[](std::size_t index) { return begin_[index]; }
  const T &operator[](std::size_t index) const { return begin_[index]; }

  void clear() { end_ = begin_; }
  T pop() { return *--end_; }
  void push(T value) { push_if(true, value); }

  void push_if(bool wanted, T value) {
    make_room(1);
    *end_ = value;
    end_ += wanted ? 1 : 0;
  }

  void append(std::size_t count, T value) {
    make_room(count);
    end_ = std::fill_n(end_, count, value);
  }

 private:
  static constexpr std::size_t kMinCapacity = 16;
  static constexpr std::size_t kMaxCapacity = std::numeric_limits<std::uint32_t>::max() - 1;

  void make_room(std::size_t count) {
    if (static_cast<std::size_t>(limit_ - end_) < count) [[unlikely]] {
      grow(size() + count);
    }
  }

  [[gnu::noinline]] void grow(std::size_t needed) {
    const std::size_t capacity = std::max(kMinCapacity, needed + needed / 2);
    if (capacity > kMaxCapacity) {
      throw LimitReached(INTARSIA_REASON_MEMORY_LIMIT);
    }
    T *const block = static_cast<T *>(budget_.allocate(capacity * sizeof(T), alignof(T)));
    end_ = std::copy(begin_, end_, block);
    release();
    begin_ = block;
    limit_ = block + capacity;
  }

  void release() {
    if (begin_ != nullptr) {
      budget_.deallocate(begin_, (limit_ - begin_) * sizeof(T), alignof(T));
    }
  }

  Budget &budget_;
  T *begin_ = nullptr;
  T *end_ = nullptr;
  T *limit_ = nullptr;
};

}  // namespace intarsia::context_free
