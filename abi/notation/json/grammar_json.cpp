#include "abi/notation/json/grammar_json.h"

#include <algorithm>
#include <array>
#include <utility>

#include "abi/json/json_cursor.h"
#include "abi/json/json_message.h"
#include "abi/text/encodings.h"
#include "abi/text/line_reader.h"
#include "intarsia/v1/diagnostic.pb.h"
#include "intarsia/v1/grammar.pb.h"

namespace intarsia {
namespace schema {
namespace {

using enum JsonField::Type;
using v1::Axiom, v1::Grammar, v1::Markers, v1::Rule, v1::Symbol;

constexpr auto kSymbol = std::to_array<JsonField>({
    {"name", Symbol::kNameFieldNumber, kString},
    {"terminal", Symbol::kTerminalFieldNumber, kBool},
    {"line", Symbol::kLineFieldNumber, kUint32},
    {"column", Symbol::kColumnFieldNumber, kUint32},
    {"pattern", Symbol::kPatternFieldNumber, kString},
    {"any", Symbol::kAnyFieldNumber, kBool},
    {"ignore_case", Symbol::kIgnoreCaseFieldNumber, kBool},
    {"hidden", Symbol::kHiddenFieldNumber, kBool},
    {"written", Symbol::kWrittenFieldNumber, kString},
    {"lazy", Symbol::kLazyFieldNumber, kBool},
    {"list", Symbol::kListFieldNumber, kString},
});

constexpr auto kRule = std::to_array<JsonField>({
    repeated({"left_context", Rule::kLeftContextFieldNumber, kUint32}),
    repeated({"replaced", Rule::kReplacedFieldNumber, kUint32}),
    repeated({"replacement", Rule::kReplacementFieldNumber, kUint32}),
    repeated({"right_context", Rule::kRightContextFieldNumber, kUint32}),
    {"weight", Rule::kWeightFieldNumber, kDouble},
    {"line", Rule::kLineFieldNumber, kUint32},
    {"column", Rule::kColumnFieldNumber, kUint32},
    {"value", Rule::kValueFieldNumber, kString},
    {"guard", Rule::kGuardFieldNumber, kString},
    repeated({"not_left", Rule::kNotLeftFieldNumber, kUint32}),
    repeated({"not_right", Rule::kNotRightFieldNumber, kUint32}),
});

constexpr auto kAxiom = std::to_array<JsonField>({
    repeated({"symbols", Axiom::kSymbolsFieldNumber, kUint32}),
    {"weight", Axiom::kWeightFieldNumber, kDouble},
    {"line", Axiom::kLineFieldNumber, kUint32},
    {"column", Axiom::kColumnFieldNumber, kUint32},
});

constexpr auto kMarkers = std::to_array<JsonField>({
    {"begin", Markers::kBeginFieldNumber, kUint32},
    {"end", Markers::kEndFieldNumber, kUint32},
});

constexpr std::array<std::string_view, v1::Split_ARRAYSIZE> kSplitValues = {
    "SPLIT_UNSPECIFIED", "SPLIT_WORDS",      "SPLIT_TEXT",
    "SPLIT_RAW",         "SPLIT_CHARACTERS", "SPLIT_TOKENS"};

constexpr auto kGrammar = std::to_array<JsonField>({
    repeated(message_field("symbols", Grammar::kSymbolsFieldNumber, kSymbol)),
    repeated(message_field("rules", Grammar::kRulesFieldNumber, kRule)),
    repeated(message_field("axioms", Grammar::kAxiomsFieldNumber, kAxiom)),
    {"start", Grammar::kStartFieldNumber, kUint32},
    message_field("markers", Grammar::kMarkersFieldNumber, kMarkers),
    {"source", Grammar::kSourceFieldNumber, kString},
    {.name = "split", .number = Grammar::kSplitFieldNumber, .type = kEnum, .names = kSplitValues},
    {"ignore_case", Grammar::kIgnoreCaseFieldNumber, kBool},
    {"keep_newlines", Grammar::kKeepNewlinesFieldNumber, kBool},
    repeated({"skip", Grammar::kSkipFieldNumber, kUint32}),
    {"start_is_chosen", Grammar::kStartIsChosenFieldNumber, kBool},
});

}  // namespace
}  // namespace schema

// Windows' shells save output as UTF-16, whose zero bytes are passed over like blanks.
bool is_json_object(std::string_view contents) {
  const bool wide = has_utf16_mark(contents);
  const auto skip_blanks = [&](std::string_view text) {
    const std::string_view blanks(" \t\r\n\0", wide ? 5 : 4);
    return text.substr(std::min(text.find_first_not_of(blanks), text.size()));
  };
  const std::size_t narrow_mark = contents.starts_with("\xEF\xBB\xBF") ? 3 : 0;
  const std::string_view opening = skip_blanks(contents.substr(wide ? 2 : narrow_mark));
  return opening.starts_with('{') &&
         skip_blanks(opening.substr(1)).substr(0, 1).find_first_of("\"}") == 0;
}

JsonGrammar read_json(std::string_view text, Budget &budget) {
  try {
    JsonMessage message = message_from_json(text, schema::kGrammar, budget);
    if (!message.has_field[v1::Grammar::kStartFieldNumber] &&
        !message.has_field[v1::Grammar::kAxiomsFieldNumber]) {
      throw BadJson(0, "it has neither `start` nor `axioms`");
    }
    JsonGrammar grammar{std::move(message.bytes)};
    // A field of a later release is tolerated, but it may as well be a misspelling.
    if (const auto &unknown = message.unknown) {
      grammar.warning = warning_at(place_in(text, unknown->offset), v1::CODE_UNKNOWN_FIELD,
                                   "unknown fields are ignored, such as " + unknown->name);
    }
    return grammar;
  } catch (const BadJson &fault) {
    throw Failure(INTARSIA_BAD_GRAMMAR,
                  std::string("this is not a grammar in JSON: ") + fault.what(),
                  place_in(text, fault.offset));
  }
}

std::pmr::string write_json(GrammarMessage &grammar, Budget &budget) {
  const std::string bytes = encode_grammar(*grammar, budget);
  const Charge charge(budget, bytes.size());
  return message_to_json(bytes, schema::kGrammar, budget);
}

}  // namespace intarsia
