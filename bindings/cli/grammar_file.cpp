#include "bindings/cli/grammar_file.h"

#include <unistd.h>

#include <algorithm>

#include "bindings/cli/cancel.h"
#include "bindings/cli/files.h"
#include "bindings/cli/terminal.h"
#include "intarsia/v1/diagnostic.pb.h"

namespace intarsia::cli {
namespace {

constexpr std::size_t kMaxWarningsTold = 10;

std::string in_form(const Grammar &grammar, GrammarForm form, const Limits &limits) {
  switch (form) {
    case GrammarForm::kBinary:
      return grammar.bytes();
    case GrammarForm::kJson:
      return grammar.to_json(limits);
    case GrammarForm::kCfg:
      return grammar.to_cfg(limits);
    default:
      return grammar.to_text(limits);
  }
}

}  // namespace

Grammar load_grammar(const GrammarSource &source) {
  ReadOptions options{source.notation,      source.start,         source.split, source.ignore_case,
                      source.limits.left(), source.keep_newlines, source.skip};
  if (source.path != kStandardStream) {
    return Grammar::load(source.path, options);
  }
  Input input(source.path);
  const std::string contents = input.read_whole(source.limits);
  options.limits = source.limits.left();
  return Grammar::read(input.name(), contents, options);
}

void save_grammar(const Grammar &grammar, const Destination &destination,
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

void tell_some(const std::vector<Cause> &warnings, std::string_view rest) {
  const std::size_t told = std::min(warnings.size(), kMaxWarningsTold);
  for (std::size_t i = 0; i < told; ++i) {
    tell(warnings[i].text + '\n');
  }
  if (told < warnings.size()) {
    tell(message_line(
        "intarsia", "note",
        counted(warnings.size() - told, "more warning") + " left out; " + std::string(rest)));
  }
}

Grammar load_grammar_and_warn(const GrammarSource &source, bool for_tokens) {
  Grammar grammar = load_grammar(source);
  const auto coded = detail::decode<v1::Diagnostics>(grammar.warning_bytes());
  std::vector<Cause> warnings;
  for (int i = 0; i < coded.diagnostics_size(); ++i) {
    if (!for_tokens || coded.diagnostics(i).code() != v1::CODE_ONLY_AS_TOKEN) {
      warnings.push_back(grammar.warnings()[i]);
    }
  }
  tell_some(warnings, "`intarsia check " + source.path + "` lists them all");
  return grammar;
}

Lists load_lists(const std::vector<ListSource> &sources, const GrammarLimits &limits) {
  Lists lists;
  for (const auto &[name, path] : sources) {
    const List list = List::load(path, limits.left());
    tell_some(list.warnings(), "mend those of " + path + " above to see them");
    lists.emplace(name, list);
  }
  return lists;
}

Host load_host(const std::vector<std::string> &plugins) {
  Host host;
  for (const Cause &failure : host.backend_list().failures) {
    tell(message_line(failure.file, "warning", failure.message));
  }
  for (const std::string &path : plugins) {
    host.load(path);
  }
  return host;
}

}  // namespace intarsia::cli
