// What a node of a tree stands for: JSON, with exact fractions for numbers.
//
// A value is small and immutable, and points into the sentence, the grammar, a list or a
// ValueStore. Parts are shared and never freed one by one, so nothing here recurses, however deep a
// value is.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <memory_resource>
#include <optional>
#include <span>
#include <string_view>
#include <variant>

#include "proto/base/budget.h"
#include "proto/base/flat_map.h"

namespace intarsia::value {

struct Value;

struct Null {};

// In lowest terms, with a positive denominator.
struct Fraction {
  std::int64_t numerator = 0;
  std::int64_t denominator = 1;
};

// Likewise, and only for a number that no Fraction can hold.
struct BigFraction {
  bool is_negative;
  std::span<const std::uint64_t> numerator;  // highest word first
  std::span<const std::uint64_t> denominator;
};

struct Parts {
  const Value *data = nullptr;
  std::uint32_t count = 0;
  std::uint32_t bytes = 0;  // about those of its JSON, in which a shared part stands each time

  [[nodiscard]] std::span<const Value> all() const;
};

struct List : Parts {};
struct Record : Parts {};  // each key, and then its value

struct Value
    : std::variant<Null, bool, Fraction, const BigFraction *, std::string_view, List, Record> {
  using variant::variant;

  template <class Kind>
  [[nodiscard]] const Kind *as() const {
    return std::get_if<Kind>(this);
  }

  [[nodiscard]] bool is_null() const { return as<Null>() != nullptr; }
  [[nodiscard]] bool is_number() const {
    return as<Fraction>() != nullptr || as<const BigFraction *>() != nullptr;
  }

  // All but null and false do.
  [[nodiscard]] bool holds() const { return as<bool>() != nullptr ? *as<bool>() : !is_null(); }

  // As a message names it, such as "a string".
  [[nodiscard]] std::string_view kind() const;
};

inline std::span<const Value> Parts::all() const { return {data, count}; }

// Null if it has no such key.
const Value *find_key(Record record, std::string_view key, Budget &budget);

bool are_equal(const Value &a, const Value &b, Budget &budget);

// The memory of the values of one piece of work. Whatever makes one throws LimitReached if it would
// pass kMaxValueBytes.
class ValueStore {
 public:
  explicit ValueStore(Budget &budget)
      : budget_(budget), arena_(first_block_.data(), first_block_.size(), &budget) {}

  [[nodiscard]] Budget &budget() { return budget_; }
  [[nodiscard]] std::pmr::memory_resource *arena() { return &arena_; }

  template <class T>
  std::span<const T> copy(std::span<const T> items) {
    T *const data = static_cast<T *>(arena_.allocate(items.size_bytes(), alignof(T)));
    return {data, std::uninitialized_copy(items.begin(), items.end(), data)};
  }

  std::string_view string(std::string_view text);
  List list(std::span<const Value> items) { return {parts(items)}; }
  Record record(std::span<const Value> keys_and_values) { return {parts(keys_and_values)}; }

  // A recursive rule adds to its list or string again and again, at either end. These leave room
  // for that, so that it takes linear time in all.
  std::string_view joined(std::string_view a, std::string_view b);
  List joined(List a, List b);

 private:
  Parts parts(std::span<const Value> items);
  template <class T>
  const T *join(std::span<const T> a, std::span<const T> b);

  Budget &budget_;
  alignas(Value) std::array<std::byte, 4096> first_block_;
  std::pmr::monotonic_buffer_resource arena_;
  std::optional<FlatMap> rooms_;  // the free items after or before an address
};

}  // namespace intarsia::value
