// The reader of each notation takes or refuses any file. What it takes can be written and read
// back, checked, compiled, and tried on the file's last line.
#include <algorithm>
#include <array>
#include <string>

#include "tests/fuzz/answers.h"
#include "tests/fuzz/fuzz_support.h"
#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {
namespace {

// The names that operators get may change on the way through text, so a grammar that has any is
// held only to being written the same again.
void write_and_read_back(const v1::Grammar &grammar, bool from_text) {
  const bool plain = std::ranges::all_of(grammar.symbols(), [](const v1::Symbol &symbol) {
    return symbol.written().empty() && symbol.pattern().empty() && !symbol.any();
  });
  std::string text;
  if (!succeeds([&] { text = write_grammar(grammar); })) {
    require(!from_text, "a grammar that came from text can be written", outline(grammar));
  } else if (plain && from_text) {
    require_meaning(text, grammar);
  } else {
    require(succeeds([&] { grammar_from(text); }), "written text reads back", text);
    const std::string again = write_grammar(grammar_from(text));
    require(!from_text || again == text, "written text is written the same again", text + again);
  }
  client::Buffer converted;
  if (succeeds([&] {
        client::call(intarsia_grammar_write_with, client::view(grammar.SerializeAsString()),
                     INTARSIA_NOTATION_CFG, &kFuzzLimits, converted.out());
      })) {
    // NLTK's syntax has no room for the directive that keeps a file without quotes from a guess.
    const intarsia_read_options unguessed{.size = sizeof unguessed, .notation = "intarsia"};
    require(succeeds([&] { client::Grammar::read("cfg", converted.bytes(), &unguessed); }),
            "a converted grammar reads back", converted.bytes());
  }
}

void use(const std::string &grammar, std::string_view sentence) {
  succeeds([&] {
    client::Buffer report;
    client::call(intarsia_grammar_check_with, host().get(), client::view(grammar), &kFuzzLimits,
                 report.out());
  });
  const bool compiles = succeeds([&] {
    intarsia_parser *parser = nullptr;
    client::call(intarsia_parser_new_with, host().get(), client::view(grammar), nullptr,
                 &kFuzzLimits, &parser);
    intarsia_parser_free(parser);
  });
  if (compiles) {
    const client::Parser parser(host(), grammar);
    const client::Error error =
        error_of([&] { answer_every_way(parser, sentence, INTARSIA_SPLIT_WORDS, sentence); });
    require(error.status() == INTARSIA_OK || error.status() == INTARSIA_BAD_GRAMMAR,
            "only an expression that meets a wrong type stops a parse", error.what());
  }
}

}  // namespace

void fuzz(std::string_view input) {
  succeeds([&] {
    client::Buffer json;
    client::call(intarsia_grammar_json, "fuzzed text", client::view(input), json.out());
  });
  // The last line is a sentence, after a character that may make it a comment.
  const std::string_view last_line = input.substr(input.rfind('\n') + 1);
  const std::string_view sentence = last_line.substr(last_line.empty() ? 0 : 1);
  constexpr std::array<const char *, 7> kSplits = {"text", "raw", "characters"};
  for (const std::string notation : {"auto", "intarsia", "abnf", "letters"}) {
    const intarsia_read_options options{.size = sizeof options,
                                        .notation = notation.c_str(),
                                        .start = input.size() % 11 == 0 ? "A" : nullptr,
                                        .split = kSplits[input.size() % kSplits.size()],
                                        .limits = &kFuzzLimits,
                                        .ignore_case = input.size() % 5 == 0 ? 1 : 0};
    std::string bytes;
    if (succeeds([&] { bytes = client::Grammar::read("fuzzed text", input, &options).bytes; })) {
      // A serialized message keeps its own source. It and other notations may hold what text
      // cannot.
      const auto grammar = client::decode<v1::Grammar>(bytes);
      write_and_read_back(grammar, notation == "intarsia" && grammar.source() == "fuzzed text" &&
                                       input.find("fuzzed text") == std::string::npos);
      use(bytes, sentence);
    }
  }
}

}  // namespace intarsia::test
