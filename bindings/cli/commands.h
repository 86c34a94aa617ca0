// What a command line can ask for. Each `run` does it and gives the exit status, or throws.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "bindings/cli/files.h"
#include "bindings/cli/grammar_limits.h"
#include "bindings/cli/terminal.h"
#include "intarsia/intarsia.h"

namespace intarsia::cli {

enum class ExitStatus : std::uint8_t { kSuccess = 0, kRejected = 1, kError = 2, kUndecided = 3 };

enum class OutputFormat : std::uint8_t {
  kText,
  kVerdict,
  kJson,
  kTree,
  kTreeJson,
  kValue,
  kDrawing,
  kSvg,
  kDot
};

enum class InputForm : std::uint8_t { kLines, kWhole, kTagged, kJson };

enum class GrammarForm : std::uint8_t { kText, kBinary, kJson, kCfg };

struct LimitFlags {
  double timeout_seconds = 0;
  std::uint32_t max_memory_mebibytes = INTARSIA_DEFAULT_MAX_MEMORY >> 20;

  [[nodiscard]] intarsia_limits under(const intarsia_cancel *cancel) const {
    return {.size = sizeof(intarsia_limits),
            .timeout_seconds = timeout_seconds,
            .max_memory_bytes = std::uint64_t{max_memory_mebibytes} << 20,
            .cancel = cancel};
  }
};

// A grammar's file, and what overrides it. An empty word leaves the choice to the file.
struct GrammarSource {
  std::string path;
  std::string notation;
  std::string start;
  std::string split;
  bool ignore_case = false;
  bool keep_newlines = false;
  std::vector<std::string> skip;
  GrammarLimits limits;
};

// The file with the entries for a name that `%list` declares.
struct ListSource {
  std::string name;
  std::string path;
};

// Where a grammar is written, and as what.
struct Destination {
  std::string path{kStandardStream};
  GrammarForm form = GrammarForm::kText;
};

// What `parse` and `find` share.
struct SentenceCommand {
  GrammarSource grammar;
  std::vector<ListSource> lists;
  std::vector<std::string> files{std::string(kStandardStream)};
  std::vector<std::string> sentences;  // if there are any, they stand for the files
  InputForm input = InputForm::kLines;
  bool chars = false;
  intarsia_column column = INTARSIA_COLUMN_NONE;

  std::string backend;
  std::vector<std::string> plugins;
  std::uint32_t threads = 1;
  LimitFlags limits;

  OutputFormat format = OutputFormat::kText;
  ColorChoice color = ColorChoice::kAuto;
};

struct ParseCommand : SentenceCommand {
  std::optional<std::uint32_t> derivations;
  bool count = false;
  bool best = false;
  bool any = false;
  bool chart = false;
  bool explain = false;
};

struct FindCommand : SentenceCommand {
  std::uint32_t max_span = INTARSIA_DEFAULT_MAX_SPAN;
  bool all = false;
};

struct CheckCommand {
  GrammarSource grammar;
  std::vector<std::string> plugins;
  OutputFormat format = OutputFormat::kText;
};

struct BackendsCommand {
  std::vector<std::string> plugins;
  OutputFormat format = OutputFormat::kText;
};

struct ConvertCommand {
  GrammarSource grammar;
  Destination destination;
};

struct GenerateCommand {
  GrammarSource grammar;
  std::vector<ListSource> lists;
  std::optional<std::uint32_t> max_length;
  std::optional<std::uint32_t> count;
  std::optional<std::uint64_t> seed;
  bool random = false;
  LimitFlags limits;
  OutputFormat format = OutputFormat::kText;
};

struct InduceCommand {
  std::string treebank;
  intarsia_column column = INTARSIA_COLUMN_UPOS;
  Destination destination;
  GrammarLimits limits;
  bool smooth = false;
  bool verbose = false;
};

// --help and --version.
struct PrintCommand {
  std::string text;
};

using Command = std::variant<PrintCommand, ParseCommand, FindCommand, CheckCommand, BackendsCommand,
                             ConvertCommand, GenerateCommand, InduceCommand>;

// Throws a Complaint for a command line that makes no sense.
Command read_arguments(int count, const char *const *arguments);

ExitStatus run(const PrintCommand &command);
ExitStatus run(const ParseCommand &command);
ExitStatus run(const FindCommand &command);
ExitStatus run(const CheckCommand &command);
ExitStatus run(const BackendsCommand &command);
ExitStatus run(const ConvertCommand &command);
ExitStatus run(const GenerateCommand &command);
ExitStatus run(const InduceCommand &command);

}  // namespace intarsia::cli
