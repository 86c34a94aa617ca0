// A sentence whose caller has cut it into tokens, or has brought readings along.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "abi/text/splitter.h"
#include "intarsia/intarsia.h"
#include "proto/base/budget.h"

namespace intarsia {

// A v1.Reading whose weight is checked, and whose stretch runs forwards.
struct NamedReading {
  std::uint32_t from;
  std::uint32_t to;
  Extent name;  // in GivenSentence::names
  double log_weight;
};

// Reused from one sentence to the next, to keep its memory.
struct GivenSentence {
  // `split` is INTARSIA_SPLIT_NUL, _MESSAGE or _TAGGED. Throws a Failure, with no place;
  // and for a long sentence, LimitReached.
  void assign(std::string_view bytes, intarsia_split split, Budget &budget);

  // Throws a Failure if a reading ends past so many pieces.
  void check_readings_fit(std::size_t pieces) const;

  std::string text;
  std::vector<Extent> tokens;  // in `text`; if there are none, it is still to be cut
  std::vector<NamedReading> readings;
  std::string names;

 private:
  void assign_message(std::string_view bytes, Budget &budget);
  void join(std::string_view token);
  void locate(std::string_view token);
  void add_reading(std::uint32_t from, std::uint32_t to, std::string_view name, double log_weight);
};

// What is wrong with a word of tagged text, if it is not `word/TAG`.
std::optional<std::string> find_tagging_fault(std::string_view word);

}  // namespace intarsia
