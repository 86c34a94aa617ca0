// The C functions that read a grammar file, be it text or a serialized message.
#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <new>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "abi/analysis/warnings.h"
#include "abi/grammar_text/read_text.h"
#include "abi/sentences/line_reader.h"
#include "abi/support/boundary.h"
#include "abi/support/diagnostics.h"
#include "abi/support/names.h"
#include "intarsia/intarsia.h"
#include "intarsia/v1/diagnostic.pb.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/model/rule_set.h"
#include "proto/model/validate.h"

namespace intarsia {
namespace {

constexpr std::size_t kReadBlockBytes = 65'536;

std::string read_file(const char *path, const std::string &name) {
  const auto cannot_read = [&] {
    const std::error_code cause(errno, std::generic_category());
    if (cause == std::errc::not_enough_memory) {
      throw std::bad_alloc();
    }
    return Failure(INTARSIA_IO_ERROR, "cannot read the grammar: " + cause.message(), {}, name);
  };
  const auto close = [](std::FILE *file) { static_cast<void>(std::fclose(file)); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path, "rbe"));
  if (!file) {
    throw cannot_read();
  }
  std::string contents;
  std::error_code no_size;  // as for a pipe
  if (const std::uintmax_t size = std::filesystem::file_size(path, no_size); !no_size) {
    check_file_size(size, name);
    contents.reserve(size + kReadBlockBytes);
  }
  while (std::feof(file.get()) == 0) {
    const std::size_t size = contents.size();
    contents.resize(size + kReadBlockBytes);
    contents.resize(size + std::fread(&contents[size], 1, kReadBlockBytes, file.get()));
    if (std::ferror(file.get()) != 0) {
      throw cannot_read();
    }
    check_file_size(contents.size(), name);
  }
  return contents;
}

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

// Adds to warnings that are in order of place, and keeps them so.
void add_analysis(const RuleSet &grammar, std::vector<Diagnostic> &warnings) {
  for (Diagnostic &mistake : likely_mistakes(grammar)) {
    const auto next = std::ranges::upper_bound(warnings, mistake.place, {}, &Diagnostic::place);
    warnings.insert(next, std::move(mistake));
  }
}

// The outputs of a call. They are handed over only when both are made.
class GrammarOutputs {
 public:
  GrammarOutputs(intarsia_buffer *grammar, intarsia_buffer *warnings)
      : warnings_(warnings == nullptr ? nullptr : &output(warnings, "warnings")),
        grammar_(&output(grammar, "grammar")) {}

  void read(const std::string &name, std::string_view contents) const {
    check_file_size(contents.size(), name);
    try {
      if (is_message(contents)) {
        read_message(name, contents);
      } else {
        read_as_text(name, contents);
      }
    } catch (const Failure &failure) {
      throw Failure(failure.status(), in_file(failure.causes(), name));
    }
  }

 private:
  void read_message(const std::string &name, std::string_view contents) const {
    Message<v1::Grammar> grammar(view_of(contents));
    normalize_names(*grammar);
    validate(*grammar);
    std::vector<Diagnostic> found;
    if (warnings_ != nullptr) {
      found = likely_mistakes(RuleSet(*grammar));
    }
    give(encode(*grammar), in_file(std::move(found), name));
  }

  void read_as_text(const std::string &name, std::string_view contents) const {
    TextGrammar grammar = read_text(contents, name);
    std::ranges::stable_sort(grammar.warnings, {}, &Diagnostic::place);
    if (warnings_ != nullptr && grammar.is_suspect) {
      add_analysis(RuleSet::decode(view_of(grammar.bytes)), grammar.warnings);
    }
    give(grammar.bytes, grammar.warnings);
  }

  void give(std::string_view grammar, const std::vector<Diagnostic> &found) const {
    intarsia_buffer warnings{};
    const std::unique_ptr<intarsia_buffer, void (*)(intarsia_buffer *)> guard(&warnings,
                                                                              intarsia_buffer_free);
    if (warnings_ != nullptr) {
      Message<v1::Diagnostics> message;
      for (const Diagnostic &warning : found) {
        write_diagnostic(warning, *message->add_diagnostics());
      }
      warnings = message_buffer(*message);
    }
    *grammar_ = text_buffer(grammar);
    if (warnings_ != nullptr) {
      std::swap(*warnings_, warnings);
    }
  }

  intarsia_buffer *warnings_;
  intarsia_buffer *grammar_;
};

}  // namespace
}  // namespace intarsia

intarsia_status intarsia_grammar_read(const char *name, intarsia_view contents,
                                      intarsia_buffer *grammar, intarsia_buffer *warnings,
                                      intarsia_error **error) {
  return intarsia::guarded(error, [&] {
    const intarsia::GrammarOutputs outputs(grammar, warnings);
    outputs.read(intarsia::display_name(name), intarsia::text_of(contents, "contents"));
  });
}

intarsia_status intarsia_grammar_load(const char *path, intarsia_buffer *grammar,
                                      intarsia_buffer *warnings, intarsia_error **error) {
  return intarsia::guarded(error, [&] {
    const intarsia::GrammarOutputs outputs(grammar, warnings);
    const std::string name = intarsia::display_name(&intarsia::required(path, "path"));
    outputs.read(name, intarsia::read_file(path, name));
  });
}
