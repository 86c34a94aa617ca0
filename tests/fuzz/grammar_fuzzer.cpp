// The grammar reader takes or refuses any file, and what it takes can be written and read back.
#include <string>

#include "tests/fuzz/fuzz_support.h"
#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {

void fuzz(std::string_view input) {
  v1::Grammar grammar;
  if (!succeeds(
          [&] { grammar.ParseFromString(client::Grammar::read("fuzzed text", input).bytes); })) {
    return;
  }
  // A serialized message keeps its own source, and only it may hold what text cannot.
  std::string text;
  if (succeeds([&] { text = write_grammar(grammar); })) {
    require_meaning(text, grammar);
  } else {
    require(grammar.source() != "fuzzed text" || input.find("fuzzed text") != std::string::npos,
            "a grammar that came from text can be written", outline(grammar));
  }
  if (succeeds([&] { text = write_grammar(grammar, INTARSIA_NOTATION_CFG); })) {
    require(grammar_from(text).has_start(), "a converted grammar reads back", text);
  }
}

}  // namespace intarsia::test
