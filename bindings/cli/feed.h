// The sentences to parse, handed out a few at a time to whichever thread asks.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "bindings/cli/cancel.h"
#include "bindings/cli/commands.h"
#include "bindings/cli/files.h"
#include "intarsia/intarsia.hpp"

namespace intarsia::cli {

// Consecutive sentences. Their text is copied if one thread may read on while another parses them.
class Slice {
 public:
  void assign(const intarsia_batch &batch, bool copies_text);

  [[nodiscard]] intarsia_batch batch() const;
  [[nodiscard]] std::size_t size() const { return sentences_.size(); }

  std::uint64_t first = 0;     // the number of sentences before these
  std::optional<double> done;  // the part of the file that ends with them, if that is known
  bool last_at_hand = false;   // more input may be long in coming

 private:
  std::string text_;
  std::vector<intarsia_view> sentences_;
  std::vector<intarsia_view> ids_;
  std::vector<std::uint64_t> lines_;
  intarsia_split split_ = INTARSIA_SPLIT_BY_GRAMMAR;
};

class Feed {
 public:
  // The command must outlive the feed.
  explicit Feed(const ParseCommand &command);

  [[nodiscard]] std::string name() const { return input_ ? input_->name() : "intarsia"; }
  [[nodiscard]] bool is_typed() const { return input_ && input_->is_terminal(); }

  // Waits for a sentence, and takes it with at most `most - 1` more that are at hand. False at the
  // end of the input, at a fault in it, or when stopped.
  bool take(std::size_t most, const Stop &stop, Slice &slice);

  // A fault in the input waits until the sentences before it are answered.
  void throw_if_failed() const;

 private:
  // A Reader would copy each sentence, and could not be stopped while it waits for input.
  using ReaderHandle = detail::Handle<intarsia_reader, intarsia_reader_free>;

  bool refill(const Stop &stop);
  void decode_json();
  detail::Buffer decode_line(std::size_t index);

  std::mutex mutex_;
  std::vector<intarsia_view> given_;  // the sentences of the command line
  std::optional<Input> input_;
  ReaderHandle reader_;
  bool input_ended_ = false;
  bool is_shared_;  // whether several threads take from it
  bool is_json_;
  bool may_be_conllu_ = false;  // whether a forgotten --column could be why it reads lines
  bool has_warned_of_field_ = false;
  std::vector<detail::Buffer> messages_;
  std::vector<intarsia_view> message_views_;
  std::exception_ptr failure_;  // a fault in the input just after the batch at hand

  intarsia_batch batch_{};
  std::size_t batch_taken_ = 0;
  std::uint64_t total_taken_ = 0;
  std::uint64_t bytes_before_batch_ = 0;
  std::uint64_t bytes_in_batch_ = 0;
};

// Consecutive sentences of a batch.
intarsia_batch part_of(intarsia_batch batch, std::size_t first, std::size_t count);

// Where a batch's first sentence stands: its line of the source, or else its number, from `index`.
std::string place_of(const std::string &source, const intarsia_batch &sentence,
                     std::uint64_t index);

}  // namespace intarsia::cli
