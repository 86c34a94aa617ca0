#include "abi/notation/read_text.h"

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "abi/notation/lexer.h"
#include "abi/notation/statements.h"
#include "abi/text/line_reader.h"

namespace intarsia {
namespace {

constexpr std::size_t kMaxTextErrors = 10;

// As UTF-8, with an LF after every line.
std::string decode_lines(std::string_view contents, const std::string &file, Draft &draft) {
  LineReader lines(file, INTARSIA_BAD_GRAMMAR);
  lines.feed(contents, true);
  std::string text;
  text.reserve(contents.size() + 1);
  while (const std::optional<Line> line = lines.next()) {
    text.append(line->text).push_back('\n');
  }
  if (lines.doubtful_line() > 0) {
    draft.warn({lines.doubtful_line(), 1},
               "the file is not UTF-8, so it is read as Windows-1252, but this line looks like "
               "another code page; save the file as UTF-8");
  }
  return text;
}

bool begins_json_object(std::string_view text) {
  text = skip_white_space(text);
  return text.starts_with('{') && skip_white_space(text.substr(1)).find_first_of("\"}") == 0;
}

}  // namespace

TextGrammar read_text(std::string_view contents, const std::string &file) {
  Draft draft(file);
  const std::string text = decode_lines(contents, file, draft);
  if (begins_json_object(text)) {
    throw Failure(INTARSIA_BAD_GRAMMAR,
                  "this is JSON, which the library does not read; turn it into a v1.Grammar with "
                  "your protobuf runtime, or with `intarsia convert --to binary`",
                  {1, 1}, file);
  }
  Lexer lexer(text, file);
  StatementReader statements(lexer, draft);
  std::vector<Diagnostic> errors;
  while (errors.size() < kMaxTextErrors && lexer.start_statement()) {
    try {
      statements.read();
    } catch (const Failure &failure) {
      if (failure.status() != INTARSIA_BAD_GRAMMAR) {
        throw;
      }
      errors.push_back(failure.causes().front());
      lexer.abandon_statement();
    }
  }
  if (!errors.empty()) {
    throw Failure(INTARSIA_BAD_GRAMMAR, std::move(errors));
  }
  return draft.finish();
}

}  // namespace intarsia
