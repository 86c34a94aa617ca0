// The variants of grammar text, and the tokens that each spells in a way of its own.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>

#include "abi/notation/builder/read_options.h"
#include "abi/notation/text/token.h"

namespace intarsia {

struct Dialect {
  Notation notation = Notation::kIntarsia;  // or kLetters or kWords
  bool operators = false;                   // after `%ebnf`
  bool angle_names = false;                 // `<hot drink>` is one name

  // As NLTK prints a grammar: any of `names` is a name, and a terminal is a Python string.
  bool treebank = false;

  // The nonterminals, in NFC, where spelling does not tell them.
  std::unordered_set<std::string> names;

  [[nodiscard]] bool is_unquoted() const { return notation != Notation::kIntarsia; }
  [[nodiscard]] bool is_plain() const { return !is_unquoted() && !angle_names && !treebank; }
};

struct Cut {
  Token::Kind kind;
  std::size_t size;
};

// What lies before a token.
struct Surroundings {
  Position position;
  bool after_space;
  bool opens_alternative;
};

// The functions below measure the start of a text whose every line ends in LF.

// Gives nothing where the dialect has the usual token.
std::optional<Cut> cut_in_dialect(const Dialect &dialect, std::string_view text, Surroundings at);

// The size of a treebank's tag, such as `#`, `''` or `S|<NP-VP>`, or 0.
std::size_t tag_size(const Dialect &dialect, std::string_view text);

// These two need no LF at the end of their text.

// The size of a name such as `<hot drink>` or `⟨hot drink⟩`, or 0.
std::size_t angle_name_size(std::string_view text);

// The size of a capital letter with its primes and subscripts, or 0.
std::size_t capital_size(std::string_view text);

struct PythonString {
  std::string contents;
  std::size_t size;  // with the quotes
};

// Gives nothing unless the text begins with a string literal, which white space follows.
std::optional<PythonString> scan_python_string(std::string_view text);

}  // namespace intarsia
