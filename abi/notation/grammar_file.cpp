#include "abi/notation/grammar_file.h"

#include <algorithm>
#include <utility>

#include "abi/notation/grammar_message.h"
#include "abi/notation/likely_mistakes.h"
#include "abi/notation/normalize.h"
#include "abi/notation/read_text.h"
#include "abi/text/line_reader.h"
#include "abi/text/whole_file.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/base/wire.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {
namespace {

// A message begins with the tag of a field. Those of `symbols` and `rules` are control characters,
// which no text begins with. The others are `"`, `(`, `2` and `:`, and come first only if there are
// no symbols or the fields are out of order, so there the rest has to decide.
bool is_message(std::string_view contents) {
  if (contents.starts_with('\x12') || contents.starts_with('\x1A')) {
    return true;
  }
  if (contents.substr(0, 1).find_first_of("\"(2:") != 0) {
    return false;
  }
  const auto is_control = [](unsigned char byte) {
    return byte < '\t' || (byte > '\r' && byte < 0x1C);
  };
  return std::ranges::any_of(contents, is_control) &&
         Message<v1::Grammar>()->ParseFromArray(contents.data(), static_cast<int>(contents.size()));
}

// What is said of a message that has no `source` is said of the file that held it.
std::vector<Diagnostic> in_file(std::vector<Diagnostic> diagnostics, const std::string &name) {
  for (Diagnostic &diagnostic : diagnostics) {
    if (diagnostic.file.empty()) {
      diagnostic.file = name;
    }
  }
  return diagnostics;
}

GrammarFile read_message(std::string_view contents, const ReadOptions &options, Budget &budget) {
  GrammarMessage grammar(view_of(contents), budget, options.split);
  grammar->set_ignore_case(grammar->ignore_case() || options.ignore_case);
  check_patterns(*grammar, budget);
  if (options.start) {
    grammar->set_start(find_start(*grammar, *options.start));
  }
  GrammarFile file{encode(*grammar)};
  if (options.warn) {
    const Charge charge(budget, grammar.weight());
    file.warnings = likely_mistakes(RuleSet(*grammar), {options.start.has_value()}, budget);
  }
  return file;
}

// Text always gives a valid message, so a fault in one is not that of the text which it names.
Failure blame_on_message(const Failure &failure, const std::string &name) {
  std::vector<Diagnostic> causes = in_file(failure.causes(), name);
  for (Diagnostic &cause : causes) {
    if (!name.empty() && cause.file != name) {
      cause.file = name;
      cause.place = {};
    }
  }
  return {failure.status(), std::move(causes)};
}

GrammarFile read_as_text(const std::string &name, std::string_view contents,
                         const ReadOptions &options, Budget &budget) {
  TextGrammar text = read_text(contents, name, options, budget);
  if (options.warn && text.is_suspect) {
    const GrammarMessage grammar(view_of(text.bytes), budget);
    const Charge charge(budget, grammar.weight());
    std::ranges::move(
        likely_mistakes(RuleSet(*grammar), {options.start.has_value(), text.is_unquoted}, budget),
        std::back_inserter(text.warnings));
  }
  std::ranges::stable_sort(text.warnings, {}, &Diagnostic::place);
  return {std::move(text.bytes), std::move(text.warnings)};
}

}  // namespace

GrammarFile read_grammar_file(const std::string &name, std::string_view contents,
                              const ReadOptions &options, Budget &budget) {
  check_file_size(contents.size(), name);
  const bool as_message = is_message(contents);
  try {
    GrammarFile file = as_message ? read_message(contents, options, budget)
                                  : read_as_text(name, contents, options, budget);
    file.warnings = in_file(std::move(file.warnings), name);
    return file;
  } catch (const Failure &failure) {
    throw as_message ? blame_on_message(failure, name)
                     : Failure(failure.status(), in_file(failure.causes(), name));
  }
}

// Neither grammar text nor a binary message begins as a JSON object does. Windows' shells save
// output as UTF-16, whose zero bytes are passed over like blanks.
std::string json_of_grammar_file(const std::string &name, std::string_view contents) {
  const bool wide = contents.starts_with("\xFF\xFE") || contents.starts_with("\xFE\xFF");
  const auto skip_blanks = [&](std::string_view text) {
    const std::string_view blanks(" \t\r\n\0", wide ? 5 : 4);
    return text.substr(std::min(text.find_first_not_of(blanks), text.size()));
  };
  const std::size_t narrow_mark = contents.starts_with("\xEF\xBB\xBF") ? 3 : 0;
  const std::string_view opening = skip_blanks(contents.substr(wide ? 2 : narrow_mark));
  if (!opening.starts_with('{') ||
      skip_blanks(opening.substr(1)).substr(0, 1).find_first_of("\"}") != 0) {
    return "";
  }
  check_file_size(contents.size(), name);
  if (!wide) {
    return std::string(contents.substr(narrow_mark));
  }
  LineReader lines(name, INTARSIA_BAD_GRAMMAR);
  lines.feed(contents, true);
  std::string text;
  while (const std::optional<Line> line = lines.next()) {
    text.append(line->text).push_back('\n');
  }
  return text;
}

}  // namespace intarsia
