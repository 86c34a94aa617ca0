// The one file that includes CLI11, which is slow to compile.
#include <algorithm>
#include <charconv>
#include <limits>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "bindings/cli/commands.h"
#include "bindings/cli/help.h"

namespace intarsia::cli {
namespace {

constexpr std::uint32_t kMaxThreads = 1024;

template <class T>
using Choices = std::vector<std::pair<std::string, T>>;

// An option whose value is one of a few words.
template <class T>
void add_choice(CLI::App &app, const std::string &name, T &target, const Choices<T> &choices,
                const std::string &help) {
  std::string words;
  for (const auto &choice : choices) {
    words += (words.empty() ? "" : "|") + choice.first;
  }
  const auto read = [&target, name, choices, words](const std::string &text) {
    const auto found = std::ranges::find(choices, text, &Choices<T>::value_type::first);
    if (found == choices.end()) {
      throw CLI::ValidationError(name + " takes " + words + ", not '" + text + "'");
    }
    target = found->second;
  };
  app.add_option_function<std::string>(name, read, help)->type_name(words);
}

// An option whose value is a decimal number. CLI11's own would read 010 as octal and let nan by.
template <class Number, class Target>
CLI::Option *add_number(CLI::App &app, const std::string &name, Target &target,
                        const std::string &help, Number least = 0,
                        Number most = std::numeric_limits<Number>::max()) {
  const std::string wanted =
      std::is_integral_v<Number>
          ? "a whole number from " + std::to_string(least) + " to " + std::to_string(most)
          : "a number that is not negative";
  const auto read = [=, &target](const std::string &text) {
    Number value{};
    const char *end = text.data() + text.size();
    const auto [stop, failure] = std::from_chars(text.data(), end, value);
    const bool in_range = value >= least && value <= most;
    if (failure != std::errc() || stop != end || !in_range) {
      throw CLI::ValidationError(name.substr(name.find("--")) + " takes " + wanted + ", not '" +
                                 text + "'");
    }
    target = value;
  };
  return app.add_option_function<std::string>(name, read, help)->type_name("N");
}

// An option that takes one value each time it is given.
CLI::Option *add_repeated(CLI::App &app, const std::string &name, std::vector<std::string> &target,
                          const std::string &help) {
  const auto read = [&target](const CLI::results_t &values) {
    target = values;
    return true;
  };
  return app.add_option(name, read, help)->take_all();
}

void add_word(CLI::App &app, const std::string &name, std::string &target,
              const std::vector<std::string> &words, const std::string &help) {
  Choices<std::string> choices;
  for (const std::string &word : words) {
    choices.emplace_back(word, word);
  }
  add_choice(app, name, target, choices, help);
}

void add_grammar(CLI::App &app, GrammarSource &grammar) {
  app.add_option("GRAMMAR", grammar.path,
                 "A file of text, ABNF, binary protobuf or protobuf JSON, or a built-in name")
      ->required();
  add_word(app, "--notation", grammar.notation, {"auto", "intarsia", "abnf", "letters", "words"},
           "How the grammar is written (default auto)");
  app.add_option("--start", grammar.start, "Start from this nonterminal")->type_name("NAME");
  add_word(app, "--split", grammar.split, {"words", "tokens", "text", "raw", "characters"},
           "How text is cut into pieces (default: as the grammar says)");
  app.add_flag("--ignore-case", grammar.ignore_case, "Let every terminal match in any case");
  app.add_flag("--keep-newlines", grammar.keep_newlines,
               "Make line ends pieces, under the split `tokens`");
  add_repeated(app, "--skip", grammar.skip,
               "Skip this text, or /pattern/, anywhere; may be repeated")
      ->type_name("TERMINAL");
}

void add_lists(CLI::App &app, std::vector<ListSource> &lists) {
  const auto read = [&lists](const CLI::results_t &values) {
    for (const std::string &value : values) {
      const std::size_t sign = value.find('=');
      if (sign == 0 || sign == std::string::npos || sign + 1 == value.size()) {
        throw CLI::ValidationError("--list takes NAME=FILE, as in Room=rooms.txt, not '" + value +
                                   "'");
      }
      const std::string name = value.substr(0, sign);
      if (std::ranges::count(lists, name, &ListSource::name) > 0) {
        throw CLI::ValidationError("--list gives " + name + " twice; put its entries in one file");
      }
      lists.push_back({name, value.substr(sign + 1)});
    }
    return true;
  };
  app.add_option("--list", read, "Take the entries of a %list from a file; may be repeated")
      ->take_all()
      ->type_name("NAME=FILE");
}

void add_plugins(CLI::App &app, std::vector<std::string> &paths) {
  add_repeated(app, "--plugin", paths, "Load a backend's plugin; may be repeated")
      ->type_name("PATH");
}

void add_limits(CLI::App &app, LimitFlags &limits, const std::string &scope) {
  add_number<double>(app, "--timeout", limits.timeout_seconds,
                     "Time limit for " + scope + " (default 0: none)")
      ->type_name("SECONDS");
  add_number<std::uint32_t>(app, "--max-memory", limits.max_memory_mebibytes,
                            "Memory limit for " + scope + " (default " +
                                std::to_string(limits.max_memory_mebibytes) + ")",
                            1)
      ->type_name("MIB");
}

void add_grammar_limits(CLI::App &app, GrammarLimits &limits, bool beside_others) {
  const std::string scope = beside_others ? "loading the grammar" : "the whole work";
  add_number<double>(app, beside_others ? "--load-timeout" : "--timeout", limits.timeout_seconds,
                     "Time limit for " + scope + " (default 0: none)")
      ->type_name("SECONDS");
  add_number<std::uint32_t>(app, beside_others ? "--load-memory" : "--max-memory",
                            limits.max_memory_mebibytes,
                            "Memory limit for " + scope + " (default: none)", 1)
      ->type_name("MIB");
}

void add_column(CLI::App &app, intarsia_column &column, const std::string &help) {
  add_choice<intarsia_column>(app, "--column", column,
                              {{"form", INTARSIA_COLUMN_FORM},
                               {"lemma", INTARSIA_COLUMN_LEMMA},
                               {"upos", INTARSIA_COLUMN_UPOS},
                               {"xpos", INTARSIA_COLUMN_XPOS}},
                              help);
}

void add_text_or_json(CLI::App &app, OutputFormat &format) {
  add_choice(app, "--format", format,
             {{"text", OutputFormat::kText}, {"json", OutputFormat::kJson}},
             "How to print the answer (default text)");
}

void add_destination(CLI::App &app, Destination &destination) {
  using enum GrammarForm;
  add_choice(app, "--to", destination.form,
             {{"text", kText}, {"binary", kBinary}, {"json", kJson}, {"cfg", kCfg}},
             "What to write (default text); cfg is a context-free grammar for NLTK");
  app.add_option("-o,--output", destination.path, "Write to a file, whole or not at all")
      ->type_name("FILE");
}

void add_input(CLI::App &app, SentenceCommand &command, const std::string &verb) {
  add_repeated(app, "-s,--sentence", command.sentences,
               verb + " this sentence, and no file; may be repeated")
      ->type_name("TEXT");
  add_choice(app, "--input", command.input,
             {{"lines", InputForm::kLines},
              {"whole", InputForm::kWhole},
              {"tagged", InputForm::kTagged},
              {"json", InputForm::kJson}},
             "What a sentence is (default lines); see below");
  app.add_flag("--chars", command.chars, "Take each character as a token");
  add_column(app, command.column, "Read CoNLL-U, and take this field as the token");
}

void add_running(CLI::App &app, SentenceCommand &command, const std::string &verb) {
  using enum ColorChoice;
  add_choice(app, "--color", command.color,
             {{"auto", kAuto}, {"always", kAlways}, {"never", kNever}},
             "When to use colour (default auto: at a terminal, without NO_COLOR)");
  app.add_option("--backend", command.backend, "Use this backend, and not the best that fits")
      ->type_name("NAME");
  add_plugins(app, command.plugins);
  add_number<std::uint32_t>(app, "--threads", command.threads,
                            verb + " N sentences at a time (default 1)", 1, kMaxThreads);
  add_limits(app, command.limits, "each sentence");
  add_grammar_limits(app, command.grammar.limits, true);
}

void describe(CLI::App &app, ParseCommand &command) {
  using enum OutputFormat;
  add_grammar(app, command.grammar);
  add_lists(app, command.lists);
  app.add_option("FILE", command.files.front(), "The sentences (default -: standard input)");
  add_input(app, command, "Parse");
  add_choice(app, "--format", command.format,
             {{"text", kText},
              {"verdict", kVerdict},
              {"json", kJson},
              {"tree", kTree},
              {"drawing", kDrawing},
              {"svg", kSvg},
              {"dot", kDot},
              {"tree-json", kTreeJson},
              {"value", kValue}},
             "How to print results (default text); tree is Penn brackets");
  app.add_flag("--count", command.count, "Count the derivations");
  add_number<std::uint32_t>(app, "--derivations", command.derivations,
                            "Give up to N derivations (default 1; in JSON, 0)");
  app.add_flag("--best", command.best, "Give the derivations of highest weight, best first");
  app.add_flag("--any", command.any,
               "Give the tree that is quickest to find, for matched text too");
  app.add_flag("--chart", command.chart, "Give the backend's table or chart");
  app.add_flag("--explain", command.explain, "Say in JSON too why a sentence is rejected");
  add_running(app, command, "Parse");
}

void describe(CLI::App &app, FindCommand &command) {
  using enum OutputFormat;
  add_grammar(app, command.grammar);
  add_lists(app, command.lists);
  app.add_option("FILE", command.files, "The texts (default -: standard input)")->take_all();
  add_input(app, command, "Search");
  add_choice(app, "--format", command.format, {{"text", kText}, {"json", kJson}, {"value", kValue}},
             "How to print matches (default text)");
  app.add_flag("--all", command.all, "Give every match, those that overlap too");
  add_number<std::uint32_t>(
      app, "--max-span", command.max_span,
      "Give no match of more than N pieces (default " + std::to_string(command.max_span) + ")", 1);
  add_running(app, command, "Search");
}

void describe(CLI::App &app, CheckCommand &command) {
  add_grammar(app, command.grammar);
  add_text_or_json(app, command.format);
  add_plugins(app, command.plugins);
  add_grammar_limits(app, command.grammar.limits, false);
}

void describe(CLI::App &app, BackendsCommand &command) {
  add_text_or_json(app, command.format);
  add_plugins(app, command.plugins);
}

void describe(CLI::App &app, ConvertCommand &command) {
  add_grammar(app, command.grammar);
  add_destination(app, command.destination);
  add_grammar_limits(app, command.grammar.limits, false);
}

void describe(CLI::App &app, GenerateCommand &command) {
  add_grammar(app, command.grammar);
  add_lists(app, command.lists);
  add_number<std::uint32_t>(app, "--max-length", command.max_length,
                            "Give no sentence of more than N tokens");
  add_number<std::uint32_t>(app, "-n,--count", command.count, "Give no more than N sentences");
  app.add_flag("--random", command.random, "Draw sentences at random, and not shortest first");
  add_number<std::uint64_t>(app, "--seed", command.seed, "Draw at random, from this seed");
  add_text_or_json(app, command.format);
  add_limits(app, command.limits, "generating");
  add_grammar_limits(app, command.grammar.limits, true);
}

void describe(CLI::App &app, InduceCommand &command) {
  app.add_option("FILE", command.treebank, "A dependency treebank in CoNLL-U")->required();
  add_column(app, command.column, "Take this field as the token (default upos)");
  add_destination(app, command.destination);
  app.add_flag("--smooth", command.smooth,
               "Accept unseen orders too, so that `parse --best` scores them");
  app.add_flag("-v,--verbose", command.verbose, "Name every tree that is skipped");
  add_grammar_limits(app, command.limits, false);
}

// Adds a command that, once its arguments are read, is stored in `chosen`.
template <class T>
void add_command(CLI::App &program, Command &chosen, const char *name, const char *summary,
                 const char *footer) {
  const auto command = std::make_shared<T>();
  CLI::App &app = *program.add_subcommand(name, summary)->group("Commands")->footer(footer);
  describe(app, *command);
  app.callback([command, &chosen] { chosen = *command; });
}

// Lists an option with its value's name and nothing more.
class PlainFormatter : public CLI::Formatter {
 public:
  PlainFormatter() {
    label("SUBCOMMAND", "COMMAND");
    label("Positionals", "Arguments");
    column_width(24);
  }

  std::string make_option_opts(const CLI::Option *option) const override {
    return option->get_positional() || option->get_items_expected_max() == 0
               ? ""
               : ' ' + option->get_type_name();
  }

  // Recent releases of CLI11 reflow a footer, examples and all, so `help_of` adds it instead.
  std::string make_footer(const CLI::App * /*app*/) const override { return ""; }
};

std::string help_of(const CLI::App &program) {
  const auto commands = program.get_subcommands();
  return program.help() +
         CLI::Formatter().make_footer(commands.empty() ? &program : commands.front());
}

// Names the option that begins most like the unknown one, if any is near.
std::string describe_unknown_option(const CLI::App &command, const std::string &given) {
  std::string nearest;
  std::ptrdiff_t longest = std::ssize(std::string_view("--ab"));
  for (const CLI::Option *option : command.get_options()) {
    const std::string name = option->get_name();
    if (const auto shared = std::ranges::mismatch(name, given).in1 - name.begin();
        shared > longest) {
      longest = shared;
      nearest = name;
    }
  }
  return "there is no option " + given + (nearest.empty() ? "" : ", but there is " + nearest);
}

// CLI11's own messages are terse, or in its own terms.
std::string describe_fault(const CLI::App &command, const CLI::ParseError &fault) {
  const std::vector<std::string> stray = command.remaining();
  const auto option = std::ranges::find_if(
      stray, [](const std::string &word) { return word.starts_with('-') && word != "--"; });
  if (option != stray.end()) {
    return describe_unknown_option(command, *option);
  }
  if (dynamic_cast<const CLI::ExtrasError *>(&fault) != nullptr && !stray.empty()) {
    return "'" + stray.back() + "' is an argument too many; put text with spaces in quotes";
  }
  std::string message = fault.what();
  if (dynamic_cast<const CLI::ArgumentMismatch *>(&fault) == nullptr) {
    return message;
  }
  const std::string name = message.substr(0, message.find_first_of(": "));
  return name.starts_with('-') ? name + " needs a value" : "--" + name + " takes no value";
}

Complaint usage_complaint(const CLI::App &program, const CLI::ParseError &fault) {
  const std::vector<std::string> stray = program.remaining();
  if (const auto commands = program.get_subcommands(); !commands.empty()) {
    return Complaint((stray.empty() ? describe_fault(*commands.front(), fault)
                                    : "'" + stray[0] + "' cannot stand before the command") +
                     "; see `intarsia " + commands.front()->get_name() + " --help`");
  }
  std::string message = stray.empty() ? "no command is given" : "'" + stray[0] + "' is no command";
  const char *separator = "; choose from ";
  for (const CLI::App *command : program.get_subcommands({})) {
    message += std::exchange(separator, ", ") + command->get_name();
  }
  return Complaint(message + ", or see `intarsia --help`");
}

}  // namespace

Command read_arguments(int count, const char *const *arguments) {
  CLI::App program("Decides whether sentences belong to a grammar's language, and shows why.",
                   "intarsia");
  program.option_defaults()->take_last()->disable_flag_override();
  program.set_help_flag("-h,--help", "Print this help");
  program.set_version_flag("--version", std::string("intarsia ") + intarsia_version(),
                           "Print the version");
  program.formatter(std::make_shared<PlainFormatter>());

  Command chosen;
  add_command<ParseCommand>(program, chosen, "parse",
                            "Decide each sentence, and show a derivation or why there is none",
                            kParseFooter);
  add_command<FindCommand>(program, chosen, "find",
                           "Search text for the stretches that a grammar derives", kFindFooter);
  add_command<CheckCommand>(program, chosen, "check",
                            "Give a grammar's class, size, backends and likely mistakes",
                            kCheckFooter);
  add_command<GenerateCommand>(program, chosen, "generate",
                               "List or sample the sentences of a grammar", kGenerateFooter);
  add_command<ConvertCommand>(program, chosen, "convert", "Write a grammar in another form",
                              kConvertFooter);
  add_command<InduceCommand>(program, chosen, "induce",
                             "Read a weighted insertion system off a treebank", kInduceFooter);
  add_command<BackendsCommand>(program, chosen, "backends", "List the backends in order of choice",
                               kBackendsFooter);
  program.require_subcommand(1)->footer(kProgramFooter);

  std::vector<const char *> words(arguments, arguments + count);
  if (count > 1 && std::string_view(words[1]) == "help") {
    words[1] = "--help";
  }
  try {
    program.parse(count, words.data());
  } catch (const CLI::CallForHelp &) {
    return PrintCommand{help_of(program)};
  } catch (const CLI::CallForVersion &version) {
    return PrintCommand{std::string(version.what()) + '\n'};
  } catch (const CLI::ParseError &fault) {
    throw usage_complaint(program, fault);
  }
  return chosen;
}

}  // namespace intarsia::cli
