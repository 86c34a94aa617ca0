#include "abi/input/sentence_json.h"

#include <array>
#include <utility>

#include "abi/json/json_cursor.h"
#include "abi/json/json_message.h"
#include "abi/text/line_reader.h"
#include "intarsia/v1/diagnostic.pb.h"
#include "intarsia/v1/generate.pb.h"

namespace intarsia {
namespace {

constexpr auto kReadingFields = std::to_array<JsonField>({
    {"from", v1::Reading::kFromFieldNumber, JsonField::Type::kUint32},
    {"to", v1::Reading::kToFieldNumber, JsonField::Type::kUint32},
    {"name", v1::Reading::kNameFieldNumber, JsonField::Type::kString},
    {"weight", v1::Reading::kWeightFieldNumber, JsonField::Type::kDouble},
    {"given", v1::Reading::kGivenFieldNumber, JsonField::Type::kBool},
});

constexpr auto kSentenceFields = std::to_array<JsonField>({
    repeated({"tokens", v1::Sentence::kTokensFieldNumber, JsonField::Type::kString}),
    {"text", v1::Sentence::kTextFieldNumber, JsonField::Type::kString},
    repeated(message_field("readings", v1::Sentence::kReadingsFieldNumber, kReadingFields)),
});

}  // namespace

// A pipeline's lines often have fields of their own, such as an id. But an unknown field may as
// well be a misspelling, so it is named, and it is an error where it leaves the sentence empty.
JsonSentence sentence_from_json(std::string_view text, Budget &budget) {
  try {
    JsonMessage message = message_from_json(text, kSentenceFields, budget);
    JsonSentence sentence{std::move(message.bytes)};
    if (const auto &unknown = message.unknown) {
      if (!message.has_field[v1::Sentence::kTextFieldNumber] &&
          !message.has_field[v1::Sentence::kTokensFieldNumber]) {
        throw BadJson(unknown->offset, "there is no field " + unknown->name);
      }
      sentence.warnings.push_back(warning_at(
          {}, v1::CODE_UNKNOWN_FIELD, "unknown fields are ignored, such as " + unknown->name));
    }
    return sentence;
  } catch (const BadJson &fault) {
    throw Failure(INTARSIA_BAD_INPUT,
                  "this is not a sentence in JSON, which is one object on one line, such as "
                  R"({"text": "…"} or {"tokens": […]}: at character )" +
                      std::to_string(count_characters(text.substr(0, fault.offset)) + 1) + ", " +
                      fault.what());
  }
}

}  // namespace intarsia
