#include "bindings/cli/feed.h"

#include <algorithm>
#include <chrono>
#include <sstream>
#include <utility>

#include "intarsia/v1/diagnostic.pb.h"

namespace intarsia::cli {
namespace {

// How long Ctrl-C may go unnoticed while no input comes.
constexpr std::chrono::milliseconds kInputPatience{50};

intarsia_column column_for(const ParseCommand &command) {
  if (command.column != INTARSIA_COLUMN_NONE || command.chars ||
      command.input != InputForm::kLines || !command.file.ends_with(".conllu")) {
    return command.column;
  }
  tell(message_line(command.file, "note",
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

template <class T>
void assign_or_clear(std::vector<T> &to, const T *from, std::size_t count) {
  to.assign(from, from == nullptr ? from : from + count);
}

}  // namespace

void Slice::assign(const intarsia_batch &batch, bool copies_text) {
  assign_or_clear(sentences_, batch.sentences, batch.count);
  assign_or_clear(ids_, batch.ids, batch.count);
  assign_or_clear(lines_, batch.lines, batch.count);
  split_ = batch.split;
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

intarsia_batch Slice::batch() const {
  return {.size = sizeof(intarsia_batch),
          .sentences = sentences_.data(),
          .count = sentences_.size(),
          .ids = ids_.empty() ? nullptr : ids_.data(),
          .lines = lines_.empty() ? nullptr : lines_.data(),
          .split = split_};
}

Feed::Feed(const ParseCommand &command)
    : is_shared_(command.threads > 1), is_json_(command.input == InputForm::kJson) {
  const intarsia_split split = command.input == InputForm::kTagged ? INTARSIA_SPLIT_TAGGED
                               : command.chars                     ? INTARSIA_SPLIT_CHARACTERS
                                                                   : INTARSIA_SPLIT_BY_GRAMMAR;
  if (command.sentences.empty()) {
    const char *name = input_.emplace(command.file).name().c_str();
    const intarsia_column column = column_for(command);
    reader_ = command.input == InputForm::kWhole
                  ? detail::make<ReaderHandle>(intarsia_reader_new_whole, name, split)
                  : detail::make<ReaderHandle>(intarsia_reader_new, name, column, split);
    may_be_conllu_ = command.input == InputForm::kLines && column == INTARSIA_COLUMN_NONE;
    return;
  }
  for (const std::string &sentence : command.sentences) {
    if (!is_utf8(sentence)) {
      throw Complaint("the sentence '" + sentence + "' is not UTF-8");
    }
    given_.push_back(detail::view(sentence));
  }
  batch_ = {
      .size = sizeof batch_, .sentences = given_.data(), .count = given_.size(), .split = split};
  decode_json();
}

bool Feed::take(std::size_t most, const Stop &stop, Slice &slice) {
  const std::scoped_lock lock(mutex_);
  try {
    if (stop.requested() || (batch_taken_ == batch_.count && (failure_ || !refill(stop)))) {
      return false;
    }
  } catch (...) {
    failure_ = std::current_exception();
    return false;
  }
  const std::size_t count = std::min(most, batch_.count - batch_taken_);
  slice.assign(part_of(batch_, batch_taken_, count), is_shared_);
  slice.first = total_taken_;
  batch_taken_ += count;
  total_taken_ += count;
  slice.last_at_hand = batch_taken_ == batch_.count;
  if (const std::uint64_t size = input_ ? input_->size().value_or(0) : 0; size > 0) {
    const std::uint64_t bytes = bytes_before_batch_ + bytes_in_batch_ * batch_taken_ / batch_.count;
    slice.done = std::min(1.0, static_cast<double>(bytes) / static_cast<double>(size));
  }
  return true;
}

void Feed::throw_if_failed() const {
  if (failure_) {
    std::rethrow_exception(failure_);
  }
}

bool Feed::refill(const Stop &stop) {
  batch_taken_ = batch_.count = 0;
  bytes_before_batch_ += std::exchange(bytes_in_batch_, 0);
  while (input_ && !stop.requested()) {
    if (!input_ended_ && !input_->is_ready(kInputPatience)) {
      continue;
    }
    const std::string_view bytes = input_ended_ ? std::string_view() : input_->read();
    input_ended_ = bytes.empty();
    bytes_in_batch_ += bytes.size();
    const intarsia_batch *fed = nullptr;
    detail::call(intarsia_reader_feed, reader_.get(), detail::view(bytes), &fed);
    batch_ = *fed;
    if (batch_.count > 0 || input_ended_) {
      break;
    }
  }
  decode_json();
  if (const std::uint64_t line = intarsia_reader_conllu_line(reader_.get());
      may_be_conllu_ && line != 0) {
    tell(message_line(name() + ':' + std::to_string(line), "warning",
                      "this looks like CoNLL-U, but is read as a sentence a line; give --column "
                      "form, lemma, upos or xpos"));
  }
  return batch_.count > 0;
}

// Turns the batch's lines into messages, up to the first that is wrong.
void Feed::decode_json() {
  if (!is_json_) {
    return;
  }
  messages_.clear();
  try {
    for (std::size_t i = 0; i < batch_.count; ++i) {
      messages_.push_back(decode_line(i));
    }
  } catch (const Complaint &) {
    failure_ = std::current_exception();
  }
  message_views_.resize(messages_.size());
  std::ranges::transform(messages_, message_views_.begin(), [](const detail::Buffer &message) {
    return detail::view(message.bytes());
  });
  batch_.sentences = message_views_.data();
  batch_.count = message_views_.size();
  batch_.split = INTARSIA_SPLIT_MESSAGE;
}

detail::Buffer Feed::decode_line(std::size_t index) {
  const auto place = [&] { return place_of(name(), part_of(batch_, index, 1), index); };
  detail::Buffer message;
  detail::Buffer warnings;
  try {
    detail::call(intarsia_sentence_from_json, batch_.sentences[index], message.out(),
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

intarsia_batch part_of(intarsia_batch batch, std::size_t first, std::size_t count) {
  batch.sentences += first;
  batch.ids += batch.ids == nullptr ? 0 : first;
  batch.lines += batch.lines == nullptr ? 0 : first;
  batch.count = count;
  return batch;
}

std::string place_of(const std::string &source, const intarsia_batch &sentence,
                     std::uint64_t index) {
  return sentence.lines == nullptr ? "sentence " + std::to_string(index + 1)
                                   : source + ':' + std::to_string(*sentence.lines);
}

}  // namespace intarsia::cli
