#include "abi/notation/text/cursor.h"

#include <algorithm>

#include "abi/notation/text/syntax.h"
#include "abi/text/line_reader.h"

namespace intarsia {

void Cursor::advance(std::size_t size) {
  for (const char byte : rest.substr(0, size)) {
    place.column += begins_character(byte) ? 1 : 0;
  }
  rest.remove_prefix(size);
}

void Cursor::skip_spaces() {
  for (std::size_t size = 0; (size = space_size(rest)) > 0; ++place.column) {
    rest.remove_prefix(size);
  }
}

void Cursor::skip_line() {
  rest.remove_prefix(std::min(rest_of_line().size() + 1, rest.size()));
  place = {place.line + 1, 1};
}

void Cursor::skip_gap() {
  for (skip_spaces(); rest.starts_with('\\');) {
    Cursor after = *this;
    after.advance(1);
    after.skip_spaces();
    if (!after.at_line_end()) {
      return;
    }
    do {
      skip_line();
      skip_spaces();
    } while (rest.starts_with('#'));
  }
}

void Cursor::skip_sure_continuations() {
  for (bool continues = true; continues; skip_line()) {
    skip_gap();
    const std::string_view line = trim_end(rest_of_line());
    continues = line.ends_with('\\') && line.find('#') == std::string_view::npos;
  }
}

}  // namespace intarsia
