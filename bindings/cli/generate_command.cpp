// `intarsia generate`.
#include <algorithm>
#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <utility>

#include <google/protobuf/io/coded_stream.h>
#include <google/protobuf/wire_format_lite.h>

#include "bindings/cli/cancel.h"
#include "bindings/cli/commands.h"
#include "bindings/cli/grammar_file.h"
#include "bindings/cli/json.h"

namespace intarsia::cli {
namespace {

v1::GenerateOptions generate_options_for(const GenerateCommand &command) {
  v1::GenerateOptions options;
  if (command.max_length) {
    options.set_max_length(*command.max_length);
  }
  if (command.count) {
    options.set_count(*command.count);
  }
  if (command.seed) {
    options.set_seed(*command.seed);
  } else if (command.random) {
    options.set_seed(std::random_device()());
    tell(message_line("intarsia", "note",
                      "--seed " + std::to_string(options.seed()) + " repeats these sentences"));
  }
  return options;
}

// Whether `parse` would read other tokens from the sentence's line.
bool is_misread(const v1::Sentence &sentence, v1::Split split) {
  const bool keeps_spaces = split == v1::SPLIT_TEXT || split == v1::SPLIT_RAW;
  const auto is_no_word = [&](const std::string &token) {
    return token.empty() ||
           token.find_first_of(keeps_spaces ? "\n\r" : " \t\n\v\f\r") != std::string::npos;
  };
  return std::ranges::any_of(sentence.tokens(), is_no_word) ||
         (split != v1::SPLIT_RAW && sentence.tokens().size() == 1 && sentence.tokens(0) == "ε");
}

// Decoded, a v1.Generated takes many times the memory that its limit allowed for. So this cuts off
// its first sentences, which are a v1.Generated too. The last part has the other fields.
v1::Generated take_part(std::string_view &bytes) {
  constexpr int kPartBytes = 64 << 10;
  constexpr std::uint32_t kSentenceTag = v1::Generated::kSentencesFieldNumber << 3 | 2;
  google::protobuf::io::CodedInputStream input(reinterpret_cast<const std::uint8_t *>(bytes.data()),
                                               static_cast<int>(bytes.size()));
  int size = 0;
  while (input.CurrentPosition() < kPartBytes && input.ExpectTag(kSentenceTag) &&
         input.ReadVarintSizeAsInt(&size) && input.Skip(size)) {
  }
  const std::string_view part =
      input.CurrentPosition() < kPartBytes ? bytes : bytes.substr(0, input.CurrentPosition());
  bytes.remove_prefix(part.size());
  return client::decode<v1::Generated>(part);
}

// Without decoding the rules, which may be millions.
v1::Split split_of(std::string_view grammar) {
  using Wire = google::protobuf::internal::WireFormatLite;
  google::protobuf::io::CodedInputStream input(
      reinterpret_cast<const std::uint8_t *>(grammar.data()), static_cast<int>(grammar.size()));
  std::uint32_t split = v1::SPLIT_UNSPECIFIED;
  for (std::uint32_t tag = 0; (tag = input.ReadTag()) != 0;) {
    const bool is_split =
        tag == Wire::MakeTag(v1::Grammar::kSplitFieldNumber, Wire::WIRETYPE_VARINT);
    if (!(is_split ? input.ReadVarint32(&split) : Wire::SkipField(&input, tag))) {
      break;
    }
  }
  return static_cast<v1::Split>(split);
}

// These two print all the sentences, and give the ending.

v1::Ending print_lines(std::string_view generated, v1::Split split) {
  const bool is_raw = split == v1::SPLIT_RAW;
  v1::Generated part;
  bool any = false;
  bool misread = false;
  while (!generated.empty()) {
    part = take_part(generated);
    std::string text;
    for (const v1::Sentence &sentence : part.sentences()) {
      for (int i = 0; i < sentence.tokens().size(); ++i) {
        text.append(i > 0 && !is_raw ? " " : "").append(sentence.tokens(i));
      }
      text += sentence.tokens().empty() && !is_raw ? "ε\n" : "\n";
      any = true;
      misread = misread || is_misread(sentence, split);
    }
    print_document(text);
  }
  if (misread) {
    tell(message_line("intarsia", "warning",
                      "some lines will not read back, since a token is empty, holds white space or "
                      "is a lone ε; --format json keeps the tokens apart"));
  }
  if (part.ending() != v1::ENDING_EXHAUSTED || !any) {
    tell(message_line("intarsia", "note", part.detail()));
  }
  return part.ending();
}

v1::Ending print_json(std::string_view generated) {
  constexpr std::string_view kOpening = R"({"sentences":[)";
  v1::Generated part;
  std::string text(kOpening);
  for (const char *comma = ""; !generated.empty(); write_output(std::exchange(text, {}))) {
    part = take_part(generated);
    for (const v1::Sentence &sentence : part.sentences()) {
      append_json(sentence, text.append(std::exchange(comma, ",")));
    }
  }
  part.clear_sentences();
  append_json_line(part, text);
  write_output(text.substr(kOpening.size()));
  return part.ending();
}

}  // namespace

ExitStatus run(const GenerateCommand &command) {
  const std::string grammar = load_grammar_and_warn(command.grammar);
  const std::string options = generate_options_for(command).SerializeAsString();
  const Stop stop;
  const intarsia_limits limits = command.limits.under(stop.token());
  client::Buffer generated;
  client::call(intarsia_grammar_generate, client::view(grammar), client::view(options), &limits,
               generated.out());
  const v1::Ending ending = command.format == OutputFormat::kJson
                                ? print_json(generated.bytes())
                                : print_lines(generated.bytes(), split_of(grammar));
  return ending == v1::ENDING_STOPPED ? ExitStatus::kUndecided : ExitStatus::kSuccess;
}

}  // namespace intarsia::cli
