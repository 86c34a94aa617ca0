#include "bindings/cli/feed.h"

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <sstream>
#include <system_error>
#include <utility>

#include "intarsia/v1/diagnostic.pb.h"

namespace intarsia::cli {
namespace {

// How long Ctrl-C may go unnoticed while no input comes.
constexpr std::chrono::milliseconds kInputPatience{50};

// Twice what is read at a time, so that the reader's parts never pile up.
constexpr std::size_t kSentencePartBytes = 2 * kReadBytes;

intarsia_split split_for(const SentenceCommand &command) {
  if (command.input == InputForm::kTagged) {
    return INTARSIA_SPLIT_TAGGED;
  }
  return command.chars ? INTARSIA_SPLIT_CHARACTERS : INTARSIA_SPLIT_BY_GRAMMAR;
}

// Only regular files count.
std::uint64_t total_size(const std::vector<std::string> &files) {
  std::uint64_t total = 0;
  for (const std::string &file : files) {
    std::error_code failure;
    const std::uint64_t size = std::filesystem::file_size(file, failure);
    total += failure ? 0 : size;
  }
  return total;
}

intarsia_column column_for(const SentenceCommand &command, const std::string &file) {
  if (command.column != INTARSIA_COLUMN_NONE || command.chars ||
      command.input != InputForm::kLines || !file.ends_with(".conllu")) {
    return command.column;
  }
  tell(message_line(file, "note",
                    "read as CoNLL-U with --column form; for tags, give --column upos or xpos"));
  return INTARSIA_COLUMN_FORM;
}

// Asks the library's reader, which refuses a whole file that is not UTF-8.
bool is_utf8(const std::string &text) {
  std::istringstream file(' ' + text);  // The space keeps it from beginning with a UTF-16 mark.
  try {
    Reader::whole(file, "").next();
    return true;
  } catch (const Error &) {
    return false;
  }
}

// Gives the copy, or null for null.
template <class T>
const T *copy_into(std::vector<T> &to, const T *from, std::size_t count) {
  to.assign(from, from == nullptr ? from : from + count);
  return from == nullptr ? nullptr : to.data();
}

}  // namespace

Portion Portion::sub(std::size_t from, std::size_t count) const {
  Portion less = *this;
  less.batch.sentences += from;
  less.batch.ids += batch.ids == nullptr ? 0 : from;
  less.batch.lines += batch.lines == nullptr ? 0 : from;
  less.batch.count = count;
  less.first += from;
  return less;
}

std::string Portion::place() const {
  return batch.lines == nullptr ? "sentence " + std::to_string(first + 1)
                                : std::string(source) + ':' + std::to_string(*batch.lines);
}

void Slice::assign(const Portion &portion, bool copies_text) {
  portion_ = portion;
  portion_.source = source_ = portion.source;
  intarsia_batch &batch = portion_.batch;
  batch.sentences = copy_into(sentences_, batch.sentences, batch.count);
  batch.ids = copy_into(ids_, batch.ids, batch.count);
  batch.lines = copy_into(lines_, batch.lines, batch.count);
  if (!copies_text) {
    return;
  }

  const auto for_each_view = [&](auto visit) {
    std::ranges::for_each(sentences_, visit);
    std::ranges::for_each(ids_, visit);
  };
  std::size_t size = 0;
  for_each_view([&](const intarsia_view &view) { size += view.length; });
  text_.resize(size);
  char *next = text_.data();
  for_each_view([&](intarsia_view &view) {
    if (view.length > 0) {
      std::copy_n(std::exchange(view.data, next), view.length, next);
      next += view.length;
    }
  });
}

Feed::Feed(const SentenceCommand &command, LongSentences long_sentences)
    : command_(command),
      gives_parts_(long_sentences == LongSentences::kInParts && command.input != InputForm::kJson) {
  if (command.sentences.empty() && command.files.size() > 1) {
    total_bytes_ = total_size(command.files);
    return;
  }
  if (command.sentences.empty()) {
    open_next_file();
    total_bytes_ = input_->size().value_or(0);
    is_typed_ = input_->is_terminal();
    return;
  }
  files_opened_ = command.files.size();
  for (const std::string &sentence : command.sentences) {
    if (!is_utf8(sentence)) {
      throw Complaint("the sentence '" + sentence + "' is not UTF-8");
    }
    given_.push_back(detail::view(sentence));
  }
  at_hand_.batch = {.size = sizeof(intarsia_batch),
                    .sentences = given_.data(),
                    .count = given_.size(),
                    .split = split_for(command)};
  decode_json();
}

bool Feed::take(std::size_t most, const Stop &stop, Slice &slice) {
  const std::scoped_lock lock(mutex_);
  if (!has_more(stop)) {
    return false;
  }
  const std::size_t at_hand = at_hand_.batch.count;
  const std::size_t count = std::min(most, at_hand - batch_taken_);
  slice.assign(at_hand_.sub(batch_taken_, count), command_.threads > 1);
  batch_taken_ += count;
  slice.last_at_hand = batch_taken_ == at_hand;
  if (total_bytes_ > 0) {
    const std::uint64_t bytes = bytes_before_batch_ + bytes_in_batch_ * batch_taken_ / at_hand;
    slice.done = std::min(1.0, static_cast<double>(bytes) / static_cast<double>(total_bytes_));
  }
  return true;
}

void Feed::throw_if_failed() const {
  for (const std::exception_ptr &failure : failures_) {
    try {
      std::rethrow_exception(failure);
    } catch (const std::exception &fault) {
      if (&failure == &failures_.back()) {
        throw;
      }
      tell(std::string(fault.what()) + '\n');
    }
  }
}

void Feed::open_next_file() {
  const std::string &file = command_.files[files_opened_++];
  input_ = std::make_unique<Input>(file);
  const char *name = input_->name().c_str();
  const intarsia_column column = column_for(command_, file);
  const intarsia_split split = split_for(command_);
  reader_ = command_.input == InputForm::kWhole
                ? detail::make<ReaderHandle>(intarsia_reader_new_whole, name, split)
                : detail::make<ReaderHandle>(intarsia_reader_new, name, column, split);
  if (gives_parts_) {
    detail::call(intarsia_reader_give_parts, reader_.get(), kSentencePartBytes);
  }
  may_be_conllu_ = command_.input == InputForm::kLines && column == INTARSIA_COLUMN_NONE;
  unfed_ = {};
  input_ended_ = false;
  is_open_ = true;
  at_hand_.source = input_->name();
  at_hand_.goes_on = false;
}

bool Feed::has_more(const Stop &stop) {
  while (!stop.requested() && batch_taken_ == at_hand_.batch.count) {
    if (!is_open_ && files_opened_ == command_.files.size()) {
      return false;
    }
    try {
      is_open_ ? refill(stop) : open_next_file();
    } catch (...) {
      failures_.push_back(std::current_exception());
      is_open_ = false;
    }
  }
  return !stop.requested();
}

void Feed::refill(const Stop &stop) {
  at_hand_.first += std::exchange(batch_taken_, 0);
  at_hand_.batch.count = 0;
  at_hand_.continues = at_hand_.goes_on;
  bytes_before_batch_ += std::exchange(bytes_in_batch_, 0);
  while (is_open_ && at_hand_.batch.count == 0 && !stop.requested()) {
    if (input_ended_ || !unfed_.empty() || input_->is_ready(kInputPatience)) {
      const intarsia_batch *fed = nullptr;
      detail::call(intarsia_reader_feed, reader_.get(), detail::view(next_bytes()), &fed);
      at_hand_.batch = *fed;
      is_open_ = fed->count > 0 || !input_ended_;
    }
  }
  at_hand_.goes_on = intarsia_reader_goes_on(reader_.get()) != 0;
  decode_json();
  if (const std::uint64_t line = intarsia_reader_conllu_line(reader_.get());
      may_be_conllu_ && line != 0) {
    tell(message_line(input_->name() + ':' + std::to_string(line), "warning",
                      "this looks like CoNLL-U, but is read as a sentence a line; give --column "
                      "form, lemma, upos or xpos"));
  }
}

// The last part of a line is alone in its batch. What follows it is fed apart, or it would stay in
// the reader until more input came.
std::string_view Feed::next_bytes() {
  if (unfed_.empty() && !input_ended_) {
    unfed_ = input_->read();
    input_ended_ = unfed_.empty();
  }
  const bool is_in_line = at_hand_.continues && command_.input == InputForm::kLines;
  const std::size_t end = is_in_line ? unfed_.find('\n') : std::string_view::npos;
  const std::string_view bytes = end == std::string_view::npos ? unfed_ : unfed_.substr(0, end + 1);
  unfed_.remove_prefix(bytes.size());
  bytes_in_batch_ += bytes.size();
  return bytes;
}

// Turns the batch's lines into messages, up to the first that is wrong.
void Feed::decode_json() {
  if (command_.input != InputForm::kJson) {
    return;
  }
  intarsia_batch &batch = at_hand_.batch;
  messages_.clear();
  try {
    for (std::size_t i = 0; i < batch.count; ++i) {
      messages_.push_back(decode_line(i));
    }
  } catch (const Complaint &) {
    failures_.push_back(std::current_exception());
    is_open_ = false;
  }
  message_views_.resize(messages_.size());
  std::ranges::transform(messages_, message_views_.begin(), [](const detail::Buffer &message) {
    return detail::view(message.bytes());
  });
  batch.sentences = message_views_.data();
  batch.count = message_views_.size();
  batch.split = INTARSIA_SPLIT_MESSAGE;
}

detail::Buffer Feed::decode_line(std::size_t index) {
  const auto place = [&] { return at_hand_.sub(index, 1).place(); };
  detail::Buffer message;
  detail::Buffer warnings;
  try {
    detail::call(intarsia_sentence_from_json, at_hand_.batch.sentences[index], message.out(),
                 has_warned_of_field_ ? nullptr : warnings.out());
  } catch (const Error &error) {
    throw Complaint(place(), error.causes().at(0).message);
  }
  if (!warnings.bytes().empty()) {
    has_warned_of_field_ = true;
    const auto unknown = detail::decode<v1::Diagnostics>(warnings.bytes());
    tell(message_line(place(), "warning", unknown.diagnostics(0).message()));
  }
  return message;
}

}  // namespace intarsia::cli
