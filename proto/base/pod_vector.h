// A growing array for inner loops. Unlike a vector, it can make room before a loop
// and then take values with no branch at all, and its indices always fit 32 bits.
#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>

#include "proto/base/budget.h"

namespace intarsia {

template <class T>
class PodVector {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  explicit PodVector(Budget &budget) : budget_(budget) {}
  PodVector(const PodVector &) = delete;
  PodVector &operator=(const PodVector &) = delete;
  PodVector(PodVector &&) = delete;
  PodVector &operator=(PodVector &&) = delete;
  ~PodVector() { release(); }

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(size_); }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] T *begin() const { return data_; }
  [[nodiscard]] T *end() const { return data_ + size_; }
  T &operator[](std::size_t index) { return data_[index]; }
  const T &operator[](std::size_t index) const { return data_[index]; }
  T &back() { return data_[size_ - 1]; }

  void clear() { size_ = 0; }
  T pop() { return data_[--size_]; }

  void push(T value) {
    make_room(1);
    put(value);
  }

  void append(std::size_t count, T value) {
    make_room(count);
    std::fill_n(end(), count, value);
    size_ += count;
  }

  void assign(std::size_t count, T value) {
    clear();
    append(count, value);
  }

  // Allows `count` calls of `put` or `put_if`.
  void make_room(std::size_t count) {
    if (size_ + count > capacity_) [[unlikely]] {
      grow(size_ + count);
    }
  }

  // Takes in the values that were written into that room directly, up to `end`.
  void extend_to(const T *end) { size_ = end - data_; }

  void put(T value) { put_if(true, value); }

  void put_if(bool wanted, T value) {
    assert(size_ < capacity_);
    data_[size_] = value;
    size_ += static_cast<std::size_t>(wanted);
  }

 private:
  static constexpr std::size_t kMinCapacity = 16;
  static constexpr std::size_t kMaxCapacity = std::numeric_limits<std::uint32_t>::max() - 1;

  [[gnu::cold, gnu::noinline]] void grow(std::size_t needed) {
    const std::size_t capacity = std::max(kMinCapacity, needed + needed / 2);
    if (capacity > kMaxCapacity) {
      throw LimitReached(INTARSIA_REASON_MEMORY_LIMIT);
    }
    T *const data = static_cast<T *>(budget_.allocate(capacity * sizeof(T), alignof(T)));
    std::copy(begin(), end(), data);
    release();
    data_ = data;
    capacity_ = capacity;
  }

  void release() {
    if (data_ != nullptr) {
      budget_.deallocate(data_, capacity_ * sizeof(T), alignof(T));
    }
  }

  Budget &budget_;
  T *data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace intarsia
