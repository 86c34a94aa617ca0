// `intarsia convert`, `intarsia generate` and `intarsia induce`.
#include <algorithm>
#include <random>
#include <string>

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
bool is_misread(const v1::Sentence &sentence) {
  const auto is_no_word = [](const std::string &token) {
    return token.empty() || token.find_first_of(" \t\n\v\f\r") != std::string::npos;
  };
  return std::ranges::any_of(sentence.tokens(), is_no_word) ||
         (sentence.tokens().size() == 1 && sentence.tokens(0) == "ε");
}

void print_sentences(const v1::Generated &generated) {
  std::string text;
  for (const v1::Sentence &sentence : generated.sentences()) {
    for (int i = 0; i < sentence.tokens().size(); ++i) {
      text.append(i > 0 ? " " : "").append(sentence.tokens(i));
    }
    text += sentence.tokens().empty() ? "ε\n" : "\n";
  }
  print_document(text);
  if (std::ranges::any_of(generated.sentences(), is_misread)) {
    tell(message_line("intarsia", "warning",
                      "some lines will not read back, since a token is empty, holds white space or "
                      "is a lone ε; --format json keeps the tokens apart"));
  }
  if (generated.ending() != v1::ENDING_EXHAUSTED || generated.sentences().empty()) {
    tell(message_line("intarsia", "note", generated.detail()));
  }
}

}  // namespace

ExitStatus run(const ConvertCommand &command) {
  const std::string grammar = load_grammar_and_warn(command.grammar);
  save_grammar(grammar, command.destination);
  return ExitStatus::kSuccess;
}

ExitStatus run(const GenerateCommand &command) {
  const std::string grammar = load_grammar_and_warn(command.grammar);
  const Stop stop;
  const intarsia_limits limits = command.limits.under(stop.token());
  const v1::Generated generated = client::generate(grammar, generate_options_for(command), &limits);
  if (command.format == OutputFormat::kJson) {
    std::string text;
    append_json_line(generated, text);
    write_output(text);
  } else {
    print_sentences(generated);
  }
  return generated.ending() == v1::ENDING_STOPPED ? ExitStatus::kUndecided : ExitStatus::kSuccess;
}

ExitStatus run(const InduceCommand &command) {
  Input input(command.treebank);
  const v1::Induced induced = client::induce(input.name(), input.read_whole(), command.column);
  if (command.verbose) {
    for (const v1::Diagnostic &skipped : induced.skipped()) {
      tell(skipped.text() + '\n');
    }
  } else {
    tell_some(induced.skipped(), "--verbose lists them all");
  }
  save_grammar(induced.grammar().SerializeAsString(), command.destination);
  tell(message_line(input.name(), "note",
                    counted(induced.grammar().axioms().size(), "axiom") + " and " +
                        counted(induced.grammar().rules().size(), "rule") + " from " +
                        counted(induced.trees_used(), "tree") + "; " +
                        with_commas(induced.skipped().size()) + " skipped"));
  return ExitStatus::kSuccess;
}

}  // namespace intarsia::cli
