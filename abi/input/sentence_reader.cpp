#include "abi/input/sentence_reader.h"

#include <algorithm>

#include "abi/input/given_sentence.h"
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
  whole_.emplace(file);
}

void SentenceReader::give_parts(std::size_t bytes) {
  if (bytes == 0) {
    throw Failure(INTARSIA_INVALID_ARGUMENT, "a part must have at least one byte");
  }
  // The text of other sentences is their tokens', so a place in a part would tell nothing.
  if (conllu_ || batch_.split == INTARSIA_SPLIT_TAGGED) {
    return;
  }
  bytes = std::clamp(bytes, kMaxCharacterBytes, kMaxLineBytes / 2);
  whole_ ? whole_->give_parts(bytes) : lines_.give_parts(bytes);
}

const intarsia_batch &SentenceReader::feed(std::string_view bytes) {
  sentences_.clear();
  ids_.clear();
  numbers_.clear();
  conllu_line_ = 0;
  has_part_ = goes_on_ = false;
  release_held();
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
    whole_->feed(bytes, ended_);
    while (const std::optional<Line> part = whole_->next()) {
      add_or_hold(*part);
    }
    if (ended_) {
      whole_.reset();  // The batch has its own copy, and may be large.
    }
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

bool SentenceReader::has_room_for(const Line &line) const {
  return numbers_.empty() || (!has_part_ && !line.is_part());
}

void SentenceReader::release_held() {
  for (; !held_.empty() && has_room_for(held_.front().line); held_.pop_front()) {
    auto &[text, line] = held_.front();
    line.text = text;
    put(line);
  }
}

void SentenceReader::add(const Line &line) {
  if (!line.is_part() && skip_white_space(line.text).empty()) {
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
  add_or_hold(line);
}

void SentenceReader::add_or_hold(const Line &line) {
  if (held_.empty() && has_room_for(line)) {
    put(line);
  } else {
    held_.push_back({std::string(line.text), {{}, line.number, line.continues, line.goes_on}});
  }
}

void SentenceReader::put(const Line &line) {
  sentences_.add(line, lines_);
  numbers_.push_back(line.number);
  has_part_ = line.is_part();
  goes_on_ = line.goes_on;
}

void SentenceReader::add(const ConlluSentence *sentence) {
  if (sentence != nullptr) {
    sentences_.add(sentence->tokens);
    ids_.add(sentence->id);
    numbers_.push_back(sentence->words.front().line);
  }
}

}  // namespace intarsia
