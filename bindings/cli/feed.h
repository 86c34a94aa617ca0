// The sentences of a command, handed out a few at a time to whichever thread asks.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bindings/cli/cancel.h"
#include "bindings/cli/commands.h"
#include "bindings/cli/files.h"
#include "intarsia/intarsia.hpp"

namespace intarsia::cli {

// Consecutive sentences of one source, or one part of a long sentence. It borrows their text.
struct Portion {
  [[nodiscard]] Portion sub(std::size_t from, std::size_t count) const;
  [[nodiscard]] bool is_part() const { return continues || goes_on; }

  // Where the first sentence stands: its line of the source, or else its number.
  [[nodiscard]] std::string place() const;

  intarsia_batch batch{};
  std::string_view source;
  std::uint64_t first = 0;  // the number of sentences and parts before these
  bool continues = false;   // its sentence began in the portion before
  bool goes_on = false;     // its sentence goes on in the next
};

// A thread's portion. The text is copied if one thread may read on while another parses it.
class Slice {
 public:
  void assign(const Portion &portion, bool copies_text);

  [[nodiscard]] const Portion &portion() const { return portion_; }

  std::optional<double> done;  // the part of the input that ends with them, if that is known
  bool last_at_hand = false;   // more input may be long in coming

 private:
  Portion portion_;
  std::string source_;
  std::string text_;
  std::vector<intarsia_view> sentences_;
  std::vector<intarsia_view> ids_;
  std::vector<std::uint64_t> lines_;
};

class Feed {
 public:
  enum class LongSentences : std::uint8_t { kWhole, kInParts };

  // The command must outlive the feed.
  Feed(const SentenceCommand &command, LongSentences long_sentences);

  [[nodiscard]] bool is_typed() const { return is_typed_; }

  // Waits for a sentence, and takes it with at most `most - 1` more that are at hand. False at the
  // end of the input, or when stopped.
  bool take(std::size_t most, const Stop &stop, Slice &slice);

  // A fault ends its file, and waits until all else is answered. This tells of each but the last,
  // and throws that.
  void throw_if_failed() const;

 private:
  // A Reader would copy each sentence, and could not be stopped while it waits for input.
  using ReaderHandle = detail::Handle<intarsia_reader, intarsia_reader_free>;

  void open_next_file();
  bool has_more(const Stop &stop);
  void refill(const Stop &stop);
  std::string_view next_bytes();
  void decode_json();
  detail::Buffer decode_line(std::size_t index);

  const SentenceCommand &command_;
  bool gives_parts_;
  bool is_typed_ = false;
  std::mutex mutex_;
  std::vector<intarsia_view> given_;  // the sentences of the command line
  std::size_t files_opened_ = 0;
  std::vector<std::exception_ptr> failures_;

  // The file at hand.
  std::unique_ptr<Input> input_;
  ReaderHandle reader_;
  std::string_view unfed_;  // read, but not yet given to the reader
  bool input_ended_ = false;
  bool is_open_ = false;        // whether it may have sentences after those at hand
  bool may_be_conllu_ = false;  // whether a forgotten --column could be why it reads lines

  bool has_warned_of_field_ = false;
  std::vector<detail::Buffer> messages_;
  std::vector<intarsia_view> message_views_;

  Portion at_hand_;
  std::size_t batch_taken_ = 0;
  std::uint64_t total_bytes_ = 0;  // or 0 if that is not known
  std::uint64_t bytes_before_batch_ = 0;
  std::uint64_t bytes_in_batch_ = 0;
};

}  // namespace intarsia::cli
