#include "abi/host/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace intarsia {
namespace {

constexpr std::size_t kMaxThreads = 1024;

// Enough ranges that slow sentences even out, and few enough that claiming one costs nothing.
constexpr std::size_t kRangesPerThread = 64;

}  // namespace

void for_each_range(std::size_t count, std::size_t threads,
                    const std::function<void(std::size_t begin, std::size_t end)> &work) {
  threads = std::min({threads, count, kMaxThreads});
  if (threads <= 1) {
    work(0, count);
    return;
  }

  const std::size_t stride = std::max<std::size_t>(count / (threads * kRangesPerThread), 1);
  std::atomic<std::size_t> next = 0;
  std::mutex failure_mutex;
  std::exception_ptr failure;
  std::size_t failed_at = count;
  const auto claim_ranges = [&] {
    for (std::size_t begin = 0; (begin = next.fetch_add(stride)) < count;) {
      try {
        work(begin, std::min(begin + stride, count));
      } catch (...) {
        next = count;
        const std::scoped_lock lock(failure_mutex);
        if (begin < failed_at) {
          failed_at = begin;
          failure = std::current_exception();
        }
      }
    }
  };

  std::vector<std::jthread> helpers;
  helpers.reserve(threads - 1);
  try {
    while (helpers.size() < threads - 1) {
      helpers.emplace_back(claim_ranges);
    }
  } catch (const std::system_error &) {  // NOLINT(bugprone-empty-catch): those that started will do
  }
  claim_ranges();
  helpers.clear();
  if (failure) {
    std::rethrow_exception(failure);
  }
}

}  // namespace intarsia
