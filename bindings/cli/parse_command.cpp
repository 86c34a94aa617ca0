#include <unistd.h>

#include <string>
#include <utility>

#include "bindings/cli/commands.h"
#include "bindings/cli/feed.h"
#include "bindings/cli/grammar_file.h"
#include "bindings/cli/pipeline.h"

namespace intarsia::cli {
namespace {

void check_input_is_clear(const ParseCommand &command) {
  const bool given = !command.sentences.empty();
  if (given && command.file != kStandardStream) {
    throw Complaint("both -s and the file '" + command.file +
                    "' are given; put a sentence of several words in quotes");
  }
  if (command.column != INTARSIA_COLUMN_NONE && (given || command.chars)) {
    throw Complaint(std::string("--column reads CoNLL-U, and cannot go with ") +
                    (given ? "-s" : "--chars"));
  }
  if (command.input != InputForm::kLines && command.column != INTARSIA_COLUMN_NONE) {
    throw Complaint("--column reads CoNLL-U, and cannot go with --input");
  }
  if (command.chars && (command.input == InputForm::kTagged || command.input == InputForm::kJson)) {
    throw Complaint(
        "--chars cannot go with --input tagged or json; for JSON with text, give --split "
        "characters");
  }
  if (!given && command.grammar.path == kStandardStream && command.file == kStandardStream) {
    throw Complaint("standard input cannot hold both the grammar and the sentences");
  }
  if (command.file.find(' ') != std::string::npos && command.file.find('/') == std::string::npos &&
      access(command.file.c_str(), F_OK) != 0) {
    throw Complaint(command.file,
                    "there is no such file; to parse these words, put -s before them");
  }
}

void warn_of_unprinted_extras(const ParseCommand &command) {
  const bool verdict = command.format == OutputFormat::kVerdict;
  const bool tree = command.format == OutputFormat::kTree ||
                    command.format == OutputFormat::kTreeJson ||
                    command.format == OutputFormat::kValue;
  for (const auto &[unprinted, flag] : {std::pair{command.count && (verdict || tree), "--count"},
                                        {command.chart && (verdict || tree), "--chart"},
                                        {command.explain && (verdict || tree), "--explain"},
                                        {command.best && verdict, "--best"},
                                        {command.derivations && verdict, "--derivations"}}) {
    if (unprinted) {
      tell(message_line("intarsia", "warning",
                        std::string("this format has no room for what ") + flag +
                            " gives; use --format text or json"));
    }
  }
}

Parser load_parser(const Host &host, const ParseCommand &command) {
  const bool has_tokens =
      command.column != INTARSIA_COLUMN_NONE || command.input == InputForm::kJson;
  const Grammar grammar = load_grammar_and_warn(command.grammar, has_tokens);
  const Lists lists = load_lists(command.lists, command.grammar.limits);
  return Parser(host, grammar, command.backend, command.grammar.limits.left()).bind(lists);
}

}  // namespace

ExitStatus run(const ParseCommand &command) {
  if (command.any && command.best) {
    throw Complaint("--any asks for the quickest tree, and cannot go with --best");
  }
  check_input_is_clear(command);
  warn_of_unprinted_extras(command);
  const Host host = load_host(command.plugins);
  const Parser parser = load_parser(host, command);
  Feed feed(command);
  if (feed.is_typed()) {
    tell(command.input == InputForm::kWhole ? "Type the text. Ctrl-D ends it.\n"
                                            : "Type one sentence a line. Ctrl-D ends.\n");
  }
  const Tally tally = run_pipeline(command, parser, feed);
  if (tally.undecided > 0) {
    return ExitStatus::kUndecided;
  }
  return tally.rejected > 0 ? ExitStatus::kRejected : ExitStatus::kSuccess;
}

}  // namespace intarsia::cli
