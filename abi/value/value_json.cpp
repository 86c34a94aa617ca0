#include "abi/value/value_json.h"

#include <algorithm>
#include <span>

#include "abi/json/json_writer.h"
#include "abi/text/diagnostic_text.h"
#include "abi/value/number.h"
#include "abi/value/spelt_number.h"

namespace intarsia::value {
namespace {

Value read_scalar(JsonCursor &cursor, ValueStore &store) {
  const std::size_t offset = cursor.offset();
  const auto [text, is_string] = cursor.scalar();
  if (is_string) {
    return store.string(text);
  }
  if (text == "true" || text == "false" || text == "null") {
    return text == "null" ? Value() : Value(text == "true");
  }
  const bool is_numeral = text.find_first_not_of("0123456789+-.eE") == std::string_view::npos;
  const Value number = is_numeral ? spelt_number(text, '.', store) : Value();
  if (number.is_null()) {
    throw BadJson(offset, excerpt(text) + " is no JSON value; put a string in double quotes");
  }
  return number;
}

void write_scalar(const Value &value, std::pmr::string &json, Budget &budget) {
  if (const auto *text = value.as<std::string_view>()) {
    budget.spend(text->size());
    write_json_string(*text, json);
  } else if (value.is_number()) {
    budget.spend(value.as<Fraction>() != nullptr ? 0 : 1 << 12);
    write_number(value, json);
  } else {
    json += value.is_null() ? "null" : value.holds() ? "true" : "false";
  }
}

}  // namespace

Value read_json(JsonCursor &cursor, ValueStore &store) {
  struct Open {
    std::size_t first;  // of its parts
    char closer;
  };
  Vec<Open> open(store.arena());
  Vec<Value> parts(store.arena());
  for (;;) {
    store.budget().spend(8);
    if (cursor.take("[")) {
      open.push_back({parts.size(), ']'});
    } else if (cursor.take("{")) {
      open.push_back({parts.size(), '}'});
    } else {
      parts.push_back(read_scalar(cursor, store));
    }
    for (; !open.empty() && !cursor.has_item(open.back().closer, open.back().first == parts.size());
         open.pop_back()) {
      const std::span own = std::span(parts).subspan(open.back().first);
      const Value whole = open.back().closer == ']' ? Value(store.list(own)) : store.record(own);
      parts.resize(open.back().first);
      parts.push_back(whole);
    }
    if (open.empty()) {
      return parts.back();
    }
    if (open.back().closer == '}') {
      parts.emplace_back(store.string(cursor.key()));
    }
  }
}

void write_json(const Value &value, std::pmr::string &json, Budget &budget) {
  struct Open {
    const Value *next;
    std::uint32_t left;
    bool is_record;
  };
  Vec<Open> above(&budget);
  for (Open open{&value, 1, false};;) {
    const Value &own = *open.next++;
    --open.left;
    budget.spend(8);
    if (own.as<List>() == nullptr && own.as<Record>() == nullptr) {
      write_scalar(own, json, budget);
    } else {
      const bool is_record = own.as<Record>() != nullptr;
      const Parts parts = is_record ? Parts(*own.as<Record>()) : Parts(*own.as<List>());
      json += is_record ? '{' : '[';
      above.push_back(open);
      open = {parts.data, parts.count, is_record};
      if (parts.count > 0) {
        continue;
      }
    }
    for (; open.left == 0 && !above.empty(); open = above.back(), above.pop_back()) {
      json += open.is_record ? '}' : ']';
    }
    if (open.left == 0) {
      return;
    }
    json += open.is_record && open.left % 2 == 1 ? ':' : ',';
  }
}

}  // namespace intarsia::value
