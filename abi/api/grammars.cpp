#include <algorithm>
#include <memory>
#include <string>
#include <utility>

#include "abi/api/boundary.h"
#include "abi/notation/grammar_file.h"
#include "abi/notation/grammar_message.h"
#include "abi/notation/to_cfg.h"
#include "abi/notation/write_text.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/unicode.h"
#include "abi/text/whole_file.h"
#include "abi/tools/check/check.h"
#include "abi/tools/generate/generate.h"
#include "intarsia/v1/grammar.pb.h"

using namespace intarsia;

namespace {

// The outputs of reading a grammar. They are handed over only when both are made.
class GrammarOutputs {
 public:
  GrammarOutputs(intarsia_buffer *grammar, intarsia_buffer *warnings)
      : warnings_(warnings == nullptr ? nullptr : &output(warnings, "warnings")),
        grammar_(&output(grammar, "grammar")) {}

  void read(const std::string &name, std::string_view contents, ReadOptions options,
            Budget &budget) const {
    options.warn = warnings_ != nullptr;
    const GrammarFile file = read_grammar_file(name, contents, options, budget);
    intarsia_buffer warnings{};
    const std::unique_ptr<intarsia_buffer, void (*)(intarsia_buffer *)> guard(&warnings,
                                                                              intarsia_buffer_free);
    if (warnings_ != nullptr) {
      Message<v1::Diagnostics> message;
      for (const Diagnostic &warning : file.warnings) {
        write_diagnostic(warning, *message->add_diagnostics());
      }
      warnings = message_buffer(*message);
    }
    *grammar_ = text_buffer(file.bytes);
    if (warnings_ != nullptr) {
      std::swap(*warnings_, warnings);
    }
  }

 private:
  intarsia_buffer *warnings_;
  intarsia_buffer *grammar_;
};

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
  if (given.reserved != 0) {
    throw Failure(INTARSIA_INVALID_ARGUMENT, "intarsia_read_options.reserved is not 0");
  }
  ReadOptions options{.ignore_case = given.ignore_case != 0};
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
    const GrammarOutputs outputs(grammar, warnings);
    const intarsia_read_options given = whole_options(options);
    within(given.limits, [&](Allowance &allowance) {
      outputs.read(display_name(name), text_of(contents, "contents"), checked_options(given),
                   allowance.budget());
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
    const GrammarOutputs outputs(grammar, warnings);
    const std::string name = display_name(&required(path, "path"));
    const intarsia_read_options given = whole_options(options);
    within(given.limits, [&](Allowance &allowance) {
      const ReadOptions checked = checked_options(given);
      const std::string contents = read_file(path, name);
      const Charge charge(allowance.budget(), contents.size());
      outputs.read(name, contents, checked, allowance.budget());
    });
  });
}

intarsia_status intarsia_grammar_json(const char *name, intarsia_view contents,
                                      intarsia_buffer *json, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &text = output(json, "json");
    text = text_buffer(json_of_grammar_file(display_name(name), text_of(contents, "contents")));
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
    if (notation != INTARSIA_NOTATION_TEXT && notation != INTARSIA_NOTATION_CFG) {
      throw Failure(INTARSIA_INVALID_ARGUMENT,
                    "the notation " + std::to_string(notation) +
                        " is neither INTARSIA_NOTATION_TEXT nor INTARSIA_NOTATION_CFG");
    }
    within(limits, [&](Allowance &allowance) {
      Budget &budget = allowance.budget();
      const GrammarMessage message(grammar, budget);
      if (notation == INTARSIA_NOTATION_TEXT) {
        written = text_buffer(write_text(*message, budget));
      } else {
        const Charge charge(budget, message.weight());
        written = text_buffer(write_cfg(RuleSet(*message), budget));
      }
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
      const GrammarMessage message(grammar, allowance.budget());
      Message<v1::GrammarReport> made;
      check_grammar(backends, message, *made, allowance);
      bytes = message_buffer(*made);
    });
  });
}

intarsia_status intarsia_grammar_generate(intarsia_view grammar, intarsia_view options,
                                          const intarsia_limits *limits, intarsia_buffer *generated,
                                          intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &bytes = output(generated, "generated");
    generate::generate(grammar, *Message<v1::GenerateOptions>(options), WorkLimits::from(limits),
                       [&](std::string_view sentences, std::string_view ending) {
                         bytes = allocate_buffer(sentences.size() + ending.size());
                         std::ranges::copy(ending, std::ranges::copy(sentences, bytes.data).out);
                       });
  });
}
