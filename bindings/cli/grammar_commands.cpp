// `intarsia convert` and `intarsia induce`.
#include <string>

#include "bindings/cli/commands.h"
#include "bindings/cli/grammar_file.h"
#include "intarsia/v1/grammar.pb.h"

namespace intarsia::cli {

ExitStatus run(const ConvertCommand &command) {
  const Grammar grammar = load_grammar_and_warn(command.grammar);
  save_grammar(grammar, command.destination, command.grammar.limits);
  return ExitStatus::kSuccess;
}

ExitStatus run(const InduceCommand &command) {
  Input input(command.treebank);
  const std::string treebank = input.read_whole(command.limits);
  const Grammar grammar = Grammar::induce(
      input.name(), treebank, {Column{command.column}, command.smooth, command.limits.left()});
  if (command.verbose) {
    for (const Cause &skipped : grammar.warnings()) {
      tell(skipped.text + '\n');
    }
  } else {
    tell_some(grammar.warnings(), "--verbose lists them all");
  }
  save_grammar(grammar, command.destination, command.limits);
  const auto parts = detail::decode<v1::Grammar>(grammar.bytes());
  tell(message_line(input.name(), "note",
                    counted(parts.axioms().size(), "axiom") + " and " +
                        counted(parts.rules().size(), "rule") + " from " +
                        counted(grammar.trees_used(), "tree") + "; " +
                        with_commas(grammar.warnings().size()) + " skipped"));
  return ExitStatus::kSuccess;
}

}  // namespace intarsia::cli
