// Every way to read a short text, by the definitions in docs/sentences.md. It tries each terminal
// on each stretch, and shares no code with the scanner: its patterns are std::regex, and of Unicode
// it knows only é, ’ and two Han characters.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <regex>
#include <string>
#include <utility>
#include <vector>

#include "intarsia/v1/grammar.pb.h"

namespace intarsia::scan_oracle {

std::string to_utf8(const std::wstring &text);

struct Terminal {
  enum class Kind : std::uint8_t { kQuoted, kPattern, kLazyPattern, kAny };

  Kind kind = Kind::kQuoted;
  std::wstring spelling;  // without quotes or slashes
  std::wstring sample;    // a text that it often matches

  [[nodiscard]] bool is_pattern() const {
    return kind == Kind::kPattern || kind == Kind::kLazyPattern;
  }
};

// A terminal, by its number, over the pieces from one up to another.
struct Reading {
  std::size_t terminal = 0;
  std::size_t from = 0;
  std::size_t to = 0;
  double log_weight = 0;
};

using Lattice = std::vector<std::vector<Reading>>;  // by the piece where they begin

// What of a grammar decides how its texts are read.
struct Vocabulary {
  struct Entry {
    Terminal terminal;
    bool is_in_rules = false;
    bool is_skipped = false;
    std::wregex pattern;
  };

  // Comes after the settings. Gives the terminal's number, which is an old one if it is there.
  std::size_t add(const Terminal &terminal);

  v1::Split split = v1::SPLIT_TOKENS;
  bool keeps_newlines = false;
  bool ignores_case = false;
  std::vector<Entry> entries;
};

// A terminal that a parse takes, with its bytes of the text.
struct Leaf {
  std::size_t terminal = 0;
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  friend auto operator<=>(const Leaf &, const Leaf &) = default;
};

using Path = std::vector<Leaf>;

struct Ways {
  std::map<Path, double> log_weights;  // each with the fewest skips that it needs
  bool has_skips = false;              // anywhere in the text
};

using WaysOfStretches = std::map<std::pair<std::size_t, std::size_t>, Ways>;

class Text {
 public:
  // The vocabulary outlives it. A `cut` other than its split stands for tokens that are given.
  Text(const Vocabulary &vocabulary, const std::wstring &written, v1::Split cut);

  [[nodiscard]] std::vector<std::string> pieces() const;

  [[nodiscard]] Lattice lattice(const std::vector<Reading> &given) const;

  // Nothing if a path has more terminals than that.
  [[nodiscard]] std::optional<Ways> ways(const Lattice &lattice, std::size_t longest) const;

  // Likewise for each stretch of at most `max_span` pieces, by its bytes. No path is empty, or
  // begins or ends with something skipped.
  [[nodiscard]] std::optional<WaysOfStretches> ways_of_stretches(const Lattice &lattice,
                                                                 std::size_t longest,
                                                                 std::size_t max_span) const;

 private:
  struct Piece {
    std::size_t begin;
    std::size_t end;
  };

  void spell(const std::wstring &written);
  void cut_into_pieces(v1::Split cut);
  void find_written_words();
  [[nodiscard]] bool is_space(wchar_t character) const;
  [[nodiscard]] bool spells(const Terminal &quoted, std::size_t from, std::size_t to) const;
  [[nodiscard]] bool has_one_match(const Vocabulary::Entry &entry) const;
  [[nodiscard]] bool fits(const Vocabulary::Entry &entry, std::size_t from, std::size_t to) const;
  [[nodiscard]] std::vector<std::size_t> ends_of_any(std::size_t from) const;
  [[nodiscard]] std::vector<std::size_t> ends_of(const Vocabulary::Entry &entry,
                                                 std::size_t from) const;
  [[nodiscard]] std::vector<Reading> readings_at(std::size_t from,
                                                 const std::vector<Reading> &given) const;
  [[nodiscard]] std::optional<std::vector<Ways>> ways_from(std::size_t first, std::size_t last,
                                                           const Lattice &lattice,
                                                           std::size_t longest) const;

  const Vocabulary &vocabulary_;
  std::string bytes_;
  std::wstring seen_;                   // the text as a pattern sees it
  std::vector<std::uint32_t> offsets_;  // in the bytes, of each of those characters and of the end
  std::vector<Piece> pieces_;
  std::vector<bool> is_inside_word_;  // for the place before each character, and the end
};

}  // namespace intarsia::scan_oracle
