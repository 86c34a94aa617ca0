// Any bytes as a sentence, cut in each way, parsed and searched under grammars that take most text.
#include <array>
#include <string>

#include "tests/fuzz/answers.h"
#include "tests/fuzz/fuzz_support.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

const std::array<TestParser, 7> &parsers() {
  static const std::array kParsers = {
      TestParser("%ebnf\n%split text\n%ignore-case\nS -> (Word | Number | .)*\n"
                 "Word -> 'ss' | 'fi' | 'é' | 'a b' | \"it's\"\nNumber -> /[0-9]+(\\.[0-9]+)?/"),
      TestParser("%ebnf\n%split text\nS -> _any 'a'i Name?\n_any -> .*\nName -> /\\p{L}+/+"),
      TestParser("%ebnf\n%split raw\nS -> (Text | '(' S ')' | 'ß'i)*\nText -> /[^()]+/"),
      TestParser("%ebnf\n%split raw\nS -> (/[a-z]/ | /[^a-m]/ Digit?)*\nDigit -> /[0-9]/"),
      TestParser("%ebnf\n%split text\nS -> (A | B)+\nA -> 'a' [B] | .\nB -> [A] /b+/ | 'c'"),
      TestParser("%split text\n%ignore-case\n%markers < >\n%axiom < >\n(ε, a b, ε)\n(a, ss, ε)"),
      TestParser("%ebnf\nS -> ('a' | 'b' | /.+/)*")};
  return kParsers;
}

std::string normalized(std::string_view text) {
  client::Buffer normal;
  client::call(intarsia_text_normalize, client::view(text), normal.out());
  return normal.text();
}

}  // namespace

void fuzz(std::string_view input) {
  if (input.empty()) {
    return;
  }
  constexpr std::array<intarsia_split, 5> kSplits = {INTARSIA_SPLIT_WORDS, INTARSIA_SPLIT_WORDS,
                                                     INTARSIA_SPLIT_CHARACTERS, INTARSIA_SPLIT_NUL,
                                                     INTARSIA_SPLIT_TAGGED};
  const auto choice = static_cast<unsigned char>(input.front());
  const std::string_view text = input.substr(1);
  const std::string safe = client::escaped(text);
  require(client::escaped(safe) == safe, "escaped text needs no more escapes", safe);
  require(normalized(normalized(text)) == normalized(text), "normal text stays as it is", safe);
  const client::Parser &parser = parsers()[choice % parsers().size()].parser();
  const intarsia_split split = kSplits[choice % kSplits.size()];
  if (answer_every_way(parser, text, split, safe)) {
    // A short span cuts matches off, and 0 stands for the default.
    search_both_ways(parser, text, split, choice / 64U * 2, safe);
  }
}

}  // namespace intarsia::test
