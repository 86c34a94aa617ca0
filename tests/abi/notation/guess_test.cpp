// Grammars as people write them: read as meant with a note, or named with the way to mend them.
#include <string>

#include <gmock/gmock.h>

#include "tests/abi/notation/read_as.h"

namespace intarsia::test {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::StartsWith;

void expect_guess(std::string_view text, std::string_view meaning, const char *note) {
  SCOPED_TRACE(text);
  const Loaded loaded = read_as("auto", text);
  EXPECT_EQ(outline(loaded.grammar), meaning);
  EXPECT_THAT(loaded.warnings, Contains(AllOf(HasSubstr(": note: "), HasSubstr(note))));
  EXPECT_THAT(loaded.warnings, Not(Contains(HasSubstr(": warning: "))));
  EXPECT_EQ(outline(grammar_from(write_grammar(loaded.grammar))), meaning);
}

TEST(Guess, TakesLetters) {
  const char *note = "run together";
  expect_guess("S → aSBc | abc\ncB → Bc\nbB → bb",
               "start S; /S/<a> S B <c>/; /S/<a> <b> <c>/; /<c> B/B <c>/; /<b> B/<b> <b>/", note);
  expect_guess("S -> 0S1 | λ  # balanced", "start S; /S/<0> S <1>/; /S//", note);
  expect_guess(
      "E -> TE'\nE' -> +TE' | ϵ\nT -> (E) | [E] | x [0.5]",
      "start E; /E/T E'/; /E'/<+> T E'/; /E'//; /T/<(> E <)>/; /T/<[> E <]>/; /T/<x>/ @0.5", note);
  expect_guess("A → 0A1 | B\nB → #", "start A; /A/<0> A <1>/; /A/B/; /B/<#>/", note);
  expect_guess("S -> S1S₂\nS1 -> a\nS₂ -> A_1b\nA_1 -> a",
               "start S; /S/S1 S₂/; /S1/<a>/; /S₂/A_1 <b>/; /A_1/<a>/", note);
  expect_guess("S -> Sab | a S", "start S; /S/S <a> <b>/; /S/<a> S/", note);
  expect_guess("E -> E+E\nE -> E/E\nE -> e.e", "start E; /E/E <+> E/; /E/E </> E/; /E/<e> <.> <e>/",
               note);
  expect_guess("S -> Sxy | z", "start S; /S/S <x> <y>/; /S/<z>/", note);
  expect_guess("S -> AB\nA -> a\nAB -> ab", "start S; /S/A B/; /A/<a>/; /A B/<a> <b>/", note);
  EXPECT_EQ(grammar_from("S->aS|a").split(), v1::SPLIT_CHARACTERS);
}

TEST(Guess, TakesBareWords) {
  const char *note = "each name without a rule";
  expect_guess("S -> Who nest\nWho -> wrens | don't",
               "start S; /S/Who <nest>/; /Who/<wrens>/; /Who/<don't>/", note);
  expect_guess("E -> E + E | ( E ) | [ E ] | id | λ",
               "start E; /E/E <+> E/; /E/<(> E <)>/; /E/<[> E <]>/; /E/<id>/; /E//", note);
  expect_guess("S -> N V\nN -> Sam | NNS\nV -> VBZ [0.5]",
               "start S; /S/N V/; /N/<Sam>/; /N/<NNS>/; /V/<VBZ>/ @0.5", note);
  expect_guess("V -> don't | can't", "start V; /V/<don't>/; /V/<can't>/", note);
  expect_guess("⟨s⟩ → ⟨a bit⟩⟨a bit⟩\n⟨a bit⟩ → 0",
               "start ⟨s⟩; /⟨s⟩/⟨a bit⟩ ⟨a bit⟩/; /⟨a bit⟩/<0>/", note);
  expect_guess("S -> a B\na B -> a b", "start S; /S/<a> B/; /<a> B/<a> <b>/", note);
  expect_guess("S -> D N\nD -> an [N]\nN -> egg", "start S; /S/D N/; /D/<an>/N; /N/<egg>/", note);
  expect_guess("<n> ::= <a bit>|<n><a bit>\n<a bit> ::= 0|1",
               "start <n>; /<n>/<a bit>/; /<n>/<n> <a bit>/; /<a bit>/<0>/; /<a bit>/<1>/", note);
}

TEST(Guess, TakesWhatNltkPrints) {
  expect_guess(
      "Grammar with 6 productions (start state = )\n"
      "    # -> '#' [1.0]\n"
      "     -> QP [1.0]\n"
      "    QP -> # QP|<CD--RRB-> [1e-05]\n"
      "    QP|<CD--RRB-> -> '1\\\\/2' '' ( [1.0]\n"
      "    '' -> '\\'\"' [1.0]\n"
      "    ( -> '\\xad' [1.0]\n",
      "start ROOT; /#/<#>/ @1; /ROOT/QP/ @1; /QP/# QP|<CD--RRB->/ @1e-05; "
      "/QP|<CD--RRB->/<1\\/2> '' (/ @1; /''/<'\">/ @1; /(/<\u00AD>/ @1",
      "NLTK printed");
  expect_guess("S -> 'pay' | # N\n# a comment\n# -> '£'\nN -> 'ten'",
               "start S; /S/<pay>/; /S/# N/; /#/<£>/; /N/<ten>/", "`#` is read");
  expect_guess("S -> ADVP|PRT ''\nADVP|PRT -> 'up'\n'' -> 'q'",
               "start S; /S/ADVP|PRT ''/; /ADVP|PRT/<up>/; /''/<q>/", "treebank's tag");
}

TEST(Guess, TakesOtherSpellings) {
  expect_guess("S --> 'a' B\nB-->'b'", "start S; /S/<a> B/; /B/<b>/", "`-->`");
  expect_guess("S-->'a' S | 'b'", "start S; /S/<a> S/; /S/<b>/", "`-->`");
  expect_guess("<o> ::= <hot drink><hot drink>\n<hot drink> ::= 'tea'",
               "start <o>; /<o>/<hot drink> <hot drink>/; /<hot drink>/<tea>/", "one name");
  expect_guess("S -> V\u200E '\u200Fb'\n\u200FV -> \u200F'a'", "start S; /S/V <\u200Fb>/; /V/<a>/",
               "direction");
  expect_guess("%axiom \u200Fa\n(a, b, ε)", "axiom <a>; <a>//<b>/", "direction");
}

TEST(Guess, LeavesWhatIsReadRightlyAsItStands) {
  for (const char *text :
       {"S -> A|B\nA -> 'a'\nB -> 'b'", "S -> 'x' Tail | aSb | 'y'", "S -> A'b'\nA -> ε",
        "S -> 'a' # a comment\n# -> '#'", "S -> 'a' # A\n# A -> 'b'", "S->-LRB- 'x'\n-LRB-->'('",
        "S -> A- A\nA-->'a'\nA -> 'b'", "S -> \u200FV\n\u200FV -> 'a'", "S -> '\u200Fa' B",
        "%axiom a\u200Db", "S -> S S | ε", "S -> <a b>\n<a -> 'a'\n<a b> -> 'a' 'b'",
        "S -> '1\\\\/2' B", "%ebnf\nS -> a b"}) {
    const Loaded loaded = read_as("auto", text);
    EXPECT_EQ(outline(loaded.grammar), outline(as_it_stands(text)));
    EXPECT_THAT(loaded.warnings, Not(Contains(HasSubstr(": note: ")))) << text;
  }
}

TEST(Guess, IsSparedByADeclaration) {
  const Loaded letters = read_as("letters", "S -> ab '|'");
  EXPECT_EQ(outline(letters.grammar), "start S; /S/<a> <b> <|>/");
  EXPECT_THAT(letters.warnings, IsEmpty());
  const Loaded words = read_as("auto", "%notation words\nS -> aSb");
  EXPECT_EQ(outline(words.grammar), "start S; /S/<aSb>/");
  EXPECT_THAT(words.warnings, IsEmpty());
  EXPECT_EQ(outline(grammar_from("%notation intarsia\nS -> a")), "start S; /S/a/");
  EXPECT_THAT(error_in("%notation letters\n%ebnf\nS -> a*"), HasSubstr("needs quotes"));
}

TEST(Guess, IsToldWithTheErrorsThatItCauses) {
  EXPECT_THAT(error_in("S -> aSb\nab -> ba"),
              AllOf(StartsWith("test:2:1: error:"), HasSubstr("test:1:1: note:")));
}

TEST(Slips, AreWarnedOfWithTheirMend) {
  const struct {
    const char *text, *place, *words;
  } slips[] = {{"S -> N\nN -> [Art] 'bell'\nArt -> 'a'", "2:1", "not an optional part"},
               {"S -> NP 'sees' V\nV -> 'now' [NP]\nNP -> 'it'", "2:1", "not an optional part"},
               {"S -> (Det) N\nDet -> a\nN -> owl", "1:6", "optional part"},
               {"S -> 'a' [0.8] | 'b' | 'c'", "1:18", "not a share"},
               {"S -> 'a' # 0.9", "1:10", "weight"},
               {"S -> 'a' # CD [0.4]", "1:10", "weight"},
               {"S -> 'a' 0.4", "1:10", "weight"},
               {"S -> 'a':0.4", "1:9", "weight"},
               {"S -> 'a' <0.4>", "1:10", "weight"},
               {"S -> a b 0.4", "1:10", "weight"},
               {"%start S\n1.0 S -> 'a' 'b'", "2:1", "weight"},
               {"S -> A\n2. A -> 'a' 'b'", "2:1", "no numbers"},
               {"S -> 'a' | null", "1:12", "empty string"},
               {"S -> 'a' | <empty>", "1:12", "empty string"},
               {"S -> 'a' | \\epsilon", "1:12", "empty string"},
               {"S -> 'a' | ɛ", "1:12", "empty string"},
               {"S -> a S | EPSILON", "1:12", "empty string"},
               {"S -> aS | eps", "1:11", "empty string"},
               {"S -> the Nuon\nNoun -> owl", "1:10", "did you mean Noun?"},
               {"S -> 'a' V[TENSE=past]\nV -> 'b'", "1:12", "feature"},
               {"S -> 'a' 3", "1:10", "weight"},
               {"S -> aSb ∣ ab", "1:10", "type `|`"},
               {"S -> aSb / ab", "1:10", "divided by `|`"},
               {"S -> aA,\nA -> b.", "1:8", "ends with its line"},
               {"Sum -> Sum+x | x", "1:8", "spaces between"},
               {"S -> aSb/ab", "1:6", "divided by `|`"},
               {"S -> aSb | ab.", "1:14", "full stop"},
               {"S -> aSb 0.4\nS -> ab 0.6", "1:10", "weight"},
               {"S -> aSb (2/5)", "1:10", "weight"},
               {"S -> aSb (1)\nS -> ab (2)", "1:10", "no numbers"},
               {"S -> aSb // nests", "1:10", "comment"},
               {"S -> 0S1 | e", "1:12", "empty string"},
               {"S -> aS | ∈", "1:11", "empty string"},
               {"S -> 'a' | ^", "1:12", "empty string"},
               {"S -> 'a' | EMPTY_STRING", "1:12", "empty string"},
               {"S -> a | ... | z", "1:10", "range"},
               {"𝑆 → 𝑎𝑆 | ε", "1:5", "mathematical"},
               {"<n> ::= <d> {<d>}\n<d> ::= 0", "1:13", "%ebnf"},
               {"S -> 'a' 1e-3", "1:10", "weight"},
               {"S -> 'a' # Prob=1/3", "1:10", "weight"},
               {"S ::= 'a' | #x20", "1:13", "W3C"},
               {"%ebnf\nS -> 'a'..'z'", "2:6", "range"},
               {"%ebnf\nS -> 'a' '\\n'", "2:10", "no escapes"},
               {"%start Top\nS -> a", "1:8", "has no rule"},
               {"S -> 'good morning'", "1:6", "%split tokens"}};
  for (const auto &[text, place, words] : slips) {
    EXPECT_THAT(
        read_as("auto", text).warnings,
        Contains(AllOf(StartsWith("test:" + std::string(place) + ": warning:"), HasSubstr(words))))
        << text;
  }
}

TEST(Messages, TakeTheBlameForTheirOwnFaults) {
  v1::Grammar grammar = grammar_from("S -> 'a'");
  grammar.mutable_rules(0)->set_weight(-1);
  EXPECT_THAT(error_of([&] { read_with(grammar.SerializeAsString(), {}, "edited.pb"); }).what(),
              StartsWith("edited.pb: error: rule 0"));
}

TEST(ForeignFiles, AreNamedInOneError) {
  const struct {
    const char *text;
    int line;
    const char *words;
  } files[] = {{"S -> 'a' (0.3)", 1, "weight"},
               {"0.5 S -> 'a'\n0.5 S -> 'b'", 1, "weight"},
               {"[0.5] S -> a", 1, "weight"},
               {"1. S -> aSb\n2. S -> ε", 1, "number"},
               {"(1) S -> 'a'\n(2) S -> 'b'", 1, "number"},
               {"R1: S -> a b", 1, "number"},
               {"Rule 1: S -> 'a'", 1, "number"},
               {"(iv) S -> 'a'", 1, "number"},
               {"b) S -> 'a'", 1, "number"},
               {"1)S->aSb", 1, "number"},
               {" -> S [1.0]\nS -> 'a' [1.0]", 1, "unlabelled root"},
               {"• S -> 'a'", 1, "bullet"},
               {"S -> 'a' (1/3)", 1, "weight"},
               {"S -> 'a' | %empty", 1, "empty string"},
               {"S -> 'a' | ()", 1, "empty string"},
               {"S −→ aSb", 1, "no arrow here"},
               {"S ➝ aSb", 1, "no arrow here"},
               {"S \\to aSb", 1, "no arrow here"},
               {"NP(sg) -> 'a'", 1, "features"},
               {"句 -> 名[数=单] 动", 1, "features"},
               {"%ebnf\n/* note */\nS -> 'a'", 2, "comment"},
               {"%%\nsum : NUM {\n value->n = 1;\n};", 1, "Bison"},
               {"grammar g;\n<a> = go;", 2, "JSGF"},
               {"[3] S ::= (#x20 | #x9)+", 1, "number"},
               {"S ::= 'a' (#x20 | #x9)+", 1, "W3C"},
               {"Sum = Num { \"+\" Num } .", 1, "EBNF"},
               {"language: en\nintents:", 2, "Home Assistant"},
               {"Here it is:\n```\nS -> 'a'\n```", 2, "fence"},
               {"Here it is:\n```json\n{\"start\": 0}\n```", 1, "JSON"},
               {"/* a\n b */\n{\"start\": 0}", 1, "JSON"},
               {"% start S\nS -> NP[NUM=?n] VP[NUM=?n]", 2, "feature"},
               {"Grammar with 1 productions (start state = S[])\n S[] -> V[+AUX]", 2, "feature"},
               {"?start: sum\nsum: a \"+\" b -> add\n  | b -> one", 1, "Lark"},
               {"#JSGF V1.0;\ngrammar g;\npublic <a> = go;", 1, "JSGF"},
               {"<?xml version=\"1.0\"?><!--Made with JFLAP--><structure>", 1, "JFLAP"},
               {"<?xml version=\"1.0\"?>\n<grammar root=\"a\">", 2, "SRGS"},
               {"grammar Sum;\nsum : INT ;\nWS : ' ' -> skip ;", 1, "ANTLR"},
               {"%token NUM\n%%\nsum : NUM ;", 1, "Bison"},
               {"main -> 'a' {% id %}", 1, "nearley"},
               {"s --> np, vp.\nnp --> [owls].", 1, "Prolog"},
               {"Sum <- Num ('+' Num)*", 1, "PEG"},
               {"sum = num, { \"+\", num };", 1, "ISO EBNF"},
               {"g = CFG.fromstring(\"\"\"\nS -> 'a'\n\"\"\")", 1, "Python"},
               {"(S (NP owls) (VP hunt))", 1, "trees"},
               {"```\nS -> 'a'\n```", 1, "fence"},
               {"```json\n{\"symbols\": []}\n```", 1, "JSON"},
               {"// mine\n{\n  \"symbols\": []}", 1, "JSON"}};
  for (const auto &[text, line, words] : files) {
    EXPECT_THAT(error_in(text), AllOf(StartsWith("test:" + std::to_string(line) + ':'),
                                      HasSubstr(words), Not(HasSubstr("\n"))))
        << text;
  }
}

TEST(Warnings, HaveTheCodeOfTheirKind) {
  for (const auto &[text, code] : {std::pair{"S -> aSb | ab", v1::CODE_GUESSED_NOTATION},
                                   {"S -> 'hot tea'", v1::CODE_ONLY_AS_TOKEN},
                                   {"S -> ''", v1::CODE_DOUBTFUL_EMPTY},
                                   {"S -> 'a' Missing", v1::CODE_UNDEFINED_NAME},
                                   {"A -> 'a'\nS -> A", v1::CODE_DOUBTFUL_START},
                                   {"S -> 'a' [0.5] [0.2]", v1::CODE_IGNORED_WEIGHT},
                                   {"%ebnf\nS -> 'a'*?", v1::CODE_FOREIGN_SYNTAX}}) {
    EXPECT_EQ(read_with(text).codes, std::vector{code}) << text;
  }
}

}  // namespace
}  // namespace intarsia::test
