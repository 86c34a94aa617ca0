#include <algorithm>
#include <string>
#include <vector>

#include "abi/api/boundary.h"
#include "abi/api/lists.h"
#include "abi/notation/builder/grammar_message.h"
#include "abi/notation/grammar_file.h"
#include "abi/notation/grammar_text.h"
#include "abi/notation/json/grammar_json.h"
#include "abi/notation/write/to_cfg.h"
#include "abi/text/unicode.h"
#include "abi/text/whole_file.h"
#include "abi/tools/check/check.h"
#include "abi/tools/generate/generate.h"
#include "intarsia/v1/grammar.pb.h"

using namespace intarsia;

namespace {

void read_into(const WarnedOutput &outputs, const GrammarOrigin &origin, std::string_view contents,
               ReadOptions options, Budget &budget) {
  options.warn = outputs.wants_warnings();
  const GrammarFile file = read_grammar_file(origin, contents, options, budget);
  outputs.hand_over(file.bytes, file.warnings);
}

std::pmr::string written_as(intarsia_notation notation, intarsia_view grammar, Budget &budget) {
  GrammarMessage message(grammar, budget);
  if (notation == INTARSIA_NOTATION_CFG) {
    const Charge charge(budget, message.weight());
    return write_cfg(RuleSet(*message, budget), budget);
  }
  return notation == INTARSIA_NOTATION_JSON ? write_json(message, budget)
                                            : write_text(*message, budget);
}

intarsia_read_options whole_options(const intarsia_read_options *options) {
  return options == nullptr ? intarsia_read_options{}
                            : read_sized(*options, sizeof options->size, "intarsia_read_options");
}

template <class Choice>
Choice chosen(std::optional<Choice> choice, const char *what, const char *name,
              std::string_view names) {
  if (!choice) {
    throw Failure(INTARSIA_INVALID_ARGUMENT, std::string("there is no ") + what + " `" +
                                                 printable(name) + "`; choose " +
                                                 std::string(names));
  }
  return *choice;
}

ReadOptions checked_options(const intarsia_read_options &given) {
  if (given.reserved != 0 || given.reserved_2 != 0) {
    throw Failure(INTARSIA_INVALID_ARGUMENT, "intarsia_read_options.reserved is not 0");
  }
  ReadOptions options{.ignore_case = given.ignore_case != 0,
                      .keep_newlines = given.keep_newlines != 0};
  if (given.notation != nullptr) {
    options.notation =
        chosen(notation_named(given.notation), "notation", given.notation, kNotationNames);
  }
  if (given.split != nullptr) {
    options.split = chosen(split_named(given.split), "split", given.split, kSplitNames);
  }
  if (given.start != nullptr) {
    if (find_invalid_utf8(given.start) != std::string::npos) {
      throw Failure(INTARSIA_INVALID_ARGUMENT, "the name of the start symbol is not valid UTF-8");
    }
    options.start = given.start;
  }
  for (std::size_t index = 0; index < given.skip_count; ++index) {
    const char *const terminal = (&required(given.skip, "skip"))[index];
    options.skip.emplace_back(&required(terminal, "a terminal to skip"));
    if (find_invalid_utf8(options.skip.back()) != std::string::npos) {
      throw Failure(INTARSIA_INVALID_ARGUMENT, "a terminal to skip is not valid UTF-8");
    }
  }
  return options;
}

}  // namespace

intarsia_status intarsia_grammar_read(const char *name, intarsia_view contents,
                                      intarsia_buffer *grammar, intarsia_buffer *warnings,
                                      intarsia_error **error) {
  return intarsia_grammar_read_with(name, contents, nullptr, grammar, warnings, error);
}

intarsia_status intarsia_grammar_read_with(const char *name, intarsia_view contents,
                                           const intarsia_read_options *options,
                                           intarsia_buffer *grammar, intarsia_buffer *warnings,
                                           intarsia_error **error) {
  return guarded(error, [&] {
    const WarnedOutput outputs(grammar, "grammar", warnings);
    const intarsia_read_options given = whole_options(options);
    within(given.limits, [&](Allowance &allowance) {
      read_into(outputs, {display_name(name)}, text_of(contents, "contents"),
                checked_options(given), allowance.budget());
    });
  });
}

intarsia_status intarsia_grammar_load(const char *path, intarsia_buffer *grammar,
                                      intarsia_buffer *warnings, intarsia_error **error) {
  return intarsia_grammar_load_with(path, nullptr, grammar, warnings, error);
}

intarsia_status intarsia_grammar_load_with(const char *path, const intarsia_read_options *options,
                                           intarsia_buffer *grammar, intarsia_buffer *warnings,
                                           intarsia_error **error) {
  return guarded(error, [&] {
    const WarnedOutput outputs(grammar, "grammar", warnings);
    const std::string name = display_name(&required(path, "path"));
    const intarsia_read_options given = whole_options(options);
    within(given.limits, [&](Allowance &allowance) {
      const ReadOptions checked = checked_options(given);
      const GrammarOrigin origin = GrammarOrigin::at(path, name);
      read_into(outputs, origin, origin.read(path, allowance.budget()), checked,
                allowance.budget());
    });
  });
}

intarsia_status intarsia_grammar_json(const char *name, intarsia_view contents,
                                      intarsia_buffer *json, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &text = output(json, "json");
    const std::string_view bytes = text_of(contents, "contents");
    Budget unlimited;
    std::pmr::string transcoded;
    const bool is_json = is_json_object(bytes);
    check_file_size(is_json ? bytes.size() : 0, display_name(name));
    text = text_buffer(is_json ? in_utf8(bytes, transcoded, unlimited) : "");
  });
}

intarsia_status intarsia_grammar_write(intarsia_view grammar, intarsia_notation notation,
                                       intarsia_buffer *text, intarsia_error **error) {
  return intarsia_grammar_write_with(grammar, notation, nullptr, text, error);
}

intarsia_status intarsia_grammar_write_with(intarsia_view grammar, intarsia_notation notation,
                                            const intarsia_limits *limits, intarsia_buffer *text,
                                            intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &written = output(text, "text");
    if (notation < INTARSIA_NOTATION_TEXT || notation > INTARSIA_NOTATION_JSON) {
      throw Failure(INTARSIA_INVALID_ARGUMENT, "the notation " + std::to_string(notation) +
                                                   " is not INTARSIA_NOTATION_TEXT, _CFG or _JSON");
    }
    within(limits, [&](Allowance &allowance) {
      Budget &budget = allowance.budget();
      const std::pmr::string made = written_as(notation, grammar, budget);
      const Charge charge(budget, made.size());
      written = text_buffer(made);
    });
  });
}

intarsia_status intarsia_grammar_check(const intarsia_host *host, intarsia_view grammar,
                                       intarsia_buffer *report, intarsia_error **error) {
  return intarsia_grammar_check_with(host, grammar, nullptr, report, error);
}

intarsia_status intarsia_grammar_check_with(const intarsia_host *host, intarsia_view grammar,
                                            const intarsia_limits *limits, intarsia_buffer *report,
                                            intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &bytes = output(report, "report");
    const Host &backends = required(host, "host");
    within(limits, [&](Allowance &allowance) {
      GrammarMessage message(grammar, allowance.budget());
      Message<v1::GrammarReport> made;
      check_grammar(backends, message, *made, allowance);
      bytes = message_buffer(*made);
    });
  });
}

intarsia_status intarsia_grammar_generate(intarsia_view grammar, intarsia_view options,
                                          const intarsia_limits *limits, intarsia_buffer *generated,
                                          intarsia_error **error) {
  return intarsia_grammar_generate_with(grammar, options, nullptr, 0, limits, generated, error);
}

intarsia_status intarsia_grammar_generate_with(intarsia_view grammar, intarsia_view options,
                                               const intarsia_binding *bindings, size_t count,
                                               const intarsia_limits *limits,
                                               intarsia_buffer *generated, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &bytes = output(generated, "generated");
    std::vector<generate::Binding> lists;
    for (std::size_t index = 0; index < count; ++index) {
      const intarsia_binding &binding = (&required(bindings, "bindings"))[index];
      lists.push_back({&required(binding.name, "the name of a list"),
                       required(binding.list, "a list").entries});
    }
    generate::generate(grammar, *Message<v1::GenerateOptions>(options), lists,
                       WorkLimits::from(limits),
                       [&](std::string_view sentences, std::string_view ending) {
                         bytes = allocate_buffer(sentences.size() + ending.size());
                         std::ranges::copy(ending, std::ranges::copy(sentences, bytes.data).out);
                       });
  });
}
