#include "abi/scan/sentence.h"

#include <algorithm>

#include "abi/input/conllu.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/unicode.h"
#include "proto/base/input_limits.h"

namespace intarsia {
namespace {

bool is_text(intarsia_split split) {
  return split == INTARSIA_SPLIT_BY_GRAMMAR || split == INTARSIA_SPLIT_CHARACTERS;
}

// Room for every piece that the text can have. What is never touched costs nothing, while a vector
// that doubles its way to a million tokens touches everything twice.
template <class T>
void reserve_for(std::string_view text, std::vector<T> &items) {
  items.reserve(std::min(text.size(), kMaxSentenceTokens) + 3);
}

}  // namespace

void Sentence::reset() {
  shape_ = Shape::kNoPath;
  is_plain_ = lexicon_.is_plain();
  is_given_ = false;
  pieces_.clear();
  tokens_.clear();
  unknown_.reset();
}

void Sentence::assign(std::string_view bytes, intarsia_split split, bool needs_pieces) {
  if (lexicon_.is_plain() && is_text(split) && !needs_pieces) {
    reset();
    text_ = bytes;
    look_up_while_cutting(split_for(split));
    return;
  }
  assign_pieces(bytes, split);
  if (shape_ != Shape::kTooLong) {
    is_plain_ ? look_up_pieces() : scan();
  }
}

void Sentence::assign_pieces(std::string_view bytes, intarsia_split split) {
  reset();
  if (bytes.size() > kMaxMessageBytes) {
    shape_ = Shape::kTooLong;
    return;
  }
  is_given_ = !is_text(split);
  if (is_given_) {
    try {
      given_.assign(bytes, split, budget_);
    } catch (const LimitReached &) {
      is_given_ = false;
      cut("", split);
      throw;
    }
    is_plain_ = is_plain_ && given_.readings.empty();
  }
  cut(is_given_ ? given_.text : bytes, split);
}

void Sentence::cut(std::string_view text, intarsia_split split) {
  text_ = text;
  const std::size_t markers = grammar_.markers() ? 1 : 0;
  reserve_for(text_, pieces_);
  pieces_.resize(markers);
  if (is_given_ && !given_.tokens.empty()) {
    pieces_.insert(pieces_.end(), given_.tokens.begin(), given_.tokens.end());
  } else {
    for (Splitter splitter(text_, split_for(split), !is_given_);
         !splitter.done() && pieces_.size() <= kMaxSentenceTokens + markers;) {
      pieces_.push_back(Extent::of(splitter.next(), text_));
    }
  }
  if (pieces_.size() > kMaxSentenceTokens + markers) {
    shape_ = Shape::kTooLong;
    return;
  }
  if (is_given_) {
    given_.check_readings_fit(pieces_.size() - markers);
  }
  if (markers > 0) {
    const std::uint32_t begin = pieces_[pieces_.size() > 1 ? 1 : 0].begin;
    const std::uint32_t end = pieces_.back().end;
    pieces_.front() = {begin, begin};
    pieces_.push_back({end, end});
  }
}

Extents Sentence::pieces_between_markers() const {
  return grammar_.markers() ? pieces().subspan(1, pieces_.size() - 2) : pieces();
}

void Sentence::look_up(std::string_view token) {
  const SymbolId id = lexicon_.find_normalized(token);
  tokens_.push_back(id);
  if (id == grammar_.unknown_token() && !unknown_) [[unlikely]] {
    unknown_ = token;
  }
}

void Sentence::look_up_while_cutting(Split split) {
  const std::optional<Markers> &markers = grammar_.markers();
  reserve_for(text_, tokens_);
  if (markers) {
    tokens_.push_back(markers->begin);
  }
  Splitter splitter(text_, split);
  const SymbolId unknown = grammar_.unknown_token();
  const std::size_t most = tokens_.size() + kMaxSentenceTokens;
  while (!splitter.done() && tokens_.size() < most) {
    splitter.take_short_words([&](std::string_view word, std::uint64_t bytes) {
      const SymbolId id = lexicon_.find_short(word, bytes);
      if (id == unknown || tokens_.size() == most) [[unlikely]] {
        return false;
      }
      tokens_.push_back(id);
      return true;
    });
    if (!splitter.done() && tokens_.size() < most) {
      look_up(splitter.next());
    }
  }
  if (markers) {
    tokens_.push_back(markers->end);
  }
  shape_ = !splitter.done() ? Shape::kTooLong : unknown_ ? Shape::kNoPath : Shape::kOnePath;
}

void Sentence::look_up_pieces() {
  const std::optional<Markers> &markers = grammar_.markers();
  tokens_.reserve(pieces_.size());
  if (markers) {
    tokens_.push_back(markers->begin);
  }
  for (const Extent piece : pieces_between_markers()) {
    look_up(piece.in(text_));
  }
  if (markers) {
    tokens_.push_back(markers->end);
  }
  shape_ = unknown_ ? Shape::kNoPath : Shape::kOnePath;
}

void Sentence::scan() {
  if (!scanner_) {
    scanner_ = std::make_unique<Scanner>(grammar_, lexicon_, budget_);
  }
  const Extents pieces = pieces_between_markers();
  scanner_->scan(text_, pieces, is_given_ ? &given_ : nullptr);
  path_ends_.clear();
  if (scanner_->path_count() > 1) {
    shape_ = Shape::kManyPaths;
  } else if (scanner_->path_count() == 1) {
    shape_ = Shape::kOnePath;
    scanner_->follow_path([&](const Reading &reading) {
      tokens_.push_back(reading.terminal);
      path_ends_.push_back(reading.to);
    });
  } else if (grammar_.split() != Split::kRaw) {  // Raw text has characters, and no tokens to know.
    if (const std::optional<std::uint32_t> piece = scanner_->find_unknown_piece()) {
      unknown_ = pieces[*piece].in(text_);
    }
  }
}

std::string Sentence::describe_unknown_token() const {
  const std::string_view token = unknown_.value_or("");
  std::string words = "unknown token " + quote_token(token) + ": the grammar has no such terminal";
  if (revealed(token) != printable(token)) {
    words += "; the token holds an invisible character";
  } else if (!is_given_ && looks_like_conllu(text_)) {
    words += "; the line looks like CoNLL-U, which is read by naming a column (--column form)";
  }
  return words;
}

}  // namespace intarsia
