// Sentences, and the batches in which they cross to the library.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "call.hpp"
#include "wire.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

// Says that the terminal of that name matches a stretch of a sentence's pieces. It counts beside
// what they match by themselves, and is ignored if its name is no terminal.
struct Reading {
  std::uint32_t from = 0;  // the first piece, from 0
  std::uint32_t to = 0;    // one past the last
  std::string name{};
  double weight = 1;
};

namespace detail {

inline WireWriter encode(const Reading &reading) {
  WireWriter out;
  return out.integer(1, reading.from)
      .integer(2, reading.to)
      .bytes(3, reading.name)
      .real(4, reading.weight);
}

}  // namespace detail

// A string converts into a sentence that is cut as the grammar says: by default, at white space.
class Sentence {
 public:
  Sentence(const char *text) : bytes_(text) {}
  Sentence(std::string_view text) : bytes_(text) {}
  Sentence(std::string text) : bytes_(std::move(text)) {}

  // The bytes are what intarsia.h takes under that split.
  Sentence(intarsia_split split, std::string bytes) : bytes_(std::move(bytes)), split_(split) {}

  // Each character, as a reader sees it, is a token. White space is dropped.
  static Sentence characters(std::string text) {
    return {INTARSIA_SPLIT_CHARACTERS, std::move(text)};
  }

  // Each word is written `word/TAG`, and is a token with its tag as a reading.
  static Sentence tagged(std::string text) { return {INTARSIA_SPLIT_TAGGED, std::move(text)}; }

  // Exactly these tokens, which may hold white space.
  static Sentence tokens(const std::vector<std::string> &tokens,
                         const std::vector<Reading> &readings = {}) {
    return text("", readings, tokens);
  }

  // A text with readings. If there are tokens they are its pieces, and stand in it in order.
  static Sentence text(std::string_view text, const std::vector<Reading> &readings,
                       const std::vector<std::string> &tokens = {}) {
    detail::WireWriter sentence;
    for (const std::string &token : tokens) {
      sentence.bytes(1, token);
    }
    sentence.bytes(2, text);
    for (const Reading &reading : readings) {
      sentence.bytes(3, detail::encode(reading).message());
    }
    return {INTARSIA_SPLIT_MESSAGE, sentence.message()};
  }

  [[nodiscard]] const std::string &bytes() const { return bytes_; }
  [[nodiscard]] intarsia_split split() const { return split_; }

  std::string id;          // its name in its source, such as a CoNLL-U sent_id
  std::uint64_t line = 0;  // the line of its source where it begins, from 1, or 0

 private:
  std::string bytes_;
  intarsia_split split_ = INTARSIA_SPLIT_BY_GRAMMAR;
};

namespace detail {

// Passes the sentences to `work` in order, in as few batches as it can. Those of a batch divide
// alike, and all or none have a line.
template <class Work>
void for_each_batch(std::span<const Sentence> sentences, Work work) {
  const auto sort_of = [](const Sentence &one) { return std::pair(one.split(), one.line != 0); };
  while (!sentences.empty()) {
    const auto sort = sort_of(sentences.front());
    std::vector<intarsia_view> texts;
    std::vector<intarsia_view> ids;
    std::vector<std::uint64_t> lines;
    for (; !sentences.empty() && sort_of(sentences.front()) == sort;
         sentences = sentences.subspan(1)) {
      texts.push_back(view(sentences.front().bytes()));
      ids.push_back(view(sentences.front().id));
      lines.push_back(sentences.front().line);
    }
    work(intarsia_batch{.size = sizeof(intarsia_batch),
                        .sentences = texts.data(),
                        .count = texts.size(),
                        .ids = ids.data(),
                        .lines = sort.second ? lines.data() : nullptr,
                        .split = sort.first,
                        .reserved = 0});
  }
}

}  // namespace detail
}  // namespace intarsia
