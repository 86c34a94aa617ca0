// Sentence files, read as a stream.
#pragma once

#include <cstddef>
#include <istream>
#include <iterator>
#include <string>
#include <utility>
#include <vector>

#include "call.hpp"
#include "grammar.hpp"
#include "sentence.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

// Reads a sentence file in any supported encoding. The stream must outlive the reader, and `name`
// stands for it in messages.
class Reader {
 public:
  // One sentence a line. The split may also be INTARSIA_SPLIT_CHARACTERS or INTARSIA_SPLIT_TAGGED.
  static Reader lines(std::istream &input, const std::string &name,
                      intarsia_split split = INTARSIA_SPLIT_BY_GRAMMAR) {
    return {input, name, intarsia_reader_new, INTARSIA_COLUMN_NONE, split};
  }

  static Reader conllu(std::istream &input, const std::string &name, Column column) {
    return {input, name, intarsia_reader_new, static_cast<intarsia_column>(column),
            INTARSIA_SPLIT_BY_GRAMMAR};
  }

  // The whole file, line ends and all, is one sentence.
  static Reader whole(std::istream &input, const std::string &name,
                      intarsia_split split = INTARSIA_SPLIT_BY_GRAMMAR) {
    return {input, name, intarsia_reader_new_whole, split};
  }

  // Gives the sentences that have arrived, waiting for the first, and none at the file's end. A
  // malformed line throws once all the sentences before it have been given.
  std::vector<Sentence> next() {
    for (;;) {
      const std::string bytes = read();
      const intarsia_batch *batch = nullptr;
      detail::call(intarsia_reader_feed, reader_.get(), detail::view(bytes), &batch);
      if (batch->count > 0 || bytes.empty()) {
        return copy(*batch);
      }
    }
  }

 private:
  using Handle = detail::Handle<intarsia_reader, intarsia_reader_free>;

  template <class Function, class... Arguments>
  Reader(std::istream &input, const std::string &name, Function function, Arguments... arguments)
      : input_(&input),
        name_(name),
        reader_(detail::make<Handle>(function, detail::c_string(name), arguments...)) {}

  // Waits for one byte, and takes what else the stream holds. One that holds nothing, as std::cin
  // while it is in step with stdio, is read to the line's end. Gives nothing at the file's end.
  std::string read() {
    constexpr std::streamsize kChunkBytes = 1 << 16;
    std::string bytes;
    for (char byte = 0; std::ssize(bytes) < kChunkBytes && input_->get(byte);) {
      bytes += byte;
      if (input_->rdbuf()->in_avail() > 0) {
        std::string held(kChunkBytes, '\0');
        held.resize(static_cast<std::size_t>(input_->readsome(held.data(), kChunkBytes)));
        return bytes + held;
      }
      if (byte == '\n') {
        break;
      }
    }
    if (bytes.empty() && (input_->bad() || !input_->eof())) {
      const std::string name = detail::call_for_bytes(intarsia_text_escape, detail::view(name_));
      throw Error(INTARSIA_IO_ERROR, name + ": error: cannot read the file");
    }
    return bytes;
  }

  static std::vector<Sentence> copy(const intarsia_batch &batch) {
    std::vector<Sentence> sentences;
    for (std::size_t i = 0; i < batch.count; ++i) {
      Sentence &sentence =
          sentences.emplace_back(batch.split, std::string(detail::bytes_of(batch.sentences[i])));
      sentence.id = batch.ids == nullptr ? "" : detail::bytes_of(batch.ids[i]);
      sentence.line = batch.lines == nullptr ? 0 : batch.lines[i];
    }
    return sentences;
  }

  std::istream *input_;
  std::string name_;
  Handle reader_;
};

}  // namespace intarsia
