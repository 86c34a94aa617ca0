// Turns a sentence file, piece by piece, into batches.
#pragma once

#include <cstdint>
#include <deque>
#include <exception>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "abi/input/conllu.h"
#include "abi/input/document_reader.h"
#include "abi/text/line_reader.h"
#include "intarsia/intarsia.h"

namespace intarsia {

// Strings stored end to end. Its memory is kept from one batch to the next.
class BatchStrings {
 public:
  void clear() {
    bytes_.clear();
    views_.clear();
  }

  void add(std::string_view text) {
    bytes_ += text;
    views_.push_back({nullptr, text.size()});
  }

  // The same, without a copy where the reader can give the line's memory away.
  void add(const Line &line, LineReader &reader) {
    if (!views_.empty() || !reader.hand_over(line, bytes_)) {
      bytes_ += line.text;
    }
    views_.push_back({nullptr, line.text.size()});
  }

  // The bytes may move while strings are added, so the views get their addresses only now.
  const intarsia_view *views() {
    const char *data = bytes_.data();
    for (intarsia_view &view : views_) {
      view.data = data;
      data += view.length;
    }
    return views_.data();
  }

 private:
  std::string bytes_;
  std::vector<intarsia_view> views_;
};

class SentenceReader {
 public:
  // A sentence is a line or, with a column, a CoNLL-U sentence.
  SentenceReader(const std::string &file, intarsia_column column, intarsia_split split);

  // The whole file is one sentence.
  SentenceReader(const std::string &file, intarsia_split split);

  // As intarsia_reader_give_parts and intarsia_reader_goes_on.
  void give_parts(std::size_t bytes);
  [[nodiscard]] bool goes_on() const { return goes_on_; }

  const intarsia_batch &feed(std::string_view bytes);

  // As intarsia_reader_conllu_line.
  [[nodiscard]] std::uint64_t conllu_line() const { return conllu_line_; }

 private:
  // A line that waits for a later batch, since a part is alone in its own.
  struct HeldLine {
    std::string text;
    Line line;  // without its text
  };

  void read(std::string_view bytes);
  [[nodiscard]] bool has_room_for(const Line &line) const;
  void release_held();
  void add(const Line &line);
  void add_or_hold(const Line &line);
  void put(const Line &line);
  void add(const ConlluSentence *sentence);

  std::string file_;
  LineReader lines_;
  std::optional<ConlluParser> conllu_;
  std::optional<DocumentReader> whole_;  // if the file is one sentence
  std::deque<HeldLine> held_;
  bool ended_ = false;
  bool has_only_comments_ = true;  // among the plain lines so far
  std::uint64_t conllu_line_ = 0;
  std::exception_ptr failure_;

  // A sentence's number is added last, so `numbers_` counts only whole ones if memory runs out.
  BatchStrings sentences_;
  BatchStrings ids_;
  std::vector<std::uint64_t> numbers_;
  bool has_part_ = false;
  bool goes_on_ = false;
  intarsia_batch batch_;
};

}  // namespace intarsia
