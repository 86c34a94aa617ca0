#include "bindings/cli/json_input.h"

#include <algorithm>

#include <google/protobuf/util/json_util.h>

#include "bindings/cli/terminal.h"
#include "intarsia/v1/generate.pb.h"

namespace intarsia::cli {

std::string json_fault(std::string message) {
  message.erase(message.find_last_not_of("\n ^") + 1);
  std::ranges::replace(message, '\n', ' ');
  return message;
}

// A field that is misspelt is refused, since a sentence without its readings is another sentence.
std::string sentence_from_json(std::string_view json, const std::string &place) {
  v1::Sentence sentence;
  const bool is_object =
      json.substr(std::min(json.find_first_not_of(" \t"), json.size())).starts_with('{');
  const auto status = google::protobuf::util::JsonStringToMessage(std::string(json), &sentence);
  if (!is_object || !status.ok()) {
    throw Complaint(
        place,
        R"(this is not a sentence in JSON, such as {"text": "…"} or {"tokens": […], "readings": […]})" +
            (is_object ? ": " + json_fault(std::string(status.message())) : ""));
  }
  return sentence.SerializeAsString();
}

}  // namespace intarsia::cli
