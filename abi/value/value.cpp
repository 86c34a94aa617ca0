#include "abi/value/value.h"

#include <algorithm>
#include <utility>

#include "abi/value/number.h"
#include "proto/base/input_limits.h"

namespace intarsia::value {
namespace {

const Parts *parts_of(const Value &value) {
  return value.as<List>() != nullptr ? static_cast<const Parts *>(value.as<List>())
                                     : value.as<Record>();
}

std::size_t bytes_of(const Value &value) {
  constexpr std::size_t kDigitsPerWord = 20;
  if (const Parts *parts = parts_of(value)) {
    return 2 + std::size_t{parts->bytes};
  }
  if (const auto *big = value.as<const BigFraction *>()) {
    return kDigitsPerWord * (*big)->numerator.size();
  }
  return value.as<std::string_view>() != nullptr ? 2 + value.as<std::string_view>()->size() : 4;
}

std::uint32_t within_limit(std::size_t bytes) {
  if (bytes > kMaxValueBytes) {
    throw LimitReached(INTARSIA_REASON_VALUE_LIMIT);
  }
  return static_cast<std::uint32_t>(bytes);
}

// Containers count as equal here if they are of one kind and size.
bool are_alike(const Value &a, const Value &b, Budget &budget) {
  if (a.is_number() && b.is_number()) {
    return compare(a, b, budget) == 0;
  }
  if (a.index() != b.index()) {
    return false;
  }
  if (const auto *text = a.as<std::string_view>()) {
    budget.spend(text->size() / 8);
    return *text == *b.as<std::string_view>();
  }
  return parts_of(a) != nullptr ? parts_of(a)->count == parts_of(b)->count : a.holds() == b.holds();
}

}  // namespace

std::string_view Value::kind() const {
  constexpr std::array<std::string_view, 7> kKinds{
      "null", "a truth value", "a number", "a number", "a string", "a list", "a record"};
  return kKinds[index()];
}

// Of two equal keys the last counts, as it does for readers of JSON.
const Value *find_key(Record record, std::string_view key, Budget &budget) {
  budget.spend(record.count);
  for (std::size_t index = record.count; index > 0; index -= 2) {
    if (*record.data[index - 2].as<std::string_view>() == key) {
      return &record.data[index - 1];
    }
  }
  return nullptr;
}

bool are_equal(const Value &a, const Value &b, Budget &budget) {
  Vec<std::pair<const Value *, const Value *>> open(&budget);
  for (auto pair = std::pair(&a, &b);; pair = open.back(), open.pop_back()) {
    const auto [left, right] = pair;
    budget.spend(4);
    if (right == nullptr || !are_alike(*left, *right, budget)) {
      return false;
    }
    if (const List *list = left->as<List>()) {
      for (std::uint32_t index = 0; index < list->count; ++index) {
        open.emplace_back(&list->data[index], &right->as<List>()->data[index]);
      }
    } else if (const Record *record = left->as<Record>()) {
      for (std::uint32_t index = 0; index < record->count; index += 2) {
        const std::string_view key = *record->data[index].as<std::string_view>();
        open.emplace_back(&record->data[index + 1], find_key(*right->as<Record>(), key, budget));
      }
    }
    if (open.empty()) {
      return true;
    }
  }
}

std::string_view ValueStore::string(std::string_view text) {
  within_limit(text.size());
  return {copy(std::span(text)).data(), text.size()};
}

Parts ValueStore::parts(std::span<const Value> items) {
  budget_.spend(items.size());
  std::size_t bytes = 0;
  for (const Value &item : items) {
    bytes += 1 + bytes_of(item);
  }
  const std::uint32_t checked = within_limit(bytes);
  return {copy(items).data(), static_cast<std::uint32_t>(items.size()), checked};
}

std::string_view ValueStore::joined(std::string_view a, std::string_view b) {
  const std::size_t size = within_limit(a.size() + b.size());
  return {join<char>(a, b), size};
}

List ValueStore::joined(List a, List b) {
  const std::uint32_t bytes = within_limit(std::size_t{a.bytes} + b.bytes);
  return {{join(a.all(), b.all()), a.count + b.count, bytes}};
}

// No value covers a room, so to write there changes none.
template <class T>
const T *ValueStore::join(std::span<const T> a, std::span<const T> b) {
  constexpr std::size_t kFew = 16;
  enum Side : std::uint8_t { kBefore, kAfter };
  const std::size_t count = a.size() + b.size();
  const auto room = [&](const T *at, Side side) -> std::uint32_t & {
    FlatMap &rooms = rooms_ ? *rooms_ : rooms_.emplace(budget_);
    return rooms.try_emplace(2 * reinterpret_cast<std::uintptr_t>(at) + side, 0).first;
  };
  const auto takes = [&](const T *edge, Side side, std::span<const T> more) {
    if (count <= kFew || more.empty() || room(edge, side) < more.size()) {
      return false;
    }
    budget_.spend(more.size_bytes() / 8);
    const auto left = static_cast<std::uint32_t>(std::exchange(room(edge, side), 0) - more.size());
    T *const first = const_cast<T *>(side == kAfter ? edge : edge - more.size());
    T *const last = std::uninitialized_copy(more.begin(), more.end(), first);
    room(side == kAfter ? last : first, side) = left;
    return true;
  };
  if (a.empty() || b.empty()) {
    return a.empty() ? b.data() : a.data();
  }
  if (takes(a.data() + a.size(), kAfter, b)) {
    return a.data();
  }
  if (takes(b.data(), kBefore, a)) {
    return b.data() - a.size();
  }
  const auto spare = static_cast<std::uint32_t>(count <= kFew ? 0 : count / 2);
  budget_.spend(count * sizeof(T) / 8);
  T *const first =
      static_cast<T *>(arena_.allocate((count + 2 * spare) * sizeof(T), alignof(T))) + spare;
  std::uninitialized_copy(b.begin(), b.end(), std::uninitialized_copy(a.begin(), a.end(), first));
  if (spare > 0) {
    room(first, kBefore) = spare;
    room(first + count, kAfter) = spare;
  }
  return first;
}

}  // namespace intarsia::value
