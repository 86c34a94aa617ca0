// Writing grammar text: it reads back the same, or the name at fault is refused.
#include <cstdint>
#include <string>

#include <gmock/gmock.h>

#include "tests/abi/notation/read_as.h"
#include "tests/support/random_grammar.h"
#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {
namespace {

client::Error error_of_writing(const char *text, int symbol, const std::string &name) {
  v1::Grammar grammar = as_it_stands(text);
  grammar.mutable_symbols(symbol)->set_name(name);
  return error_of([&] { write_grammar(grammar); });
}

TEST(WriteText, GivesOneRuleALine) {
  EXPECT_EQ(write_grammar(grammar_from("S→[A]“it's”[B][1]|[.00001]")),
            "%start S\nS -> [A] \"it's\" [B] [1.0]\nS -> ε [0.00001]\n");
  EXPECT_EQ(write_grammar(grammar_from("(a,b c,)\n%axiom ε[2]\n%markers a b")),
            "%markers 'a' 'b'\n%axiom ε [2.0]\n('a', 'b' 'c', ε)\n");
}

TEST(WriteText, KeepsRandomGrammarsThroughBinaryAndBack) {
  for (const Family family : kFamilies) {
    for (std::uint32_t seed = 0; seed < 100; ++seed) {
      const std::string text = random_grammar(family, seed);
      const v1::Grammar grammar = grammar_from(text);
      const std::string written = write_grammar(grammar_from(grammar.SerializeAsString()));
      ASSERT_EQ(outline(grammar_from(written)), outline(grammar)) << text;
      ASSERT_EQ(write_grammar(grammar_from(written)), written) << text;
    }
  }
}

TEST(WriteText, RefusesANonterminalThatWouldReadAsSomethingElse) {
  for (const char *name : {"two words", "ε", "A|B", "'a'", "#A", "%start", "A\\", "->", "A→B",
                           "[1]", "(", "A\nB -> C", "X'"}) {
    const client::Error error = error_of_writing("S -> A", 1, name);
    EXPECT_EQ(error.status(), INTARSIA_UNSUPPORTED) << name;
    EXPECT_THAT(error.what(), testing::StartsWith("test:1:6: error: grammar text cannot hold"));
  }
  EXPECT_THAT(error_of_writing("%start S\nA B -> B A", 1, "A->C").what(),
              testing::HasSubstr("arrow"));
}

TEST(WriteText, RefusesATerminalThatNoQuotesHold) {
  for (const std::string &name : {std::string("a\nb"), std::string("a\rb"), std::string("a\0b", 3),
                                  std::string("' \" ” ’ ")}) {
    EXPECT_EQ(error_of_writing("S -> 'a'", 1, name).status(), INTARSIA_UNSUPPORTED) << name;
    EXPECT_EQ(error_of_writing("%axiom a", 0, name).status(), INTARSIA_UNSUPPORTED) << name;
  }
}

TEST(WriteText, RefusesAStartSymbolWithoutAnyRule) {
  v1::Grammar grammar = grammar_from("S -> 'a'");
  grammar.clear_rules();
  EXPECT_THAT(error_of([&] { write_grammar(grammar); }).what(), testing::HasSubstr("needs a rule"));
}

TEST(WriteText, ChecksItsArguments) {
  v1::Grammar grammar = grammar_from("S -> 'a'");
  EXPECT_EQ(error_of([&] { write_grammar(grammar, 9); }).status(), INTARSIA_INVALID_ARGUMENT);
  grammar.set_start(5);
  EXPECT_EQ(error_of([&] { write_grammar(grammar); }).status(), INTARSIA_BAD_GRAMMAR);
}

}  // namespace
}  // namespace intarsia::test
