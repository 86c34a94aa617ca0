#include "bindings/cli/sentence_command.h"

#include <unistd.h>

#include <string>

#include "bindings/cli/grammar_file.h"

namespace intarsia::cli {
namespace {

void check_file(const SentenceCommand &command, const std::string &file, std::string_view verb) {
  const bool given = !command.sentences.empty();
  if (given && file != kStandardStream) {
    throw Complaint("both -s and the file '" + file +
                    "' are given; put a sentence of several words in quotes");
  }
  if (!given && command.grammar.path == kStandardStream && file == kStandardStream) {
    throw Complaint("standard input cannot hold both the grammar and the sentences");
  }
  if (command.files.size() == 1 && file.find(' ') != std::string::npos &&
      file.find('/') == std::string::npos && access(file.c_str(), F_OK) != 0) {
    throw Complaint(file, "there is no such file; to " + std::string(verb) +
                              " these words, put -s before them");
  }
}

}  // namespace

void check_input_is_clear(const SentenceCommand &command, std::string_view verb) {
  for (const std::string &file : command.files) {
    check_file(command, file, verb);
  }
  const bool given = !command.sentences.empty();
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
}

Parser load_parser(const SentenceCommand &command) {
  const Host host = load_host(command.plugins);
  const bool has_tokens =
      command.column != INTARSIA_COLUMN_NONE || command.input == InputForm::kJson;
  const Grammar grammar = load_grammar_and_warn(command.grammar, has_tokens);
  const Lists lists = load_lists(command.lists, command.grammar.limits);
  return Parser(host, grammar, command.backend, command.grammar.limits.left()).bind(lists);
}

}  // namespace intarsia::cli
