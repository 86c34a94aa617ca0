#include "bindings/cli/json_input.h"

#include <algorithm>
#include <utility>

#include <google/protobuf/util/json_util.h>

#include "bindings/cli/terminal.h"
#include "intarsia/v1/generate.pb.h"

namespace intarsia::cli {

std::string json_fault(std::string message) {
  message.erase(message.find_last_not_of("\n ^") + 1);
  std::ranges::replace(message, '\n', ' ');
  return message;
}

// A pipeline's lines often have fields of their own, such as an id. But an unknown field may as
// well be a misspelling, so the first is named.
std::string SentenceDecoder::decode(std::string_view json, const std::string &place) {
  const auto refusal = [&](const std::string &cause) {
    return Complaint(
        place,
        R"(this is not a sentence in JSON, such as {"text": "…"} or {"tokens": […], "readings": […]})" +
            cause);
  };
  if (!json.substr(std::min(json.find_first_not_of(" \t"), json.size())).starts_with('{')) {
    throw refusal("");
  }
  const std::string text(json);
  v1::Sentence sentence;
  google::protobuf::util::JsonParseOptions options;
  if (const auto strict = google::protobuf::util::JsonStringToMessage(text, &sentence, options);
      !strict.ok()) {
    const std::string fault = json_fault(std::string(strict.message()));
    options.ignore_unknown_fields = true;
    sentence.Clear();
    const auto lenient = google::protobuf::util::JsonStringToMessage(text, &sentence, options);
    if (!lenient.ok() || (text.find(R"("text")") == std::string::npos &&
                          text.find(R"("tokens")") == std::string::npos)) {
      throw refusal(": " + (lenient.ok() ? fault : json_fault(std::string(lenient.message()))));
    }
    if (!std::exchange(has_warned_, true)) {
      tell(message_line(place, "warning", "unknown fields are ignored, here and below: " + fault));
    }
  }
  return sentence.SerializeAsString();
}

}  // namespace intarsia::cli
