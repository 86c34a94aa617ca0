#include <string>
#include <utility>

#include "bindings/cli/commands.h"
#include "bindings/cli/feed.h"
#include "bindings/cli/grammar_file.h"
#include "bindings/cli/pipeline.h"

namespace intarsia::cli {
namespace {

void warn_of_unprinted_extras(const ParseCommand &command) {
  const bool verdict = command.format == OutputFormat::kVerdict;
  const bool tree = command.format == OutputFormat::kTree;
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

}  // namespace

ExitStatus run(const ParseCommand &command) {
  if (command.grammar == kStandardStream && command.file == kStandardStream &&
      command.sentences.empty()) {
    throw Complaint("standard input cannot hold both the grammar and the sentences");
  }
  warn_of_unprinted_extras(command);
  const client::Host host = load_host(command.plugins);
  const client::Parser parser(host, load_grammar_and_warn(command.grammar), command.backend);
  Feed feed(command);
  if (feed.is_typed()) {
    tell("Type one sentence a line. Ctrl-D ends.\n");
  }
  const Tally tally = run_pipeline(command, parser, feed);
  if (tally.undecided > 0) {
    return ExitStatus::kUndecided;
  }
  return tally.rejected > 0 ? ExitStatus::kRejected : ExitStatus::kSuccess;
}

}  // namespace intarsia::cli
