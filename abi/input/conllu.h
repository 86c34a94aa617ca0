// CoNLL-U, the format of Universal Dependencies: a word a line in ten fields, a blank line after
// each sentence. A sentence is its syntactic words; multiword ranges and empty nodes are checked
// and left out. In CoNLL-U Plus a comment `global.columns` names the fields.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "abi/text/line_reader.h"
#include "intarsia/intarsia.h"

namespace intarsia {

struct ConlluWord {
  std::uint64_t line = 0;
  std::optional<std::uint32_t> head;  // a word's number from 1, or 0 for the root
};

struct ConlluSentence {
  std::string id;      // its sent_id, or empty
  std::string tokens;  // each word's token, followed by a NUL
  std::vector<ConlluWord> words;
};

// The field's name in the specification. Throws a Failure if the value names no field.
const char *column_name(intarsia_column column);

// Whether a line that was taken for a plain sentence is more likely a word line or a comment.
bool looks_like_conllu(std::string_view line);

class ConlluParser {
 public:
  ConlluParser(std::string file, intarsia_column column);

  // Takes the next line, and gives the sentence that it ends, valid until the next call, or null.
  // Throws a Failure if the line is malformed.
  const ConlluSentence *take(const Line &line);

  // As `take`, for the end of the file.
  const ConlluSentence *finish() { return take({}); }

 private:
  void take_comment(std::string_view comment);
  void take_columns(std::string_view names);
  void take_node();
  void split_fields();
  void take_range(std::string_view id, std::size_t dash);
  void take_word(std::string_view token, std::string_view head);
  const ConlluSentence *end_sentence();
  [[noreturn]] void fail(std::string_view part, const std::string &message,
                         intarsia_status status = INTARSIA_BAD_INPUT) const;

  std::string file_;
  std::string token_name_;          // of the field that serves as the token
  std::vector<std::string> names_;  // of the fields
  std::optional<std::size_t> id_field_;
  std::optional<std::size_t> head_field_;
  std::size_t token_field_ = 0;
  std::vector<std::string_view> fields_;  // of the last word line; empty before the first
  Line line_;
  ConlluSentence sentence_;
  ConlluSentence finished_;
  std::uint32_t range_end_ = 0;  // the last word of the sentence's latest multiword range
  std::uint64_t range_line_ = 0;
};

}  // namespace intarsia
