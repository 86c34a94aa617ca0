#include "abi/notation/grammar_file.h"

#include <algorithm>
#include <utility>

#include "abi/notation/advice/likely_mistakes.h"
#include "abi/notation/builder/actions.h"
#include "abi/notation/builder/grammar_message.h"
#include "abi/notation/grammar_text.h"
#include "abi/notation/includes.h"
#include "abi/notation/json/grammar_json.h"
#include "abi/notation/text/skipped.h"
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

GrammarFile read_as_message(const std::string &name, std::string_view contents,
                            const ReadOptions &options, Budget &budget) {
  const std::vector<v1::Symbol> skip = terminals_to_skip(options.skip, budget);
  try {
    GrammarMessage grammar(view_of(contents), budget,
                           {options.split, options.ignore_case, options.keep_newlines, skip});
    check_patterns(*grammar, budget);
    check_actions(*grammar, budget);
    if (options.start) {
      const SymbolId start = find_start(*grammar, *options.start);
      grammar->set_start_is_chosen(grammar->start_is_chosen() || start != grammar->start());
      grammar->set_start(start);
    }
    GrammarFile file{encode_grammar(*grammar, budget)};
    if (options.warn) {
      const Charge charge(budget, grammar.weight());
      file.warnings =
          likely_mistakes(RuleSet(*grammar, budget), {options.start.has_value()}, budget);
    }
    return file;
  } catch (const Failure &failure) {
    throw blame_on_message(failure, name);
  }
}

GrammarFile read_as_json(const std::string &name, std::string_view contents,
                         const ReadOptions &options, Budget &budget) {
  std::pmr::string transcoded(&budget);
  const JsonGrammar json = read_json(in_utf8(contents, transcoded, budget), budget);
  GrammarFile file = read_as_message(name, json.bytes, options, budget);
  if (json.warning) {
    file.warnings.push_back(*json.warning);
  }
  return file;
}

// Applies the options that reading leaves aside, and adds the warnings that need the whole grammar.
void review_text(TextGrammar &text, const ReadOptions &options, std::span<const v1::Symbol> skip,
                 Budget &budget) {
  // To decode a large grammar costs as much as to read it, so that waits for a reason.
  const bool warns = options.warn && (text.is_suspect || !skip.empty());
  const bool changes = !skip.empty() || text.has_actions;
  if (warns || changes || options.keep_newlines || text.split == Split::kTokens) {
    GrammarMessage grammar(view_of(text.bytes), budget,
                           {.keep_newlines = options.keep_newlines, .skip = skip});
    if (changes) {
      text.bytes = encode_grammar(*grammar, budget);
    }
    if (warns) {
      const Charge charge(budget, grammar.weight());
      std::ranges::move(likely_mistakes(RuleSet(*grammar, budget),
                                        {options.start.has_value(), text.is_unquoted}, budget),
                        std::back_inserter(text.warnings));
    }
  }
  std::ranges::stable_sort(text.warnings, {}, &Diagnostic::place);
}

GrammarFile read_as_text(const GrammarOrigin &origin, std::string_view contents,
                         const ReadOptions &options, Budget &budget) {
  const std::vector<v1::Symbol> skip = terminals_to_skip(options.skip, budget);
  const auto review = [&](TextGrammar &whole) { review_text(whole, options, skip, budget); };
  TextGrammar text = read_text(contents, origin.name, options, budget);
  if (text.linkage.empty()) {
    review(text);
  } else {
    text = with_includes(std::move(text), contents, origin, options, review, budget);
  }
  return {std::move(text.bytes), std::move(text.warnings)};
}

}  // namespace

GrammarFile read_grammar_file(const GrammarOrigin &origin, std::string_view contents,
                              const ReadOptions &options, Budget &budget) {
  const std::string &name = origin.name;
  check_file_size(contents.size(), name);
  try {
    GrammarFile file = is_message(contents)       ? read_as_message(name, contents, options, budget)
                       : is_json_object(contents) ? read_as_json(name, contents, options, budget)
                                                  : read_as_text(origin, contents, options, budget);
    file.warnings = in_file(std::move(file.warnings), name);
    return file;
  } catch (const Failure &failure) {
    throw Failure(failure.status(), in_file(failure.causes(), name));
  }
}

}  // namespace intarsia
