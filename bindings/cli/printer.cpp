#include "bindings/cli/printer.h"

#include <unistd.h>

#include <algorithm>
#include <ranges>
#include <utility>

#include "bindings/cli/files.h"
#include "bindings/cli/svg_sheet.h"

namespace intarsia::cli {
namespace {

constexpr std::size_t kBufferBytes = std::size_t{64} << 10;
constexpr std::size_t kMaxEarlyBytes = std::size_t{4} << 20;

std::size_t footprint(const Answer &answer) { return sizeof answer + answer.text().size(); }

}  // namespace

Printer::Printer(OutputFormat format, const Answerer &answerer, bool shows_progress)
    : max_notes_(answerer.max_notes()),
      makes_sheet_(format == OutputFormat::kSvg),
      shares_terminal_(isatty(STDOUT_FILENO) == 1),
      progress_(answerer, shows_progress) {}

bool Printer::put(std::uint64_t first, Answer answer, const Stop &stop) {
  std::unique_lock lock(mutex_);
  const auto is_due = [&](std::uint64_t index) { return index == tally_.taken(); };
  // A signal handler cannot notify, so a stop is noticed at the next tick.
  advanced_.wait(
      lock, [&] { return is_due(first) || early_bytes_ < kMaxEarlyBytes || stop.requested(); });
  if (is_due(first)) {
    print(answer);
    for (auto next = early_.begin(); next != early_.end() && is_due(next->first);
         next = early_.erase(next)) {
      early_bytes_ -= footprint(next->second);
      print(next->second);
    }
    advanced_.notify_all();
  } else {
    early_bytes_ += footprint(answer);
    early_.emplace(first, std::move(answer));
  }
  return tally_.noted < max_notes_;
}

void Printer::wait_for_turn(std::uint64_t first, const Stop &stop) {
  std::unique_lock lock(mutex_);
  advanced_.wait(lock, [&] { return first == tally_.taken() || stop.requested(); });
}

void Printer::tick() {
  const std::scoped_lock lock(mutex_);
  advanced_.notify_all();
  flush();
  progress_.draw(tally_, done_);
}

Tally Printer::finish() {
  progress_.erase();
  if (makes_sheet_) {
    write_output(svg_sheet(buffer_));
    if (tally_.sentences() > kMaxSheetPictures) {
      tell(message_line("intarsia", "warning",
                        "the picture holds only the first " + with_commas(kMaxSheetPictures) +
                            " of " + counted(tally_.sentences(), "sentence")));
    }
  }
  flush();
  if (tally_.noted > max_notes_) {
    tell(message_line("intarsia", "note",
                      counted(tally_.noted - max_notes_, "more note") +
                          " left out; --format text or json has them all"));
  }
  progress_.summarize(tally_);
  return tally_;
}

void Printer::print(const Answer &answer) {
  const std::size_t room = max_notes_ - std::min<std::uint64_t>(tally_.noted, max_notes_);
  std::size_t printed = 0;
  for (const Note &note : answer.notes | std::views::take(std::min(room, answer.notes.size()))) {
    append(answer.text().substr(printed, note.offset - printed));
    printed = note.offset;
    flush();
    progress_.erase();
    tell(note.line);
  }
  append(answer.text().substr(printed));
  if (answer.urgent || buffer_.size() >= kBufferBytes) {
    flush();
  }
  tally_ += answer.tally;
  done_ = answer.done;
  if (answer.failure) {
    std::rethrow_exception(answer.failure);
  }
}

void Printer::append(std::string_view text) {
  if (makes_sheet_ || text.size() < kBufferBytes) {
    buffer_ += text;
    return;
  }
  flush();
  progress_.erase();
  write_output(text);
}

void Printer::flush() {
  if (!makes_sheet_ && !buffer_.empty()) {
    if (shares_terminal_) {
      progress_.erase();
    }
    // Emptied first, so that nothing is written twice after a failure.
    write_output(std::exchange(buffer_, {}));
  }
}

}  // namespace intarsia::cli
