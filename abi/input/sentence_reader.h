// Turns a sentence file, piece by piece, into batches.
#pragma once

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "abi/input/conllu.h"
#include "abi/text/line_reader.h"
#include "intarsia/intarsia.h"
#include "proto/base/diagnostic.h"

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
  SentenceReader(const std::string &file, intarsia_column column, intarsia_split split)
      : lines_(file, INTARSIA_BAD_INPUT), batch_{.size = sizeof batch_, .split = split} {
    if (column != INTARSIA_COLUMN_NONE) {
      conllu_.emplace(file, column);
      batch_.split = INTARSIA_SPLIT_NUL;
    } else if (split != INTARSIA_SPLIT_WORDS && split != INTARSIA_SPLIT_CHARACTERS) {
      throw Failure(INTARSIA_INVALID_ARGUMENT,
                    "plain lines are split by INTARSIA_SPLIT_WORDS or INTARSIA_SPLIT_CHARACTERS");
    }
  }

  const intarsia_batch &feed(std::string_view bytes) {
    sentences_.clear();
    ids_.clear();
    numbers_.clear();
    if (!failure_) {
      try {
        read(bytes);
      } catch (...) {
        failure_ = std::current_exception();
      }
    }
    // A failure waits until the sentences before it have been given, and is then final.
    if (failure_ && numbers_.empty()) {
      std::rethrow_exception(failure_);
    }
    batch_.count = numbers_.size();
    batch_.sentences = sentences_.views();
    batch_.ids = conllu_ ? ids_.views() : nullptr;
    batch_.lines = numbers_.data();
    return batch_;
  }

 private:
  void read(std::string_view bytes) {
    if (ended_) {
      if (!bytes.empty()) {
        throw Failure(INTARSIA_INVALID_ARGUMENT, "the reader was fed after the end of its file");
      }
      return;
    }
    ended_ = bytes.empty();
    lines_.feed(bytes, ended_);
    while (const std::optional<Line> line = lines_.next()) {
      if (conllu_) {
        add(conllu_->take(*line));
      } else if (!skip_white_space(line->text).empty()) {
        sentences_.add(line->text);
        numbers_.push_back(line->number);
      }
    }
    if (ended_ && conllu_) {
      add(conllu_->finish());
    }
  }

  void add(const ConlluSentence *sentence) {
    if (sentence != nullptr) {
      sentences_.add(sentence->tokens);
      ids_.add(sentence->id);
      numbers_.push_back(sentence->words.front().line);
    }
  }

  LineReader lines_;
  std::optional<ConlluParser> conllu_;
  bool ended_ = false;
  std::exception_ptr failure_;

  // A sentence's number is added last, so `numbers_` counts only whole ones if memory runs out.
  BatchStrings sentences_;
  BatchStrings ids_;
  std::vector<std::uint64_t> numbers_;
  intarsia_batch batch_;
};

}  // namespace intarsia
