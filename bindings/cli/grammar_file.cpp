#include "bindings/cli/grammar_file.h"

#include <unistd.h>

#include <algorithm>

#include <google/protobuf/util/json_util.h>

#include "bindings/cli/cancel.h"
#include "bindings/cli/files.h"
#include "bindings/cli/json_input.h"
#include "bindings/cli/terminal.h"
#include "intarsia/v1/grammar.pb.h"

namespace intarsia::cli {
namespace {

namespace json = google::protobuf::util;

constexpr int kMaxDiagnosticsTold = 10;

// A field of a later release is tolerated, but it may as well be a misspelling, so it is named.
std::string json_to_binary(const std::string &name, const std::string &text) {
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

std::string in_form(std::string_view grammar, GrammarForm form, const intarsia_limits &limits) {
  switch (form) {
    case GrammarForm::kBinary:
      return std::string(grammar);
    case GrammarForm::kJson:
      return binary_to_json(grammar);
    case GrammarForm::kCfg:
      return client::write(grammar, INTARSIA_NOTATION_CFG, &limits);
    default:
      return client::write(grammar, INTARSIA_NOTATION_TEXT, &limits);
  }
}

}  // namespace

client::Grammar load_grammar(const GrammarSource &source) {
  const auto word = [](const std::string &text) { return text.empty() ? nullptr : text.c_str(); };
  const intarsia_limits limits = source.limits.left();
  const intarsia_read_options options{.size = sizeof options,
                                      .notation = word(source.notation),
                                      .start = word(source.start),
                                      .split = word(source.split),
                                      .limits = &limits,
                                      .ignore_case = source.ignore_case ? 1 : 0};
  Input input(source.path);
  const std::string contents = input.read_whole();
  client::Buffer json;
  client::call(intarsia_grammar_json, input.name().c_str(), client::view(contents), json.out());
  if (!json.bytes().empty()) {
    return client::Grammar::read(input.name(), json_to_binary(input.name(), json.text()), &options);
  }
  return client::Grammar::read(input.name(), contents, &options);
}

void save_grammar(std::string_view grammar, const Destination &destination,
                  const GrammarLimits &limits) {
  const std::string contents = in_form(grammar, destination.form, limits.left());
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

std::string load_grammar_and_warn(const GrammarSource &source, bool for_tokens) {
  client::Grammar grammar = load_grammar(source);
  auto &warnings = *grammar.warnings.mutable_diagnostics();
  const auto is_beside_the_point = [&](const v1::Diagnostic &warning) {
    return for_tokens && warning.message().find("given as tokens") != std::string::npos;
  };
  warnings.erase(std::remove_if(warnings.begin(), warnings.end(), is_beside_the_point),
                 warnings.end());
  tell_some(warnings, "`intarsia check " + source.path + "` lists them all");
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
