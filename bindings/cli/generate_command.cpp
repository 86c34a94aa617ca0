// `intarsia generate`.
#include <algorithm>
#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <utility>

#include "bindings/cli/cancel.h"
#include "bindings/cli/commands.h"
#include "bindings/cli/grammar_file.h"
#include "bindings/cli/json.h"
#include "intarsia/v1/generate.pb.h"
#include "intarsia/v1/grammar.pb.h"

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

// Under the other splits, a line with a lone ε is the empty sentence.
bool has_epsilon_as_letter(v1::Split split) {
  return split == v1::SPLIT_RAW || split == v1::SPLIT_TOKENS;
}

std::string line_of(const v1::Sentence &sentence, v1::Split split) {
  if (!sentence.text().empty() || split == v1::SPLIT_RAW) {
    return sentence.text();
  }
  std::string line = sentence.tokens().empty() && !has_epsilon_as_letter(split) ? "ε" : "";
  for (int i = 0; i < sentence.tokens().size(); ++i) {
    line.append(i > 0 ? " " : "").append(sentence.tokens(i));
  }
  return line;
}

// Whether `parse` would read other tokens from the sentence's line.
bool is_misread(const v1::Sentence &sentence, v1::Split split) {
  const bool keeps_spaces = split == v1::SPLIT_TEXT || has_epsilon_as_letter(split);
  const auto is_no_word = [&](const std::string &token) {
    return token.empty() ||
           token.find_first_of(keeps_spaces ? "\n\r" : " \t\n\v\f\r") != std::string::npos;
  };
  return std::ranges::any_of(sentence.tokens(), is_no_word) ||
         sentence.text().find('\n') != std::string::npos ||
         (!has_epsilon_as_letter(split) && sentence.tokens().size() == 1 &&
          sentence.tokens(0) == "ε");
}

// Decoded, a v1.Generated takes many times the memory that its limit allowed for. So this cuts off
// its first sentences, which are a v1.Generated too. The last part has the other fields.
v1::Generated take_part(std::string_view &bytes) {
  constexpr std::size_t kPartBytes = 64 << 10;
  const std::string_view whole = bytes;
  for (bool is_full = false; !bytes.empty() && !is_full;) {
    is_full = detail::take_field(bytes).number == v1::Generated::kSentencesFieldNumber &&
              whole.size() - bytes.size() >= kPartBytes;
  }
  return detail::decode<v1::Generated>(whole.substr(0, whole.size() - bytes.size()));
}

// Finds the grammar's split without decoding its rules, which may be millions.
v1::Split split_of(std::string_view grammar) {
  v1::Split split = v1::SPLIT_UNSPECIFIED;
  while (!grammar.empty()) {
    if (const auto field = detail::take_field(grammar);
        field.number == v1::Grammar::kSplitFieldNumber) {
      split = static_cast<v1::Split>(field.integer);
    }
  }
  return split;
}

// This and `print_json` print all the sentences of a v1.Generated, and give its ending.
v1::Ending print_lines(std::string_view generated, v1::Split split) {
  v1::Generated part;
  bool any = false;
  bool misread = false;
  while (!generated.empty()) {
    part = take_part(generated);
    std::string text;
    for (const v1::Sentence &sentence : part.sentences()) {
      text.append(line_of(sentence, split)).push_back('\n');
      any = true;
      misread = misread || is_misread(sentence, split);
    }
    print_document(text);
  }
  if (misread) {
    tell(message_line(
        "intarsia", "warning",
        split == v1::SPLIT_TOKENS
            ? "some sentences take several lines; --format json keeps them apart"
            : "some lines will not read back, since a token is empty, holds white space or "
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
  const Grammar grammar = load_grammar_and_warn(command.grammar);
  const Lists lists = load_lists(command.lists, command.grammar.limits);
  const std::vector<intarsia_binding> bindings = detail::bindings_of(lists);
  const std::string options = generate_options_for(command).SerializeAsString();
  const Stop stop;
  const intarsia_limits limits = command.limits.under(stop.token());
  detail::Buffer generated;
  detail::call(intarsia_grammar_generate_with, detail::view(grammar.bytes()), detail::view(options),
               bindings.data(), bindings.size(), &limits, generated.out());
  const v1::Ending ending = command.format == OutputFormat::kJson
                                ? print_json(generated.bytes())
                                : print_lines(generated.bytes(), split_of(grammar.bytes()));
  return ending == v1::ENDING_STOPPED ? ExitStatus::kUndecided : ExitStatus::kSuccess;
}

}  // namespace intarsia::cli
