// Grammars that are hard for a chart.
#pragma once

#include <cstddef>
#include <string>

#include "tests/support/test_parser.h"

namespace intarsia::test {

// Aarts's problem grammar: a 0 is read as P or as Q once its neighbour on some side is.
inline std::string doubling_grammar(bool looks_left, bool looks_right) {
  std::string text = "S -> P | Q | S P | S Q\nP -> '1'\n";
  for (const std::string head : {"P", "Q"}) {
    text += looks_left ? head + " -> [P] '0' | [Q] '0'\n" : "";
    text += looks_right ? head + " -> '0' [P] | '0' [Q]\n" : "";
  }
  return text;
}

inline constexpr const char *kAbcBySwapping = R"(
S -> 'a' S B C | 'a' B C
C B -> B C
'a' B -> 'a' 'b'
'b' B -> 'b' 'b'
'b' C -> 'b' 'c'
'c' C -> 'c' 'c'
)";

// The swap is done in four steps, each of which rewrites one nonterminal.
inline constexpr const char *kAbcByContexts = R"(
S -> 'a' S B C | 'a' B C
C -> X [B]
B -> [X] Y
X -> B [Y]
Y -> [B] C
B -> ['a'] 'b' | ['b'] 'b'
C -> ['b'] 'c' | ['c'] 'c'
)";

inline constexpr const char *kAbcByMovingTerminals = R"(
S -> 'a' S B 'c' | 'a' 'b' 'c'
'c' B -> B 'c'
'b' B -> 'b' 'b'
)";

inline std::string abc(std::size_t a, std::size_t b, std::size_t c) {
  return repeat("a", a) + repeat("b", b) + repeat("c", c);
}

// < a…a > with a power of two for the number of a's. Each D doubles them on its way to the end.
inline constexpr const char *kPowersOfTwo = R"(
S -> L 'a' '>'
L -> L D | '<'
D 'a' -> 'a' 'a' D
D 'a' '>' -> 'a' 'a' '>'
)";

inline std::string bracketed_as(std::size_t count) { return "< " + repeat("a", count) + ">"; }

// A word twice over. Each letter of the second copy sends a messenger left, to the first.
inline constexpr const char *kMirroredCopy = R"(
S -> S A 'a' | S B 'b' | E 'a' | F 'b'
'a' A -> A 'a'
'b' A -> A 'b'
'a' B -> B 'a'
'b' B -> B 'b'
E A -> 'a' E
F A -> 'b' E
E B -> 'a' F
F B -> 'b' F
E -> 'a'
F -> 'b'
)";

// A mild grammar: a list of phrases, each with a context of its own.
inline constexpr const char *kArticles = R"(
List -> List Phrase | Phrase
Phrase -> Det Vowel | Det Consonant
Det -> 'an' [Vowel] | 'a' [Consonant]
Vowel -> 'owl'
Consonant -> 'hawk'
)";

}  // namespace intarsia::test
