#include "bindings/cli/cancel.h"

#include <csignal>

namespace intarsia::cli {
namespace {

std::atomic<Stop *> current_stop{nullptr};
std::atomic<bool> interrupted{false};

void on_interrupt(int /*signal*/) {
  interrupted = true;
  if (Stop *stop = current_stop) {
    stop->request();
  }
}

void handle_interrupt(void (*handler)(int)) {
  struct sigaction action{};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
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
    token_ = client::Cancel();
  }
  ticks_ = 0;
  return token_.get();
}

void Fuse::tick() {
  const std::scoped_lock lock(mutex_);
  if (ticks_ < kLength && ++ticks_ == kLength) {
    token_.request();
  }
}

}  // namespace intarsia::cli
