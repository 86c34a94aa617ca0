#include "bindings/cli/cancel.h"

#include <algorithm>
#include <chrono>
#include <csignal>

namespace intarsia::cli {
namespace {

using Clock = std::chrono::steady_clock;

// `timeout` and the like send one interrupt twice, so only a later one is a second.
constexpr std::chrono::seconds kSecondInterruptAfter{1};

std::atomic<Stop *> current_stop{nullptr};
std::atomic<bool> interrupted{false};
std::atomic<Clock::time_point> interrupted_at{Clock::time_point::max()};

// A shell starts a background job with the signal ignored, so that Ctrl-C spares it. That is kept.
void handle_interrupt(void (*handler)(int)) {
  struct sigaction action{};
  if (sigaction(SIGINT, nullptr, &action) == 0 && action.sa_handler == SIG_IGN) {
    return;
  }
  action = {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
}

void on_interrupt(int /*signal*/) {
  if (!interrupted.exchange(true)) {
    interrupted_at = Clock::now();
  } else if (Clock::now() - kSecondInterruptAfter > interrupted_at.load()) {
    Stop::exit_if_interrupted();
  }
  if (Stop *stop = current_stop) {
    stop->request();
  }
}

}  // namespace

Stop::Stop() {
  current_stop = this;
  handle_interrupt(on_interrupt);
}

Stop::~Stop() {
  handle_interrupt(SIG_DFL);
  current_stop = nullptr;
}

void Stop::request() {
  requested_ = true;
  token_.request();
}

void Stop::exit_if_interrupted() {
  if (interrupted) {
    handle_interrupt(SIG_DFL);
    std::raise(SIGINT);
  }
}

const intarsia_cancel *Fuse::light() {
  const std::scoped_lock lock(mutex_);
  if (ticks_ == kLength) {
    token_ = Cancel();
  }
  ticks_ = 0;
  return token_.get();
}

void Fuse::tick() {
  const std::scoped_lock lock(mutex_);
  ticks_ = std::min(ticks_ + 1, kLength);
  if (ticks_ == kLength) {
    token_.request();
  }
}

}  // namespace intarsia::cli
