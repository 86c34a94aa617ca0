#include "abi/input/sentence_reader.h"

#include "abi/input/given_sentence.h"
#include "abi/text/whole_file.h"
#include "proto/base/diagnostic.h"
#include "proto/base/input_limits.h"

namespace intarsia {

SentenceReader::SentenceReader(const std::string &file, intarsia_column column,
                               intarsia_split split)
    : file_(file), lines_(file, INTARSIA_BAD_INPUT), batch_{.size = sizeof batch_, .split = split} {
  if (column != INTARSIA_COLUMN_NONE) {
    conllu_.emplace(file, column);
    batch_.split = INTARSIA_SPLIT_NUL;
  } else if (split != INTARSIA_SPLIT_BY_GRAMMAR && split != INTARSIA_SPLIT_CHARACTERS &&
             split != INTARSIA_SPLIT_TAGGED) {
    throw Failure(
        INTARSIA_INVALID_ARGUMENT,
        "plain lines are split by INTARSIA_SPLIT_BY_GRAMMAR or INTARSIA_SPLIT_CHARACTERS, or "
        "are INTARSIA_SPLIT_TAGGED");
  }
}

SentenceReader::SentenceReader(const std::string &file, intarsia_split split)
    : SentenceReader(file, INTARSIA_COLUMN_NONE, split) {
  whole_.emplace();
}

const intarsia_batch &SentenceReader::feed(std::string_view bytes) {
  sentences_.clear();
  ids_.clear();
  numbers_.clear();
  conllu_line_ = 0;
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

void SentenceReader::read(std::string_view bytes) {
  if (ended_) {
    if (!bytes.empty()) {
      throw Failure(INTARSIA_INVALID_ARGUMENT, "the reader was fed after the end of its file");
    }
    return;
  }
  ended_ = bytes.empty();
  if (whole_) {
    read_whole(bytes);
    return;
  }
  lines_.feed(bytes, ended_);
  while (const std::optional<Line> line = lines_.next()) {
    conllu_ ? add(conllu_->take(*line)) : add(*line);
  }
  if (ended_ && conllu_) {
    add(conllu_->finish());
  }
}

void SentenceReader::read_whole(std::string_view bytes) {
  std::string &whole = whole_.value();
  if (whole.size() + bytes.size() > kMaxLineBytes) {
    throw Failure(INTARSIA_TOO_LARGE,
                  "the file is over the limit of " + std::to_string(kMaxLineBytes / kMebibyte) +
                      " MiB for a sentence",
                  {}, file_);
  }
  whole += bytes;
  if (ended_) {
    sentences_.add(document_in_utf8(std::move(whole), file_));
    numbers_.push_back(1);
  }
}

void SentenceReader::add(const Line &line) {
  if (skip_white_space(line.text).empty()) {
    return;
  }
  if (has_only_comments_ && !line.text.starts_with('#')) {
    has_only_comments_ = false;
    conllu_line_ = looks_like_conllu(line.text) ? line.number : 0;
  }
  if (batch_.split == INTARSIA_SPLIT_TAGGED) {
    for (Splitter words(line.text, Split::kWords); !words.done();) {
      const std::string_view word = words.next();
      if (const std::optional<std::string> fault = find_tagging_fault(word)) {
        const std::string_view before = line.text.substr(0, Extent::of(word, line.text).begin);
        throw Failure(INTARSIA_BAD_INPUT, *fault, {line.number, count_characters(before) + 1},
                      file_);
      }
    }
  }
  sentences_.add(line, lines_);
  numbers_.push_back(line.number);
}

void SentenceReader::add(const ConlluSentence *sentence) {
  if (sentence != nullptr) {
    sentences_.add(sentence->tokens);
    ids_.add(sentence->id);
    numbers_.push_back(sentence->words.front().line);
  }
}

}  // namespace intarsia
