#include "bindings/cli/pipeline.h"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <stop_token>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "bindings/cli/cancel.h"
#include "bindings/cli/printer.h"

namespace intarsia::cli {
namespace {

constexpr std::chrono::milliseconds kTick{50};
constexpr std::chrono::milliseconds kSliceTime{1};
constexpr std::size_t kMaxSliceSentences = 512;

class Pipeline {
 public:
  Pipeline(const SentenceCommand &command, Feed &feed, Answerer &answerer)
      : feed_(feed),
        answerer_(answerer),
        printer_(command.format, answerer, !feed.is_typed()),
        fuses_(command.threads) {}

  Tally run() {
    {
      const std::jthread ticker([this](const std::stop_token &ended) { keep_time(ended); });
      const std::vector<std::jthread> helpers = start_helpers();
      attempt([this] { work(fuses_.front()); });
    }
    const Tally tally = printer_.finish();
    if (failure_) {
      std::rethrow_exception(failure_);
    }
    feed_.throw_if_failed();
    return tally;
  }

 private:
  std::vector<std::jthread> start_helpers() {
    std::vector<std::jthread> helpers;
    helpers.reserve(fuses_.size());
    try {
      for (std::size_t i = 1; i < fuses_.size(); ++i) {
        helpers.emplace_back([this, i] { attempt([&] { work(fuses_[i]); }); });
      }
    } catch (const std::system_error &) {
      tell(message_line("intarsia", "warning",
                        "the system allows only " + counted(helpers.size() + 1, "thread")));
    }
    return helpers;
  }

  // Keeps the first failure on any thread for `run` to throw, and stops all the threads.
  template <class ThreadWork>
  void attempt(ThreadWork thread_work) {
    try {
      thread_work();
    } catch (...) {
      std::call_once(failed_, [this] { failure_ = std::current_exception(); });
      stop_.request();
    }
  }

  void keep_time(const std::stop_token &ended) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any alarm;
    while (!alarm.wait_for(lock, ended, kTick, [&] { return ended.stop_requested(); })) {
      std::ranges::for_each(fuses_, &Fuse::tick);
      attempt([this] { printer_.tick(); });
    }
  }

  // Answers slices until the input ends. What the fuse cuts off is answered a sentence at a time.
  void work(Fuse &fuse) {
    Slice slice;
    for (std::size_t length = 1; feed_.take(length, stop_, slice);) {
      if (slice.portion().is_part()) {
        printer_.wait_for_turn(slice.portion().first, stop_);
      }
      const std::size_t size = slice.portion().batch.count;
      const auto start = std::chrono::steady_clock::now();
      std::size_t answered = size > 1 ? answer(slice, 0, size, fuse.light()) : 0;
      while (answered < size && !stop_.requested()) {
        answered += answer(slice, answered, 1, stop_.token());
      }
      const auto slowness = (std::chrono::steady_clock::now() - start) / kSliceTime;
      length = std::clamp<std::size_t>(2 * length / (1 + slowness), 1, kMaxSliceSentences);
    }
  }

  // Gives how many sentences are done with: those before a cancel, or all after a malformed one.
  std::size_t answer(const Slice &slice, std::size_t from, std::size_t count,
                     const intarsia_cancel *cancel) {
    const Portion portion = slice.portion().sub(from, count);
    Answer answer = answerer_.answer(portion, cancel);
    const std::size_t answered = answer.tally.taken();
    answer.done = slice.done;
    answer.urgent = slice.last_at_hand;
    const bool failed = answer.failure != nullptr;
    if ((answered > 0 || failed) && !printer_.put(portion.first, std::move(answer), stop_)) {
      answerer_.omit_notes();
    }
    return failed ? count : answered;
  }

  Feed &feed_;
  Answerer &answerer_;
  Printer printer_;
  std::vector<Fuse> fuses_;  // one for each thread that parses
  Stop stop_;
  std::once_flag failed_;
  std::exception_ptr failure_;
};

}  // namespace

Tally run_pipeline(const SentenceCommand &command, Feed &feed, Answerer &answerer) {
  if (feed.is_typed()) {
    tell(command.input == InputForm::kWhole ? "Type the text. Ctrl-D ends it.\n"
                                            : "Type one sentence a line. Ctrl-D ends.\n");
  }
  return Pipeline(command, feed, answerer).run();
}

}  // namespace intarsia::cli
