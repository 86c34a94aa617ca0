// `intarsia check` and `intarsia backends`.
#include <algorithm>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "bindings/cli/commands.h"
#include "bindings/cli/grammar_file.h"
#include "bindings/cli/json.h"
#include "intarsia/v1/report.pb.h"

namespace intarsia::cli {
namespace {

using NamedLines = std::vector<std::pair<std::string, std::string>>;

std::string in_two_columns(const NamedLines &lines, std::string_view indent) {
  std::size_t width = 0;
  for (const auto &[name, line] : lines) {
    width = std::max(width, name.size());
  }
  std::string text;
  for (const auto &[name, line] : lines) {
    text.append(indent).append(printable(name)).append(width + 2 - name.size(), ' ');
    text.append(printable(line)).append("\n");
  }
  return text;
}

std::string describe_size(const v1::GrammarReport &report) {
  const std::string rules = counted(report.rule_count(), "rule");
  const std::string terminals = counted(report.terminal_count(), "terminal");
  return report.has_weight()
             ? rules + ", " + counted(report.axiom_count(), "axiom") + ", " + terminals
             : rules + ", " + counted(report.nonterminal_count(), "nonterminal") + ", " + terminals;
}

std::string describe_fit(const v1::BackendFit &fit) {
  if (!fit.has_refusal()) {
    return fit.chosen() ? "yes, chosen" : "yes";
  }
  const v1::Diagnostic &refusal = fit.refusal();
  // The table already says which backend refuses.
  constexpr std::string_view kPreamble = "does not take this grammar: ";
  const std::size_t preamble = refusal.message().find(kPreamble);
  return "no: " + (refusal.line() > 0 ? "line " + std::to_string(refusal.line()) + ": " : "") +
         refusal.message().substr(preamble == std::string::npos ? 0 : preamble + kPreamble.size());
}

std::string describe_report(const v1::GrammarReport &report) {
  NamedLines fits;
  for (const v1::BackendFit &fit : report.backends()) {
    fits.emplace_back(fit.backend(), describe_fit(fit));
  }
  NamedLines facts = {{"class:", report.description()}, {"size:", describe_size(report)}};
  if (!report.settings().empty()) {
    facts.emplace_back("settings:", report.settings());
  }
  facts.emplace_back("warnings:", with_commas(report.warnings().size()));
  return in_two_columns(facts, "") + "backends:\n" + in_two_columns(fits, "  ");
}

// The reader sees the text and the report sees the grammar, so each finds some that the other
// cannot.
void merge_warnings(const v1::Diagnostics &from_reader, v1::GrammarReport &report) {
  auto &warnings = *report.mutable_warnings();
  warnings.MergeFrom(from_reader.diagnostics());
  const auto key = [](const v1::Diagnostic &warning) {
    return std::tuple(warning.line(), warning.column(), std::string_view(warning.message()));
  };
  std::vector<v1::Diagnostic> merged(warnings.begin(), warnings.end());
  std::ranges::sort(merged, {}, key);
  warnings = {merged.begin(), std::ranges::unique(merged, {}, key).begin()};
}

}  // namespace

ExitStatus run(const CheckCommand &command) {
  const Host host = load_host(command.plugins);
  const Grammar grammar = load_grammar(command.grammar);
  auto report =
      detail::decode<v1::GrammarReport>(host.check(grammar, command.grammar.limits.left()));
  merge_warnings(detail::decode<v1::Diagnostics>(grammar.warning_bytes()), report);

  std::string text;
  if (command.format == OutputFormat::kJson) {
    append_json_line(report, text);
  } else {
    for (const v1::Diagnostic &warning : report.warnings()) {
      tell(warning.text() + '\n');
    }
    text = describe_report(report);
  }
  write_output(text);
  if (std::ranges::all_of(report.backends(), &v1::BackendFit::has_refusal)) {
    throw Complaint(command.grammar.path, "no backend takes this grammar");
  }
  return ExitStatus::kSuccess;
}

ExitStatus run(const BackendsCommand &command) {
  const auto list = detail::decode<v1::BackendList>(load_host(command.plugins).backends());
  std::string text;
  if (command.format == OutputFormat::kJson) {
    append_json_line(list, text);
  } else {
    NamedLines lines;
    for (const v1::Backend &backend : list.backends()) {
      lines.emplace_back(backend.name(),
                         backend.summary() + (backend.rank() == 0 ? " (only by name)" : ""));
    }
    text = in_two_columns(lines, "");
  }
  write_output(text);
  if (list.backends().empty()) {
    tell(message_line("intarsia", "warning",
                      "no plugin was found beside the library or in INTARSIA_BACKEND_PATH"));
  }
  return ExitStatus::kSuccess;
}

}  // namespace intarsia::cli
