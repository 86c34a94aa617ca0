#include "abi/text/diagnostic_text.h"

#include <algorithm>

#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/diagnostic.pb.h"

namespace intarsia {

std::string format_diagnostic(const Diagnostic &diagnostic) {
  std::string text = diagnostic.file;
  if (diagnostic.place.line > 0) {
    text += (text.empty() ? "<input>:" : ":") + std::to_string(diagnostic.place.line);
    if (diagnostic.place.column > 0) {
      text += ':' + std::to_string(diagnostic.place.column);
    }
  }
  text += text.empty() ? "" : ": ";
  text += diagnostic.severity == Severity::kError  ? "error: "
          : diagnostic.severity == Severity::kNote ? "note: "
                                                   : "warning: ";
  return printable(text + diagnostic.lead + diagnostic.message);
}

void write_diagnostic(const Diagnostic &diagnostic, v1::Diagnostic &message) {
  const bool is_error = diagnostic.severity == Severity::kError;
  message.set_severity(is_error ? v1::SEVERITY_ERROR : v1::SEVERITY_WARNING);
  message.set_file(printable(diagnostic.file));
  message.set_line(diagnostic.place.line);
  message.set_column(diagnostic.place.column);
  message.set_message(printable(diagnostic.message));
  message.set_text(format_diagnostic(diagnostic));
  message.set_code(diagnostic.code);
  message.set_sentence(diagnostic.sentence);
}

std::string shortened(std::string_view text, std::size_t bytes) {
  std::size_t size = std::min(text.size(), bytes);
  while (size < text.size() && !begins_character(text[size])) {
    ++size;
  }
  return std::string(text.substr(0, size)) + (size < text.size() ? "…" : "");
}

std::string quote_token(std::string_view token) {
  constexpr std::size_t kMaxShownBytes = 80;
  return '\'' + revealed(shortened(token, kMaxShownBytes)) + '\'';
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t kMaxExcerptBytes = 60;
  return '`' + shortened(text, kMaxExcerptBytes) + '`';
}

}  // namespace intarsia
