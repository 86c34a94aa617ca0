// A list while it is being read. Every source feeds this one builder, which refuses what cannot be
// an entry and warns of entries that contradict each other.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "abi/json/json_cursor.h"
#include "abi/scan/entry_list.h"
#include "proto/base/diagnostic.h"

namespace intarsia {

struct BuiltList {
  std::shared_ptr<const EntryList> entries;
  std::vector<Diagnostic> warnings;
};

// An entry's position is its line in a file, or else its number from 1.
class ListBuilder {
 public:
  enum class Source : std::uint8_t { kFile, kMemory };

  ListBuilder(Source source, std::string file, Budget &budget);

  // Gives the entry the cursor's next value, which lasts until the next call. Throws BadJson.
  void take_value(JsonCursor &cursor, Entry &entry);

  // Drops the white space around the text. Throws a Failure if it cannot be an entry.
  void add(Entry entry, std::uint64_t position);

  void warn(std::uint64_t position, v1::Code code, const std::string &message);
  [[noreturn]] void fail(std::uint64_t position, const std::string &message,
                         intarsia_status status = INTARSIA_BAD_INPUT) const;

  BuiltList finish() &&;

 private:
  [[nodiscard]] Diagnostic at(std::uint64_t position, const std::string &message) const;
  void warn_of_rivals(Symbols numbers);

  Source source_;
  std::string file_;
  Budget &budget_;
  std::shared_ptr<EntryList> entries_ = std::make_shared<EntryList>();
  Vec<std::uint32_t> positions_;  // by entry
  std::size_t bytes_ = 0;
  std::pmr::string value_;
  std::vector<Diagnostic> warnings_;
};

// Valid UTF-8 without the white space at its ends.
std::string_view without_outer_space(std::string_view text);

}  // namespace intarsia
