#include "bindings/cli/progress.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cmath>
#include <cstdint>
#include <string>
#include <utility>

namespace intarsia::cli {
namespace {

// A batch is long if it reaches either.
constexpr double kLongSeconds = 0.5;
constexpr std::uint64_t kLongSentences = 25;

constexpr std::size_t kBarColumns = 24;
constexpr std::string_view kEraseLine = "\r\x1B[K";

std::string bar(double done) {
  const auto filled = static_cast<std::size_t>(done * kBarColumns);
  return '[' + std::string(filled, '#') + std::string(kBarColumns - filled, '.') + "] " +
         std::to_string(static_cast<int>(done * 100)) + "%  ";
}

std::string in_hundredths(double number) {
  const long hundredths = std::lround(number * 100);
  return std::to_string(hundredths / 100) + '.' + std::to_string(100 + hundredths % 100).substr(1);
}

std::size_t terminal_columns() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

Progress::Progress(const Answerer &answerer, bool wanted)
    : answerer_(answerer),
      summarizes_(wanted && isatty(STDERR_FILENO) == 1),
      draws_(wanted && is_capable_terminal(STDERR_FILENO)) {}

void Progress::draw(const Tally &tally, std::optional<double> done) {
  if (draws_ && seconds() >= kLongSeconds) {
    const std::string line = (done ? bar(*done) : "") + answerer_.describe(tally) + ", " +
                             std::to_string(static_cast<long>(seconds())) + " s";
    // A line that wrapped could not be erased.
    tell(std::string(kEraseLine) + line.substr(0, terminal_columns() - 1));
    on_screen_ = true;
  }
}

void Progress::erase() {
  if (std::exchange(on_screen_, false)) {
    tell(kEraseLine);
  }
}

void Progress::summarize(const Tally &tally) {
  erase();
  if (summarizes_ && (seconds() >= kLongSeconds || tally.sentences() >= kLongSentences)) {
    tell(counted(tally.sentences(), "sentence") + " in " + in_hundredths(seconds()) +
         " s: " + answerer_.describe(tally) + '\n');
  }
}

double Progress::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

}  // namespace intarsia::cli
