#include "bindings/cli/grammar_file.h"

#include <unistd.h>

#include <algorithm>
#include <span>

#include <google/protobuf/util/json_util.h>

#include "bindings/cli/cancel.h"
#include "bindings/cli/files.h"
#include "bindings/cli/terminal.h"
#include "intarsia/v1/grammar.pb.h"

namespace intarsia::cli {
namespace {

namespace json = google::protobuf::util;

constexpr int kMaxDiagnosticsTold = 10;

bool is_utf16(std::string_view text) {
  return text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF");
}

std::string_view without_byte_order_mark(std::string_view text) {
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  return text.substr(text.starts_with(kMark) ? kMark.size() : 0);
}

// Neither grammar text nor a binary message begins as a JSON object does. Windows' shells save
// output as UTF-16, whose marks and zero bytes are passed over like blanks.
bool is_json(std::string_view contents) {
  const bool wide = is_utf16(contents);
  const auto skip_blanks = [&](std::string_view text) {
    const std::string_view blanks(" \t\r\n\0", wide ? 5 : 4);
    return text.substr(std::min(text.find_first_not_of(blanks), text.size()));
  };
  const std::string_view text =
      skip_blanks(wide ? contents.substr(2) : without_byte_order_mark(contents));
  if (!text.starts_with('{')) {
    return false;
  }
  const std::string_view inside = skip_blanks(text.substr(1));
  return inside.starts_with('"') || inside.starts_with('}');
}

// The library's reader of sentence files knows the encodings.
std::string in_utf8(const std::string &name, std::string_view contents) {
  if (!is_utf16(contents)) {
    return std::string(without_byte_order_mark(contents));
  }
  client::Reader reader(name, INTARSIA_COLUMN_NONE, INTARSIA_SPLIT_WORDS);
  std::string text;
  for (bool more = true; more; contents = {}) {
    const intarsia_batch &lines = reader.feed(contents);
    for (const intarsia_view &line : std::span(lines.sentences, lines.count)) {
      text.append(line.data, line.length).append("\n");
    }
    more = !contents.empty() || lines.count > 0;
  }
  return text;
}

// Protobuf's complaint, on one line.
std::string json_fault(std::string message) {
  message.erase(message.find_last_not_of("\n ^") + 1);
  std::ranges::replace(message, '\n', ' ');
  return message;
}

// A field of a later release is tolerated, but it may as well be a misspelling, so it is named.
std::string json_to_binary(const std::string &name, std::string_view contents) {
  const std::string text = in_utf8(name, contents);
  v1::Grammar grammar;
  json::JsonParseOptions options;
  if (const auto strict = json::JsonStringToMessage(text, &grammar, options); !strict.ok()) {
    options.ignore_unknown_fields = true;
    if (const auto lenient = json::JsonStringToMessage(text, &grammar, options); !lenient.ok()) {
      throw Complaint(name, "this is not an intarsia.v1.Grammar in JSON: " +
                                json_fault(std::string(lenient.message())));
    }
    tell(message_line(name, "warning",
                      "unknown fields are ignored: " + json_fault(std::string(strict.message()))));
  }
  if (!grammar.has_start() && grammar.axioms().empty()) {
    throw Complaint(name, "this JSON is no grammar: it has neither `start` nor `axioms`");
  }
  return grammar.SerializeAsString();
}

std::string binary_to_json(std::string_view bytes) {
  json::JsonPrintOptions options;
  options.add_whitespace = true;
  options.preserve_proto_field_names = true;
  std::string text;
  const auto status = json::MessageToJsonString(client::decode<v1::Grammar>(bytes), &text, options);
  if (!status.ok()) {
    throw Complaint("cannot write the grammar as JSON: " + std::string(status.message()));
  }
  return text;
}

std::string in_form(std::string_view grammar, GrammarForm form) {
  switch (form) {
    case GrammarForm::kBinary:
      return std::string(grammar);
    case GrammarForm::kJson:
      return binary_to_json(grammar);
    case GrammarForm::kCfg:
      return client::write(grammar, INTARSIA_NOTATION_CFG);
    default:
      return client::write(grammar, INTARSIA_NOTATION_TEXT);
  }
}

}  // namespace

client::Grammar load_grammar(const std::string &path) {
  Input input(path);
  const std::string contents = input.read_whole();
  if (is_json(contents)) {
    return client::Grammar::read(input.name(), json_to_binary(input.name(), contents));
  }
  return client::Grammar::read(input.name(), contents);
}

void save_grammar(std::string_view grammar, const Destination &destination) {
  const std::string contents = in_form(grammar, destination.form);
  if (destination.path != kStandardStream) {
    const Stop stop;  // Ctrl-C waits until no draft is left behind.
    write_file(destination.path, contents);
  } else if (destination.form == GrammarForm::kBinary && isatty(STDOUT_FILENO) == 1) {
    throw Complaint("binary output would garble the terminal; give -o FILE or redirect it");
  } else {
    print_document(contents);
  }
}

void tell_some(const google::protobuf::RepeatedPtrField<v1::Diagnostic> &diagnostics,
               std::string_view rest) {
  const int told = std::min(diagnostics.size(), kMaxDiagnosticsTold);
  for (int i = 0; i < told; ++i) {
    tell(diagnostics[i].text() + '\n');
  }
  if (told < diagnostics.size()) {
    tell(message_line(
        "intarsia", "note",
        counted(diagnostics.size() - told, "more warning") + " left out; " + std::string(rest)));
  }
}

std::string load_grammar_and_warn(const std::string &path) {
  client::Grammar grammar = load_grammar(path);
  tell_some(grammar.warnings.diagnostics(), "`intarsia check " + path + "` lists them all");
  return std::move(grammar.bytes);
}

client::Host load_host(const std::vector<std::string> &plugins) {
  client::Host host;
  const v1::BackendList found = host.backends();
  for (const v1::Diagnostic &failure : found.failures()) {
    tell(message_line(failure.file(), "warning", failure.message()));
  }
  for (const std::string &path : plugins) {
    host.load(path);
  }
  return host;
}

}  // namespace intarsia::cli
