// What a pattern says, once its escapes, flags and comments have been read. Whatever checks,
// matches, lowers or samples a pattern works from this tree.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "abi/pattern/character_class.h"
#include "proto/base/budget.h"

namespace intarsia {

class BadPattern : public std::runtime_error {
 public:
  BadPattern(std::size_t offset, const std::string &cause)
      : std::runtime_error(cause), offset_(offset) {}

  // The byte of the source at fault.
  [[nodiscard]] std::size_t offset() const { return offset_; }

 private:
  std::size_t offset_;
};

}  // namespace intarsia

namespace intarsia::regex {

using NodeId = std::uint32_t;

inline constexpr std::uint32_t kNoBound = std::numeric_limits<std::uint32_t>::max();

// What may be true of a place between two characters.
enum class Condition : std::uint8_t {
  kMatchStart,
  kTextStart,
  kLineStart,
  kTextEnd,
  kLastLineEnd,  // the end of the text, or before a line feed that ends it
  kLineEnd,
  kClusterEdge,  // between two extended grapheme clusters
  kClassEdge,    // just one of the two characters is of the class
  kAhead,        // the part matches from here
  kBehind,       // the part matches up to here
};

struct Node {
  enum class Kind : std::uint8_t {
    kSequence,  // of no parts, if it is the empty string
    kChoice,
    kRepeat,
    kAtomic,  // only the match of its part that a backtracking matcher would find first
    kCharacter,
    kTest,
  };

  Kind kind = Kind::kSequence;
  std::vector<NodeId> parts;
  std::uint32_t characters = 0;  // the number of a class
  std::uint32_t min = 0;         // the rounds of a repeat
  std::uint32_t max = 0;
  bool lazy = false;
  bool may_have_empty_round = false;  // after which it could go round again
  Condition condition = Condition::kMatchStart;
  bool negated = false;
};

struct SyntaxTree {
  std::vector<Node> nodes;  // A lookaround or an atomic group comes after those inside it.
  std::vector<CharacterClass> classes;
  NodeId root = 0;
  bool matches_empty = false;
  bool has_lazy_quantifier = false;  // outside lookarounds and atomic groups
};

struct PatternOptions {
  bool ignore_case = false;
  bool for_nfc = false;  // whether the text is in NFC, so that the characters written must be too
  bool for_plain_apostrophes = false;  // whether the text has ' for ’, likewise
};

// The source is valid UTF-8. Anchors at its ends go, since a terminal is matched whole anyway.
// Throws BadPattern.
SyntaxTree parse_pattern(std::string_view source, PatternOptions options, Budget &budget);

}  // namespace intarsia::regex
