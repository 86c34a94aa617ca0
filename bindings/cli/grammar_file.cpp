#include "bindings/cli/grammar_file.h"

#include <unistd.h>

#include <algorithm>

#include "bindings/cli/cancel.h"
#include "bindings/cli/files.h"
#include "bindings/cli/terminal.h"

namespace intarsia::cli {
namespace {

constexpr int kMaxDiagnosticsTold = 10;

std::string in_form(std::string_view grammar, GrammarForm form, const intarsia_limits &limits) {
  switch (form) {
    case GrammarForm::kBinary:
      return std::string(grammar);
    case GrammarForm::kJson:
      return client::write(grammar, INTARSIA_NOTATION_JSON, &limits);
    case GrammarForm::kCfg:
      return client::write(grammar, INTARSIA_NOTATION_CFG, &limits);
    default:
      return client::write(grammar, INTARSIA_NOTATION_TEXT, &limits);
  }
}

}  // namespace

client::Grammar load_grammar(const GrammarSource &source) {
  const auto word = [](const std::string &text) { return text.empty() ? nullptr : text.c_str(); };
  Input input(source.path);
  const std::string contents = input.read_whole(source.limits);
  const intarsia_limits limits = source.limits.left();
  const intarsia_read_options options{.size = sizeof options,
                                      .notation = word(source.notation),
                                      .start = word(source.start),
                                      .split = word(source.split),
                                      .limits = &limits,
                                      .ignore_case = source.ignore_case ? 1 : 0};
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
