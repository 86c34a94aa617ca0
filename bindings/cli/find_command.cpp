#include "bindings/cli/commands.h"
#include "bindings/cli/feed.h"
#include "bindings/cli/find_answerer.h"
#include "bindings/cli/pipeline.h"
#include "bindings/cli/sentence_command.h"

namespace intarsia::cli {

ExitStatus run(const FindCommand &command) {
  check_input_is_clear(command, "search");
  const Parser parser = load_parser(command);
  Feed feed(command, Feed::LongSentences::kInParts);
  FindAnswerer answerer(command, parser);
  const Tally tally = run_pipeline(command, feed, answerer);
  if (tally.undecided > 0) {
    return ExitStatus::kUndecided;
  }
  return tally.matches > 0 ? ExitStatus::kSuccess : ExitStatus::kRejected;
}

}  // namespace intarsia::cli
