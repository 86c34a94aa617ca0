// Messages that the user writes in JSON.
#pragma once

#include <string>
#include <string_view>

namespace intarsia::cli {

// Protobuf's complaint, on one line.
std::string json_fault(std::string message);

// A v1.Sentence from its JSON form. Throws a Complaint at that place.
std::string sentence_from_json(std::string_view json, const std::string &place);

}  // namespace intarsia::cli
