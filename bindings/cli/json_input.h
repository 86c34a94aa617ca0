// Messages that the user writes in JSON.
#pragma once

#include <string>
#include <string_view>

namespace intarsia::cli {

// Protobuf's complaint, on one line.
std::string json_fault(std::string message);

// Turns sentences from JSON into v1.Sentence bytes.
class SentenceDecoder {
 public:
  // Throws a Complaint at that place.
  std::string decode(std::string_view json, const std::string &place);

 private:
  bool has_warned_ = false;
};

}  // namespace intarsia::cli
