#include <string>
#include <utility>

#include "bindings/cli/commands.h"
#include "bindings/cli/feed.h"
#include "bindings/cli/parse_answerer.h"
#include "bindings/cli/pipeline.h"
#include "bindings/cli/sentence_command.h"

namespace intarsia::cli {
namespace {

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

}  // namespace

ExitStatus run(const ParseCommand &command) {
  if (command.any && command.best) {
    throw Complaint("--any asks for the quickest tree, and cannot go with --best");
  }
  check_input_is_clear(command, "parse");
  warn_of_unprinted_extras(command);
  const Parser parser = load_parser(command);
  Feed feed(command, Feed::LongSentences::kWhole);
  ParseAnswerer answerer(command, parser, feed.is_typed());
  const Tally tally = run_pipeline(command, feed, answerer);
  if (tally.undecided > 0) {
    return ExitStatus::kUndecided;
  }
  return tally.rejected > 0 ? ExitStatus::kRejected : ExitStatus::kSuccess;
}

}  // namespace intarsia::cli
