// Writes each match as a line: of JSON, of plain text for a pipe, or in colour for people.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "bindings/cli/commands.h"
#include "intarsia/intarsia.hpp"

namespace intarsia::cli {

// Where a text that was searched begins. It is a sentence, or a stretch of a long one.
struct Origin {
  std::string_view file;
  std::uint64_t sentence_line = 0;
  std::uint64_t line = 0;    // later than that, if the sentence is a whole file
  std::uint64_t offset = 0;  // in the sentence
};

// Between two bytes of a text. A line ends at LF, CR or CR LF.
std::uint64_t count_line_ends(std::string_view text, std::size_t begin, std::size_t end);

class MatchWriter {
 public:
  // The parser must outlive it.
  MatchWriter(const FindCommand &command, const Parser &parser);

  // Appends the matches of one sentence.
  void write(const intarsia_matches &matches, std::size_t sentence, const Origin &origin,
             std::string &out) const;

 private:
  struct Match {
    [[nodiscard]] std::string_view text() const { return searched.substr(begin, end - begin); }

    // Whether the value says more than the text does.
    [[nodiscard]] bool has_own_value() const;

    std::string_view searched;
    std::size_t begin;
    std::size_t end;
    std::string_view name;
    std::string_view value;
  };

  void write_json(const Match &match, const Origin &origin, std::string &out) const;
  void write_place(std::string_view file, std::uint64_t line, std::string &out) const;
  static void write_plain(const Match &match, std::string &out);
  static void write_in_line(const Match &match, std::string &out);

  const Parser &parser_;
  OutputFormat format_;
  bool in_color_;
  bool names_file_;
  bool counts_lines_;  // whether a sentence holds several lines of its file
};

}  // namespace intarsia::cli
