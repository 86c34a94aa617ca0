// What a caller may choose over the head of a grammar file.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "proto/grammar/rule_set.h"

namespace intarsia {

enum class Notation : std::uint8_t { kAuto, kIntarsia, kAbnf, kLetters, kWords };

struct ReadOptions {
  Notation notation = Notation::kAuto;
  std::optional<std::string> start;  // valid UTF-8
  std::optional<Split> split;
  bool ignore_case = false;
  bool keep_newlines = false;
  std::vector<std::string> skip;  // valid UTF-8, as in intarsia_read_options
  bool warn = true;               // whether to look for likely mistakes
};

inline constexpr std::string_view kNotationNames = "auto, intarsia, abnf, letters or words";
inline constexpr std::string_view kSplitNames = "words, tokens, text, raw or characters";

std::optional<Notation> notation_named(std::string_view name);
std::optional<Split> split_named(std::string_view name);
std::string_view name_of(Split split);

// The nonterminal of that name, in a grammar that needs to have only its symbols. Throws a Failure
// that suggests the nearest.
SymbolId find_start(const v1::Grammar &grammar, std::string_view name);

}  // namespace intarsia
