// `intarsia convert` and `intarsia induce`.
#include <string>

#include "bindings/cli/commands.h"
#include "bindings/cli/grammar_file.h"

namespace intarsia::cli {

ExitStatus run(const ConvertCommand &command) {
  const std::string grammar = load_grammar_and_warn(command.grammar);
  save_grammar(grammar, command.destination, command.grammar.limits);
  return ExitStatus::kSuccess;
}

ExitStatus run(const InduceCommand &command) {
  Input input(command.treebank);
  const std::string treebank = input.read_whole(command.limits);
  const intarsia_limits limits = command.limits.left();
  const v1::Induced induced =
      client::induce(input.name(), treebank, command.column, command.smooth, &limits);
  if (command.verbose) {
    for (const v1::Diagnostic &skipped : induced.skipped()) {
      tell(skipped.text() + '\n');
    }
  } else {
    tell_some(induced.skipped(), "--verbose lists them all");
  }
  save_grammar(induced.grammar().SerializeAsString(), command.destination, command.limits);
  tell(message_line(input.name(), "note",
                    counted(induced.grammar().axioms().size(), "axiom") + " and " +
                        counted(induced.grammar().rules().size(), "rule") + " from " +
                        counted(induced.trees_used(), "tree") + "; " +
                        with_commas(induced.skipped().size()) + " skipped"));
  return ExitStatus::kSuccess;
}

}  // namespace intarsia::cli
