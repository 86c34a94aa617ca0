#include "tests/fuzz/fuzz_support.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {

void require(bool holds, std::string_view claim, std::string_view evidence) {
  if (!holds) {
    std::cerr << "It does not hold that " << claim << ":\n" << evidence << '\n';
    std::abort();
  }
}

bool succeeds(const std::function<void()> &action) {
  const client::Error error = error_of(action);
  const std::string_view message = error.what();
  require(error.status() != INTARSIA_INTERNAL_ERROR && error.status() != INTARSIA_BAD_PLUGIN,
          "a refusal blames the input", message);
  const auto is_control = [](unsigned char byte) { return byte < ' ' && byte != '\n'; };
  require(!message.empty() && std::ranges::none_of(message, is_control),
          "a message is safe to print", message);
  return error.status() == INTARSIA_OK;
}

void require_meaning(const std::string &text, const v1::Grammar &grammar) {
  require(outline(grammar_from(text)) == outline(grammar), "written text reads back the same",
          text);
}

}  // namespace intarsia::test

// libFuzzer follows coverage only in the plugins that are loaded before it starts.
extern "C" int LLVMFuzzerInitialize(int * /*argc*/, char *** /*argv*/) {
  intarsia::test::host();
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size) {
  intarsia::test::fuzz({reinterpret_cast<const char *>(data), size});
  return 0;
}
